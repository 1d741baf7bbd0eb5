// A new release is fetched in the background and waits. It takes over when the player says so, or has closed every tab.
import { messages } from "../messages/page";
import { notice } from "./notice";

export function offerUpdates(): void {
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
      const run = () => registration.waiting?.postMessage({ type: "SKIP_WAITING" });
      notice.value = { text: messages.update.text, offer: { label: messages.update.accept, run } };
    };
    const watch = () => registration.installing?.addEventListener("statechange", offer);
    registration.addEventListener("updatefound", watch);
    watch();
    offer();
  });
}
