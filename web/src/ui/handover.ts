// Handing a text to the player, as a file or on the clipboard.

import { dayOf } from "../game/daily";
import type { Backup } from "../storage/backup";

const DOWNLOAD_START_MS = 60_000;

export function download(text: string, fileName: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_START_MS);
}

export function downloadBackup({ text, isWhole }: Backup): true {
  download(text, `pencilmark-${dayOf(new Date())}${isWhole ? "" : "-incomplete"}.json`);
  return true;
}

/** False if the browser refuses. The field that shows the text is then selected, to be copied by hand. */
export async function copy(text: string, field: HTMLInputElement | HTMLTextAreaElement | null): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    field?.select();
    return false;
  }
}
