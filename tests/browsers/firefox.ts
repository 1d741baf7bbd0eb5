import { launch } from "puppeteer-core";
import { findFirefox } from "../../scripts/support/browsers.mjs";
import type { Fence, Tab } from "./tab";

// Puppeteer's fresh profile already has updates, telemetry and Safe Browsing off. These are the other callers.
const NO_BACKGROUND_NETWORKING = {
  "app.normandy.enabled": false,
  "browser.newtabpage.activity-stream.feeds.telemetry": false,
  "browser.region.network.url": "",
  "browser.region.update.enabled": false,
  "browser.safebrowsing.update.enabled": false,
  "browser.topsites.contile.enabled": false,
  "dom.push.connection.enabled": false,
  "extensions.blocklist.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "geo.provider.network.url": "",
  "media.gmp-manager.url": "data:,",
  "messaging-system.rsexperimentloader.enabled": false,
  "network.captive-portal-service.enabled": false,
  "network.dns.disablePrefetch": true,
  "network.dns.native-is-localhost": true,
  "network.dns.native_https_query": false,
  "network.trr.mode": 5,
  "security.OCSP.enabled": 0,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
};

function behind({ port }: Fence) {
  return {
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": port,
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": port,
    "network.proxy.allow_bypass": false,
    "network.proxy.failover_direct": false,
  };
}

/** A stock Firefox, driven over WebDriver BiDi. Playwright needs its own build, or commands that ESR lacks. */
export async function openFirefox(fence: Fence): Promise<Tab> {
  const browser = await launch({
    browser: "firefox",
    executablePath: findFirefox(),
    extraPrefsFirefox: { ...NO_BACKGROUND_NETWORKING, ...behind(fence) },
    // Without this, a release build ignores `services.settings.server`.
    env: { ...process.env, MOZ_DISABLE_NONLOCAL_CONNECTIONS: "1" },
  });
  const page = await browser.newPage();
  return {
    open: async (url) => void (await page.goto(url)),
    reload: async () => void (await page.reload()),
    click: (xpath) => page.locator(`xpath/${xpath}`).click(),
    clickAt: (x, y) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    read: <Value>(expression: string) => page.evaluate(expression) as Promise<Value>,
    resize: (width, height) => page.setViewport({ width, height }),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}
