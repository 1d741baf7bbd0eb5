// A new release is fetched in the background and waits. It takes over when the player says so, or has closed every tab.
import type { Notices } from "../stores/notices";

export function offerUpdates(notices: Notices): void {
  // A page served over plain HTTP has no service worker.
  if (!("serviceWorker" in navigator)) return;
  const { serviceWorker } = navigator;
  let controller = serviceWorker.controller;
  serviceWorker.addEventListener("controllerchange", () => {
    // The old release's files are gone, so every tab that runs it starts again. Its game is saved.
    if (controller) location.reload();
    controller = serviceWorker.controller;
  });
  void serviceWorker.ready.then((registration) => {
    const offer = () => {
      if (!registration.waiting || !serviceWorker.controller) return;
      notices.offerUpdate(() => registration.waiting?.postMessage({ type: "SKIP_WAITING" }));
    };
    const watch = () => registration.installing?.addEventListener("statechange", offer);
    registration.addEventListener("updatefound", watch);
    watch();
    offer();
  });
}
