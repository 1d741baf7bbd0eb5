import type { Address } from "../stores/navigation";

export const browserAddress: Address = {
  fragment: () => location.hash,
  visit(fragment) {
    location.hash = fragment;
  },
  replace: (fragment) => history.replaceState(null, "", fragment || location.pathname + location.search),
  back: () => history.back(),
  onChange: (listener) => addEventListener("hashchange", ({ oldURL }) => listener(new URL(oldURL).hash)),
};
