import { batch, signal } from "@preact/signals";
import { describeError } from "../messages/errors";

export interface Progress {
  text: string;
  /** From 0 to 1, if it is known. */
  share?: number;
}

type Work = (signal: AbortSignal, report: (progress: Progress) => void) => Promise<void>;

const jobs: Job[] = [];

/** Work of one kind. Starting it again cancels what was under way. */
export class Job {
  /** Set for as long as the work goes on. */
  readonly progress = signal<Progress | undefined>(undefined);
  readonly failure = signal<string | undefined>(undefined);
  private running: AbortController | undefined;

  constructor() {
    jobs.push(this);
  }

  /** True if the work came to its end. */
  async start(text: string, work: Work): Promise<boolean> {
    const running = new AbortController();
    const { signal } = running;
    batch(() => {
      this.cancel();
      this.running = running;
      this.progress.value = { text };
    });
    try {
      await work(signal, (progress) => {
        if (!signal.aborted) this.progress.value = progress;
      });
      return !signal.aborted;
    } catch (error) {
      if (!signal.aborted) this.failure.value = describeError(error);
      return false;
    } finally {
      if (!signal.aborted) this.progress.value = undefined;
    }
  }

  cancel(): void {
    this.running?.abort();
    this.progress.value = undefined;
    this.failure.value = undefined;
  }
}

export function cancelAllJobs(): void {
  for (const job of jobs) job.cancel();
}
