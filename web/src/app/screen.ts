// Which screen is up: the game or the lab. The address says so, and the browser's Back button works.
import { signal } from "@preact/signals";

export const LAB_ADDRESS = "#lab";

const namesLab = () => location.hash.split("=")[0] === LAB_ADDRESS;

export const isInLab = signal(namesLab());

/** The game's address, if that is the entry before the lab's in the browser's history. */
let gameAddress: string | undefined;

/** Calls `onOtherAddress` when the address changes, unless it only leads into the lab or back to the game as it was. */
export function followAddress(onOtherAddress: () => void): void {
  isInLab.value = namesLab();
  addEventListener("hashchange", ({ oldURL, newURL }) => {
    const isReturn = isInLab.value && newURL === gameAddress;
    gameAddress = !isInLab.value && namesLab() ? oldURL : undefined;
    isInLab.value = namesLab();
    if (!isInLab.value && !isReturn) onOtherAddress();
  });
}

export function openLab(): void {
  location.hash = LAB_ADDRESS;
}

export function leaveLab(): void {
  if (gameAddress !== undefined) {
    history.back();
  } else {
    history.replaceState(null, "", location.pathname + location.search);
    isInLab.value = false;
  }
}
