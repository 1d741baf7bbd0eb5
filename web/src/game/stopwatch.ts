/** Counts playing time on a monotonic clock, so that a change of the system's time cannot move it. */
export class Stopwatch {
  private banked = 0;
  private startedAt: number | undefined;

  constructor(private readonly now: () => number = () => performance.now()) {}

  get elapsedMs(): number {
    return Math.round(this.banked + (this.startedAt === undefined ? 0 : this.now() - this.startedAt));
  }

  setRunning(running: boolean): void {
    if (running === (this.startedAt !== undefined)) return;
    this.banked = this.elapsedMs;
    this.startedAt = running ? this.now() : undefined;
  }

  reset(elapsedMs: number): void {
    this.banked = elapsedMs;
    if (this.startedAt !== undefined) this.startedAt = this.now();
  }
}
