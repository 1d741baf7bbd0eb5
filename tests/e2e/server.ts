import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";

const SITE = new URL("../../dist/", import.meta.url);

// Only what a browser insists on. WebAssembly and the font go out as plain bytes.
const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

export interface Site {
  url: string;
  /** What it serves, by path. A test may change it. */
  files: Map<string, Buffer | string>;
  /** The paths asked for, in order. */
  requests: string[];
  /** While set, every request is cut off. */
  isDown: boolean;
  /** While set, it answers for a missing file with the app's page, as hosts for single-page apps do. */
  hasFallback: boolean;
  /** Puts a built site in a folder, and removes the assets that were there. */
  deploy(folder: string, built?: URL): void;
  /** Deploys another release, whose `<html>` has this `data-release`, and whose assets all have new names. */
  release(label: string, folder?: string): void;
  close(): Promise<void>;
}

function readSite(built: URL): [string, Buffer][] {
  const names = readdirSync(built, { recursive: true, encoding: "utf8" }).filter(extname);
  return names.map((name) => [name, readFileSync(new URL(name, built))]);
}

function nextRelease(label: string): [string, Buffer | string][] {
  const assets = readdirSync(new URL("assets", SITE));
  const mark = label.replaceAll(/\W/g, "");
  const renamed = (text: string) => assets.reduce((sofar, name) => sofar.replaceAll(name, `${mark}-${name}`), text);
  return readSite(SITE).map(([name, body]) => {
    if (!/\.(html|js|css|json)$/.test(name)) return [renamed(name), body];
    const text = renamed(`${body}`);
    if (name === "index.html") return [name, text.replace("<html", `<html data-release="${label}"`)];
    return [renamed(name), name === "sw.js" ? text.replaceAll('"revision":"', `$&${mark}`) : text];
  });
}

/** Serves the built site on loopback, from a sub-path unless told otherwise, as the barest static host would. */
export async function serveSite(siteFolder = SITE, home = "/some/deep/folder/"): Promise<Site> {
  const server = createServer(({ url = "" }, response) => {
    const asked = new URL(url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    site.requests.push(asked);
    const path = site.hasFallback && !site.files.has(asked) ? `${home}index.html` : asked;
    const body = site.files.get(path);
    if (site.isDown) response.destroy();
    else if (body === undefined) response.writeHead(404).end();
    else response.writeHead(200, { "content-type": TYPES[extname(path)] ?? "application/octet-stream" }).end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const put = (folder: string, files: [string, Buffer | string][]) => {
    for (const path of site.files.keys()) if (path.startsWith(`${folder}assets/`)) site.files.delete(path);
    for (const [name, body] of files) site.files.set(folder + name, body);
  };
  const site: Site = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${home}`,
    files: new Map(),
    requests: [],
    isDown: false,
    hasFallback: false,
    deploy: (folder, built = SITE) => put(folder, readSite(built)),
    release: (label, folder = home) => put(folder, nextRelease(label)),
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
  site.deploy(home, siteFolder);
  return site;
}
