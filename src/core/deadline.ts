import { interrupted, shouldStop } from "./interrupt";

const SIGNAL_INTERVAL_MS = 50;

/** Ends a search on the main thread at its time limit or at Ctrl-C. */
export class Deadline {
  private readonly end: number;
  private nextSignalCheck = 0;

  constructor(seconds = Infinity) {
    this.end = performance.now() + 1000 * seconds;
  }

  /** Undefined if there is no limit. */
  get secondsLeft(): number | undefined {
    return this.end < Infinity ? Math.max(0, this.end - performance.now()) / 1000 : undefined;
  }

  /** Sees Ctrl-C only if the event loop has run since, as it does while a solver works. */
  get spent(): boolean {
    return interrupted() || this.secondsLeft === 0;
  }

  /** Cheap enough for every step of a search: it gives way to the event loop only now and then. */
  async reached(): Promise<boolean> {
    const now = performance.now();
    if (now >= this.end || interrupted()) return true;
    if (now < this.nextSignalCheck) return false;
    this.nextSignalCheck = now + SIGNAL_INTERVAL_MS;
    return shouldStop();
  }
}
