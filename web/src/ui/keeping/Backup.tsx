import { formats } from "messages:formats";
import { keeping } from "messages:keeping";
import { safekeeping } from "messages:safekeeping";
import { useSignal } from "@preact/signals";
import { Download, Upload } from "lucide-preact";
import { useRef } from "preact/hooks";
import { library } from "../../app";
import { dayOf } from "../../game/daily";
import { describeError } from "../../messages/errors";
import type { Restoring } from "../../storage/backup";
import { download } from "../handover";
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
  /** A backup that is not whole, which is saved only if the player still wants it. */
  const part = useSignal<string | undefined>(undefined);
  const save = async () => {
    const backup = await library.backUp();
    if (backup.isWhole) download(backup.text, `pencilmark-${dayOf(new Date())}.json`);
    part.value = backup.isWhole ? undefined : backup.text;
    outcome.value = backup.isWhole ? "" : safekeeping.backupNotWhole;
  };
  const savePart = () => {
    download(part.value ?? "", `pencilmark-${dayOf(new Date())}-incomplete.json`);
    outcome.value = safekeeping.partSaved;
  };
  const restore = async ({ currentTarget: input }: { currentTarget: HTMLInputElement }) => {
    const file = input.files?.[0];
    if (!file) return;
    part.value = undefined;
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
        <button type="button" class="button" onClick={save}>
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
      {part.value && (
        <div class="buttons">
          <button type="button" class="button" onClick={savePart}>
            {safekeeping.savePart}
          </button>
        </div>
      )}
    </section>
  );
}
