import { Plus, Settings } from "lucide-preact";
import { elapsedSeconds } from "../app/current";
import { dialog } from "../app/dialog";
import { panel } from "../app/panel";
import { shownGame } from "../app/scene";
import { messages } from "../messages/page";
import { IconButton } from "./IconButton";

export function Header() {
  const { level, rating } = shownGame.value?.puzzle ?? {};
  return (
    <header>
      <h1>
        <img src="icon.svg" alt="" width={28} height={28} />
        <span>{messages.appName}</span>
      </h1>
      <p class="status">
        {level && <span class="level">{messages.levels[level].name}</span>}
        {rating !== undefined && (
          <span class="rating" title={messages.ratingTitle}>
            {messages.rating(rating)}
          </span>
        )}
        {panel.value.kind !== "flaw" && <Timer />}
      </p>
      <button type="button" class="button new-game" onClick={() => (dialog.value = "new-game")}>
        <Plus aria-hidden />
        <span>{messages.buttons.newGame}</span>
      </button>
      <IconButton icon={Settings} label={messages.buttons.settings} onClick={() => (dialog.value = "settings")} />
    </header>
  );
}

function Timer() {
  return (
    <span class="timer" role="timer" aria-label={messages.timer}>
      {messages.duration(elapsedSeconds.value)}
    </span>
  );
}
