import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

/** The little that the run needs of a browser, since no one library drives both Debian's Firefox and its WebKit. */
export interface Tab {
  open(url: string): Promise<void>;
  reload(): Promise<void>;
  click(xpath: string): Promise<void>;
  clickAt(x: number, y: number): Promise<void>;
  type(text: string): Promise<void>;
  /** Evaluates an expression in the page, and awaits it. */
  read<Value>(expression: string): Promise<Value>;
  resize(width: number, height: number): Promise<void>;
  screenshot(): Promise<Uint8Array>;
  close(): Promise<void>;
}

export interface Fence {
  port: number;
  /** The addresses beyond loopback that the browser asked for. */
  refused: string[];
  close(): void;
}

/** A proxy on loopback that forwards nothing. A browser that is told to use it cannot leave the machine. */
export async function startFence(): Promise<Fence> {
  const refused: string[] = [];
  const proxy = createServer(({ url = "" }, response) => {
    refused.push(url);
    response.writeHead(403).end();
  }).on("connect", ({ url = "" }, socket) => {
    refused.push(url);
    socket.destroy();
  });
  await new Promise<void>((resolve) => proxy.listen(0, "127.0.0.1", resolve));
  return { port: (proxy.address() as AddressInfo).port, refused, close: () => proxy.close() };
}
