import { common } from "messages:common";
import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { puzzles } from "../../app";

const holdsFile = ({ dataTransfer }: DragEvent) => dataTransfer?.types.includes("Files") ?? false;

/** Takes a file that is dropped or pasted anywhere, which the browser would otherwise open in the game's place. */
export function DropZone() {
  const isOver = useSignal(false);
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const onOver = (event: DragEvent) => {
      isOver.value = holdsFile(event);
      if (isOver.value) event.preventDefault();
    };
    const take = (event: Event, file: File | undefined) => {
      isOver.value = false;
      if (!file) return;
      event.preventDefault();
      void puzzles.openFile(file);
    };
    // A spreadsheet copies a picture of its cells along with their text.
    const onPaste = (event: ClipboardEvent) =>
      event.clipboardData?.getData("text/plain") || take(event, event.clipboardData?.files[0]);
    addEventListener("dragover", onOver, options);
    addEventListener("dragleave", ({ relatedTarget }) => (isOver.value &&= relatedTarget !== null), options);
    addEventListener("drop", (event) => take(event, event.dataTransfer?.files[0]), options);
    addEventListener("paste", onPaste, options);
    return () => listening.abort();
  }, []);
  return isOver.value ? <div class="drop-zone">{common.files.drop}</div> : null;
}
