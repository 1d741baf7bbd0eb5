import { formats } from "messages:formats";
import { keeping } from "messages:keeping";
import { safekeeping } from "messages:safekeeping";
import { useSignal } from "@preact/signals";
import { Download, Upload } from "lucide-preact";
import { useRef } from "preact/hooks";
import { library } from "../../app";
import { describeError } from "../../messages/errors";
import type { Restoring } from "../../storage/backup";
import { downloadBackup } from "../handover";
import { Unprotected } from "./Unprotected";

const text = keeping.backup;

function describe(restoring: Restoring): string {
  if (restoring.outcome === "full") return text.full({ added: restoring.added });
  if (restoring.outcome === "unread") return safekeeping.notRestored;
  if (restoring.outcome !== "restored") return restoring.outcome === "newer" ? text.newer : text.notABackup;
  const counts = text.restored(restoring);
  return restoring.isWhole ? counts : formats.sentences({ first: counts, second: safekeeping.restoredPart });
}

export function Backup({ onRestored }: { onRestored: () => void }) {
  const picker = useRef<HTMLInputElement>(null);
  const outcome = useSignal("");
  /** A backup that is not whole is saved only if the player still wants it. */
  const offersPart = useSignal(false);
  const save = async (takesPart: boolean) => {
    const { isWhole } = await library.backUp((backup) => (backup.isWhole || takesPart) && downloadBackup(backup));
    offersPart.value = !isWhole;
    const aboutPart = takesPart ? safekeeping.partSaved : safekeeping.backupNotWhole;
    outcome.value = isWhole ? "" : aboutPart;
  };
  const restore = async ({ currentTarget: input }: { currentTarget: HTMLInputElement }) => {
    const file = input.files?.[0];
    if (!file) return;
    offersPart.value = false;
    outcome.value = await file.text().then(library.restore).then(describe, describeError);
    // So that choosing the same file again counts as a change.
    input.value = "";
    onRestored();
  };
  return (
    <section>
      <h3>{text.title}</h3>
      <small>{text.help}</small>
      <Unprotected />
      <div class="buttons">
        <button type="button" class="button" onClick={() => save(false)}>
          <Download aria-hidden />
          {text.save}
        </button>
        <button type="button" class="button" onClick={() => picker.current?.click()}>
          <Upload aria-hidden />
          {text.restore}
        </button>
        <input ref={picker} type="file" accept=".json,application/json" hidden onChange={restore} />
      </div>
      <p class="outcome" role="status">
        {outcome.value}
      </p>
      {offersPart.value && (
        <div class="buttons">
          <button type="button" class="button" onClick={() => save(true)}>
            {safekeeping.savePart}
          </button>
        </div>
      )}
    </section>
  );
}
