import { starting } from "messages:starting";
import { useSignal } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import { puzzles } from "../../app";
import { describeError } from "../../messages/errors";
import { DraftPreview } from "../import/DraftPreview";

export function PasteForm() {
  const text = starting;
  const failure = useSignal<string | undefined>(undefined);
  const isReading = useSignal(false);
  const closing = useMemo(() => new AbortController(), []);
  useEffect(() => () => closing.abort(), []);

  const open = async (event: Event) => {
    event.preventDefault();
    if (isReading.value) return;
    failure.value = undefined;
    isReading.value = true;
    try {
      await puzzles.openDraft(closing.signal);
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
          value={puzzles.draft.value}
          onInput={({ currentTarget }) => puzzles.setDraft(currentTarget.value)}
        />
        <button type="submit" class="button" disabled={puzzles.draft.value.trim() === ""} aria-busy={isReading.value}>
          {text.open}
        </button>
        {failure.value && (
          <p class="failure" role="alert">
            {failure.value}
          </p>
        )}
      </form>
      <DraftPreview draft={puzzles.draft.value} />
    </>
  );
}
