import { useSignal } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import { draft } from "../../app/dialog";
import { describeError } from "../../app/engines";
import { present, readText } from "../../app/opening";
import { messages } from "../../messages/page";
import { DraftPreview } from "../import/DraftPreview";

export function PasteForm() {
  const text = messages.newGame;
  const failure = useSignal<string | undefined>(undefined);
  const isReading = useSignal(false);
  const closing = useMemo(() => new AbortController(), []);
  useEffect(() => () => closing.abort(), []);

  const open = async (event: Event) => {
    event.preventDefault();
    if (isReading.value) return;
    const source = draft.value;
    failure.value = undefined;
    isReading.value = true;
    try {
      const reading = await readText(source, closing.signal);
      if (!closing.signal.aborted) present(reading, source);
    } catch (error) {
      failure.value = describeError(error);
    }
    isReading.value = false;
  };

  return (
    <>
      <form class="field" onSubmit={open}>
        <label for="paste">{text.paste}</label>
        <textarea
          id="paste"
          rows={2}
          placeholder={text.pasteHelp}
          spellcheck={false}
          autocapitalize="off"
          autocomplete="off"
          value={draft.value}
          onInput={({ currentTarget }) => (draft.value = currentTarget.value)}
        />
        <button type="submit" class="button" disabled={draft.value.trim() === ""} aria-busy={isReading.value}>
          {text.open}
        </button>
        {failure.value && (
          <p class="failure" role="alert">
            {failure.value}
          </p>
        )}
      </form>
      <DraftPreview draft={draft.value} />
    </>
  );
}
