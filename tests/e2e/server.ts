import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";

const SITE = new URL("../../dist/", import.meta.url);
const SUB_PATH = "/some/deep/folder/";

// Only what a browser insists on. WebAssembly and the font go out as plain bytes.
const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

export interface Site {
  url: string;
  /** From now on serves another release, whose page has this title. */
  release: (title: string) => void;
  close: () => Promise<void>;
}

/** Serves the built site from a sub-path on loopback, as the barest static host would. */
export async function serveSite(folder = SITE): Promise<Site> {
  let title: string | undefined;
  const released = (file: string, body: Buffer) => {
    if (title && file === "index.html") return `${body}`.replace("<title>", `<title>${title}`);
    return title && file === "sw.js" ? `${body}`.replace(/(index\.html",revision:")/, "$1next") : body;
  };
  const server = createServer(async ({ url = "" }, response) => {
    const { pathname } = new URL(url, "http://localhost");
    const file = pathname.slice(SUB_PATH.length) || "index.html";
    const body =
      pathname.startsWith(SUB_PATH) && (await readFile(new URL(`./${file}`, folder)).catch(() => false as const));
    if (body)
      response
        .writeHead(200, { "content-type": TYPES[extname(file)] ?? "application/octet-stream" })
        .end(released(file, body));
    else response.writeHead(404).end();
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}`,
    release: (next) => {
      title = next;
    },
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
