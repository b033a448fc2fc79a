import { log } from "./log";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** Becomes 1 when the user asks to stop. It lives in shared memory, so that busy worker threads see it. */
export const stopFlag = new Int32Array(new SharedArrayBuffer(4));

export function interrupted(): boolean {
  return Atomics.load(stopFlag, 0) !== 0;
}

export function requestStop(): void {
  if (Atomics.exchange(stopFlag, 0, 1) === 0) log.warn("Interrupted: finishing with the best result so far");
}

/**
 * While `work` runs, Ctrl-C and SIGTERM set `stopFlag` instead of ending the process, so that it can return its best
 * result. Signals arrive through the event loop: work on the main thread has to call `shouldStop` now and then.
 */
export async function interruptible<T>(work: () => Promise<T>): Promise<T> {
  for (const signal of SIGNALS) process.on(signal, requestStop);
  try {
    return await work();
  } finally {
    for (const signal of SIGNALS) process.off(signal, requestStop);
  }
}

/** Lets pending signals arrive, then tells whether the user asked to stop. */
export async function shouldStop(): Promise<boolean> {
  await new Promise(setImmediate);
  return interrupted();
}
