// Coming into the lab, and leaving it.
import { parts, play } from "../app";
import { compare } from "./compare/state";
import { labEngine, strategies } from "./engine";
import { cancelAllJobs, Job } from "./job";
import { isPlaying } from "./replay/state";
import { loadSubject, source, subject } from "./subject";
import { lab } from "./text/lab";
import { readView } from "./view";

export const openingJob = new Job();

/** Returns what to do on leaving. */
export function enter(): () => void {
  const gameTitle = document.title;
  document.title = lab.pageTitle;
  readView();
  addEventListener("hashchange", readView);
  void open();
  return () => {
    document.title = gameTitle;
    removeEventListener("hashchange", readView);
    isPlaying.value = false;
    cancelAllJobs();
  };
}

async function open(): Promise<void> {
  const isOpen = await openingJob.start(lab.starting, async (signal) => {
    strategies.value = await parts.load(() => labEngine.call("strategies", []));
    signal.throwIfAborted();
  });
  const isStale = !subject.value || (source.value === "game" && subject.value !== play.puzzle.value);
  if (!isOpen || !isStale) return;
  // The example is quick, and shows a newcomer what the lab is for.
  if ((await loadSubject()) && source.value === "example") await compare();
}
