import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Builder, By, until } from "selenium-webdriver";
import { DriverService } from "selenium-webdriver/remote";
import { findProgram } from "../../scripts/support/process.mjs";
import type { Fence, Tab } from "./tab";

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** WebKitGTK's small browser, driven over WebDriver. It has no headless mode, so it needs a display. */
export async function openWebKit({ port }: Fence): Promise<Tab> {
  const home = mkdtempSync(join(tmpdir(), "pencilmark-"));
  const service = new DriverService.Builder(findProgram("WebKitWebDriver") ?? "WebKitWebDriver")
    .setHostname("127.0.0.1")
    .setPort(await freePort())
    .addArguments("--host=127.0.0.1")
    .setEnvironment({
      ...process.env,
      HOME: home,
      GDK_BACKEND: "x11",
      NO_AT_BRIDGE: "1",
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    })
    .build();
  const fence = `127.0.0.1:${port}`;
  const driver = await new Builder()
    .disableEnvironmentOverrides()
    .usingServer(await service.start())
    .withCapabilities({
      browserName: "MiniBrowser",
      proxy: { proxyType: "manual", httpProxy: fence, sslProxy: fence, noProxy: ["127.0.0.1"] },
    })
    .build()
    .catch(async (error: unknown) => {
      await service.kill();
      throw error;
    });
  return {
    open: (url) => driver.get(url),
    reload: () => driver.navigate().refresh(),
    click: (xpath) => driver.wait(until.elementLocated(By.xpath(xpath)), 30_000).click(),
    clickAt: (x, y) => driver.actions({ async: true }).move({ x, y, duration: 0 }).click().perform(),
    type: (text) => driver.actions({ async: true }).sendKeys(text).perform(),
    read: (expression) => driver.executeScript(`return ${expression}`),
    resize: async (width, height) => void (await driver.manage().window().setRect({ width, height })),
    screenshot: async () => Buffer.from(await driver.takeScreenshot(), "base64"),
    async close() {
      await driver.quit().finally(() => service.kill());
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
