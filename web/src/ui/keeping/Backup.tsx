import { useSignal } from "@preact/signals";
import { Download, Upload } from "lucide-preact";
import { useRef } from "preact/hooks";
import { describeError } from "../../app/engines";
import { changeSettings, settings } from "../../app/settings";
import { dayOf } from "../../game/daily";
import { keeping } from "../../messages/keeping";
import { restoreBackup, writeBackup } from "../../storage/backup";
import { download } from "../handover";

const text = keeping.backup;

const save = async () => download(await writeBackup(settings.value), text.fileName(dayOf(new Date())));

export function Backup({ onRestored }: { onRestored: () => void }) {
  const picker = useRef<HTMLInputElement>(null);
  const outcome = useSignal("");
  const restore = async ({ currentTarget: input }: { currentTarget: HTMLInputElement }) => {
    const file = input.files?.[0];
    if (!file) return;
    try {
      const { added, known, settings } = await restoreBackup(await file.text());
      changeSettings(settings);
      outcome.value = text.restored(added, known);
    } catch (error) {
      outcome.value = describeError(error);
    }
    // So that choosing the same file again counts as a change.
    input.value = "";
    onRestored();
  };
  return (
    <section>
      <h3>{text.title}</h3>
      <small>{text.help}</small>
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
    </section>
  );
}
