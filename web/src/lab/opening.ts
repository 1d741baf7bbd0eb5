// Coming into the lab, and leaving it.
import { play } from "../app";
import { keepLab } from "../platform/offline-lab";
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

export async function open(): Promise<void> {
  const isOpen = await openingJob.start(lab.starting, async (signal) => {
    // Whether or not the visitor stays for the answer, the lab is then there offline.
    const answer = labEngine.call("strategies", []).finally(keepLab);
    strategies.value = await answer;
    signal.throwIfAborted();
  });
  const isStale = !subject.value || (source.value === "game" && subject.value !== play.puzzle.value);
  if (!isOpen || !isStale) return;
  // The example is quick, and shows a newcomer what the lab is for.
  if ((await loadSubject()) && source.value === "example") await compare();
}
