// The lab's files are not in the service worker's precache. It serves them from this cache, named in vite.config.ts too.
const CACHE = "pencilmark-lab";

/**
 * Stores all of this release's lab, and drops any other's. The service worker cannot be left to do so: on a first
 * visit it starts after the files have come.
 */
export async function keepLab(): Promise<void> {
  try {
    const files: string[] = await (await fetch("on-demand.json")).json();
    const wanted = files.map((file) => new URL(file, location.href).href);
    const cache = await caches.open(CACHE);
    const kept = (await cache.keys()).map(({ url }) => url);
    await cache.addAll(wanted.filter((url) => !kept.includes(url)));
    // Another copy of the site may share the origin, and so the cache.
    const folder = new URL("assets/", location.href).href;
    const stale = kept.filter((url) => url.startsWith(folder) && !wanted.includes(url));
    await Promise.all(stale.map((url) => cache.delete(url, { ignoreVary: true })));
  } catch {
    // The lab still works online, and the next visit tries again.
  }
}

/** Someone who has been to the lab still has it offline after an update. */
export async function renewKeptLab(): Promise<void> {
  // A page served over plain HTTP has no caches, and a private window may refuse them.
  const kept = await globalThis.caches?.has(CACHE).catch(() => false);
  if (kept && (await (await caches.open(CACHE)).keys()).length > 0) await keepLab();
}
