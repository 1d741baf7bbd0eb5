import { expect, test } from "vitest";
import { run, startServer, webAssembly } from "./support.js";

test("serve gives the site, on loopback, and nothing beside it", async () => {
  const address = await startServer(webAssembly);
  expect(address.hostname).toBe("127.0.0.1");

  const page = await fetch(address);
  expect(page.headers.get("Content-Type")).toContain("text/html");
  expect(await page.text()).toContain("Pencilmark");

  for (const path of ["missing.js", "..%2Fpackage.json", "%E0%A4%A", "%00"]) {
    expect((await fetch(address + path)).status, path).toBe(404);
  }
  expect((await fetch(address, { method: "POST" })).status).toBe(405);
});

test("serve says when its port is taken", async () => {
  const { port } = await startServer(webAssembly);
  const result = run([...webAssembly, "serve", "--port", port]);
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining("already in use") });
});

test.each(["--port=65536", "--port=http", "--host=example"])("serve %s is bad usage", (option) => {
  expect(run([...webAssembly, "serve", option])).toMatchObject({ status: 2, stdout: "" });
});
