import { BookOpen, Menu, Pause, Plus, Settings, ZoomIn } from "lucide-preact";
import { activity } from "../app/activity";
import { elapsedSeconds, paused, solved } from "../app/current";
import { dialog, openGuide } from "../app/dialog";
import { panel } from "../app/panel";
import { togglePause } from "../app/play";
import { shownGame } from "../app/scene";
import { zoomed } from "../app/selection";
import { isLarge } from "../game/puzzle";
import { learning } from "../messages/learning";
import { messages } from "../messages/page";
import { playing } from "../messages/playing";
import { IconButton } from "./IconButton";

export function Header() {
  return (
    <header>
      <h1>
        <img src="icon.svg" alt="" width={28} height={28} />
        <span>{messages.appName}</span>
      </h1>
      <p class="status">
        {activity.value ? <span class="level">{playing.activities[activity.value.kind]}</span> : <Status />}
      </p>
      <Zoom />
      <button type="button" class="button new-game" onClick={() => (dialog.value = "new-game")}>
        <Plus aria-hidden />
        <span>{messages.buttons.newGame}</span>
      </button>
      <span class="shortcuts">
        <IconButton icon={BookOpen} label={learning.guide.title} onClick={() => openGuide()} />
        <IconButton icon={Settings} label={messages.buttons.settings} onClick={() => (dialog.value = "settings")} />
      </span>
      <IconButton icon={Menu} label={playing.menu.title} onClick={() => (dialog.value = "menu")} />
    </header>
  );
}

function Status() {
  const { level, rating, daily } = shownGame.value?.puzzle ?? {};
  const isTimed = panel.value.kind !== "flaw" && panel.value.kind !== "earlier";
  return (
    <>
      <span class="readings">
        <span>
          {daily && <span class="rating">{playing.daily} </span>}
          {level && <span class="level">{messages.levels[level].name} </span>}
          {rating !== undefined && (
            <span class="rating" title={messages.ratingTitle}>
              {messages.rating(rating)}
            </span>
          )}
        </span>
        {isTimed && <Timer />}
      </span>
      {isTimed && (
        <IconButton
          icon={Pause}
          label={playing.pause}
          isPressed={paused.value}
          isDisabled={solved.value}
          onClick={togglePause}
        />
      )}
    </>
  );
}

function Zoom() {
  const puzzle = shownGame.value?.puzzle;
  if (!puzzle || !isLarge(puzzle)) return null;
  return (
    <span class="zoom">
      <IconButton
        icon={ZoomIn}
        label={playing.zoom}
        isPressed={zoomed.value}
        onClick={() => (zoomed.value = !zoomed.value)}
      />
    </span>
  );
}

function Timer() {
  return (
    <span class="timer" role="timer" aria-label={messages.timer}>
      {messages.duration(elapsedSeconds.value)}
    </span>
  );
}
