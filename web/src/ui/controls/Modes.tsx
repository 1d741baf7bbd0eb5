import { SquareDashedMousePointer } from "lucide-preact";
import { activity } from "../../app/activity";
import { puzzle } from "../../app/current";
import { inputMode, setMode } from "../../app/input";
import { selectsMany } from "../../app/selection";
import { MODES } from "../../game/keys";
import { playing } from "../../messages/playing";
import { IconButton } from "../IconButton";

export function Modes() {
  if (!puzzle.value || activity.value?.kind === "editor") return null;
  return (
    <div class="modes">
      <fieldset aria-label={playing.modesLabel}>
        {MODES.map((mode) => (
          <button key={mode} type="button" aria-pressed={inputMode.value === mode} onClick={() => setMode(mode)}>
            {playing.modes[mode]}
          </button>
        ))}
      </fieldset>
      <IconButton
        icon={SquareDashedMousePointer}
        label={playing.selectMany}
        isPressed={selectsMany.value}
        onClick={() => (selectsMany.value = !selectsMany.value)}
      />
    </div>
  );
}
