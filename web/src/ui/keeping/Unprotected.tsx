import { safekeeping } from "messages:safekeeping";
import { ShieldAlert } from "lucide-preact";
import { library } from "../../app";
import { isInstalled } from "../../platform/installing";

/** Says that the browser has not promised to keep the games, and what the player can do about it. */
export function Unprotected() {
  if (library.isProtected.value !== false) return null;
  const text = safekeeping.unprotected;
  const install = library.installer.value;
  const withoutInstaller = isInstalled() ? text.backUp : text.addOrBackUp;
  return (
    <div class="warning">
      <ShieldAlert aria-hidden />
      <p>
        <b>{text.title}</b> <small>{text.why}</small> <small>{install ? text.installOrBackUp : withoutInstaller}</small>
      </p>
      {install && (
        <button type="button" class="button" onClick={install}>
          {text.install}
        </button>
      )}
    </div>
  );
}
