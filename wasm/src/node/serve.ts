import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { messageOf } from "../error.js";

const HOST = "127.0.0.1";
// Browsers keep saved games by address, so the port should be the same every time.
const DEFAULT_PORT = 9981;
const SITE = fileURLToPath(new URL("../../dist/", import.meta.url));

const HELP = `Serve the Pencilmark app to this computer only.
Usage: pencilmark serve [OPTIONS]

Options:
  -h,--help                   Print this help message and exit
  --port N                    The port to listen on; 0 takes any free one (default: ${DEFAULT_PORT})

Example:
  pencilmark serve --port 8080`;

const CONTENT_TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".ico": "image/x-icon",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  ".woff2": "font/woff2",
};

/** The `serve` command. Resolves to the exit status once the server listens or has failed to. */
export async function serve(args: string[]): Promise<number> {
  let options: ReturnType<typeof parseOptions>;
  try {
    options = parseOptions(args);
  } catch (error) {
    return fail(2, `${messageOf(error)}\nRun "pencilmark serve --help" for the options.`);
  }
  if (options.help) {
    console.log(HELP);
    return 0;
  }
  if (!existsSync(join(SITE, "index.html"))) return fail(1, `there is no site in ${SITE}; run "npm run build"`);

  const server = createServer(respond);
  try {
    await listen(server, options.port);
  } catch (error) {
    return fail(1, `${messageOf(error)}; choose another port with --port`);
  }
  console.log(`Pencilmark is at http://${HOST}:${(server.address() as AddressInfo).port}/`);
  return 0;
}

function parseOptions(args: string[]): { help: boolean; port: number | undefined } {
  const { values } = parseArgs({ args, options: { port: { type: "string" }, help: { type: "boolean", short: "h" } } });
  const { port, help = false } = values;
  if (port === undefined) return { help, port };
  if (!/^\d+$/.test(port) || Number(port) > 65535) throw new Error(`--port must be from 0 to 65535, not "${port}"`);
  return { help, port: Number(port) };
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await new Promise<void>((resolve, reject) =>
      server.once("error", reject).listen(port ?? DEFAULT_PORT, HOST, resolve),
    );
  } catch (error) {
    if (port !== undefined) throw error;
    console.error(`Port ${DEFAULT_PORT} is taken, so another is used. Games saved at one port do not show at another.`);
    await listen(server, 0);
  }
}

async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.method !== "GET" && request.method !== "HEAD") {
    response.writeHead(405, { Allow: "GET, HEAD" }).end();
    return;
  }
  const file = await findFile(request.url ?? "/");
  if (!file) {
    response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found\n");
    return;
  }
  response.writeHead(200, {
    "Content-Type": file.type,
    "Content-Length": file.bytes.length,
    "Cache-Control": "no-cache",
    "X-Content-Type-Options": "nosniff",
  });
  response.end(file.bytes);
}

async function findFile(url: string): Promise<{ type: string; bytes: Buffer } | undefined> {
  try {
    const path = decodeURIComponent(new URL(url, `http://${HOST}`).pathname);
    const file = join(SITE, path.endsWith("/") ? `${path}index.html` : path);
    if (!file.startsWith(SITE)) return undefined;
    return { type: CONTENT_TYPES[extname(file)] ?? "application/octet-stream", bytes: await readFile(file) };
  } catch {
    return undefined;
  }
}

function fail(status: number, message: string): number {
  console.error(`pencilmark: ${message}`);
  return status;
}
