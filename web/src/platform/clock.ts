// The browser's side of the game's clock and of its saving.
import type { Stores } from "../stores";

const TICK_MS = 250;
const SAVE_CLOCK_MS = 15_000;

/** Runs the clock while the page is in view. */
export function keepTime({ play }: Stores): void {
  const followVisibility = () => play.setVisible(!document.hidden);
  followVisibility();
  document.addEventListener("visibilitychange", followVisibility);
  addEventListener("pagehide", play.save);
  setInterval(play.tick, TICK_MS);
  setInterval(() => {
    const isRunning = play.isPlaying.value && !play.solved.value && !play.paused.value;
    if (isRunning && document.hasFocus()) play.save();
  }, SAVE_CLOCK_MS);
}
