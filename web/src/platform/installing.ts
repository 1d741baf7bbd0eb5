// Installing the app, after which browsers keep its storage.
import type { Library } from "../stores/library";

export const isInstalled = (): boolean => matchMedia("(display-mode: standalone)").matches;

/** Only Chromium's family tells a page that it can be installed. Elsewhere the player uses the browser's menu. */
export function followInstalling(library: Library): void {
  addEventListener("beforeinstallprompt", (event) => {
    library.offerInstalling(() => {
      // The event serves once.
      library.offerInstalling(undefined);
      if ("prompt" in event && typeof event.prompt === "function") event.prompt();
    });
  });
  addEventListener("appinstalled", () => {
    library.offerInstalling(undefined);
    void library.protect();
  });
}
