// One run at a time per dataset. A run keeps a file in the folder `.lintim`, which also lists the results that it is
// writing, so that the next run can tidy up after one that was killed.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { errors, LinTimError, messageOf, systemCodeOf } from "../errors";
import { requestStop } from "../interrupt";
import { log } from "../log";

export const LOCK_FOLDER = ".lintim";
/** As in LinTim, creating a file of one of these names in the dataset ends the run, with or without a result. */
export const STOP_REQUESTS = { terminate: "terminate-solver", kill: "kill-solver" } as const;
const POLL_MS = 200;
/** The journal's last line, once all results are complete. */
const COMPLETE = "complete";

/** A result on its way: a temporary file that is to replace `target`, or no such file if `target` is to be deleted. */
interface JournalEntry {
  readonly target: string;
  readonly temporary?: string;
}

export interface Run {
  readonly file: string;
  readonly host: string;
  readonly pid: number;
  readonly alive: boolean;
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return systemCodeOf(error) === "EPERM";
  }
}

/** The runs that have left their file in a dataset. A file that came along with a copy of the folder is dead. */
export function runsIn(folder: string): Run[] {
  const lockFolder = path.join(folder, LOCK_FOLDER);
  return (fs.existsSync(lockFolder) ? fs.readdirSync(lockFolder) : []).map((name) => {
    const [, inode, pid, host] = /^(\d+)-(\d+)@(.*)$/.exec(name) ?? [];
    const alive = inode === String(fs.statSync(folder).ino) && (host !== os.hostname() || isAlive(Number(pid)));
    return { file: path.join(lockFolder, name), host, pid: Number(pid), alive };
  });
}

export class RunLock {
  private static readonly held = new Map<string, RunLock>();
  private readonly file: string;

  private constructor(private readonly folder: string) {
    this.file = path.join(folder, LOCK_FOLDER, `${fs.statSync(folder).ino}-${process.pid}@${os.hostname()}`);
  }

  /** Runs `work` as the only run in a dataset folder. Calls may nest. */
  static async hold<T>(folder: string, work: (lock: RunLock) => Promise<T>): Promise<T> {
    const outer = RunLock.held.get(folder);
    if (outer) return work(outer);
    const lock = new RunLock(folder);
    const release = (): void => lock.release();
    const poll = setInterval(() => lock.obeyRequests(), POLL_MS).unref();
    process.on("exit", release);
    try {
      RunLock.held.set(folder, lock);
      lock.acquire();
      return await work(lock);
    } finally {
      RunLock.held.delete(folder);
      clearInterval(poll);
      process.off("exit", release);
      release();
    }
  }

  /** Notes a result before its temporary file is created. Paths are absolute. */
  announce({ target, temporary }: JournalEntry): void {
    const entry = {
      target: path.relative(this.folder, target),
      temporary: temporary && path.relative(this.folder, temporary),
    };
    fs.appendFileSync(this.file, `${JSON.stringify(entry)}\n`);
  }

  /** Puts all announced results in place. If the process dies halfway, the next run finishes it. */
  commit(): void {
    this.obeyRequests();
    fs.appendFileSync(this.file, COMPLETE);
    this.settle();
  }

  /** Puts the announced results in place if they were committed, and drops them if not. */
  settle(journal = this.file): void {
    const lines = fs.readFileSync(journal, "utf8").split("\n");
    const complete = lines.pop() === COMPLETE;
    const entries = lines.map((line) => JSON.parse(line) as JournalEntry);
    const replaced = new Set(entries.filter((entry) => entry.temporary).map((entry) => entry.target));
    const resolve = (file: string): string => path.resolve(this.folder, file);
    for (const { target, temporary } of entries) {
      if (temporary === undefined) {
        if (complete && !replaced.has(target)) fs.rmSync(resolve(target), { force: true });
      } else if (fs.existsSync(resolve(temporary))) {
        if (complete) fs.renameSync(resolve(temporary), resolve(target));
        else fs.rmSync(resolve(temporary));
      }
    }
    fs.truncateSync(journal);
  }

  private acquire(): void {
    try {
      fs.mkdirSync(path.dirname(this.file), { recursive: true });
      fs.appendFileSync(this.file, "");
    } catch (error) {
      throw errors.notWritable(LOCK_FOLDER).explained(`The dataset folder must be writable: ${messageOf(error)}`);
    }
    // Each run registers before it looks, so of two that start together at most one goes on.
    const runs = runsIn(this.folder);
    const rival = runs.find((run) => run.alive && run.file !== this.file);
    if (rival) {
      throw new LinTimError("O3", `Process ${rival.pid} on ${rival.host} is working in this dataset.`).explained(
        `Wait for it or run \`make terminate-solver\`; if it no longer exists, delete the folder ${LOCK_FOLDER}.`,
      );
    }
    for (const { file } of runs) {
      this.settle(file);
      if (file !== this.file) fs.rmSync(file);
    }
    for (const request of Object.values(STOP_REQUESTS)) this.takeRequest(request);
  }

  private release(): void {
    if (!fs.existsSync(this.file)) return;
    this.settle();
    fs.rmSync(this.file);
    try {
      fs.rmdirSync(path.dirname(this.file));
    } catch {
      // Another run's file is in it.
    }
  }

  private takeRequest(name: string): boolean {
    const file = path.join(this.folder, name);
    if (!fs.existsSync(file)) return false;
    fs.rmSync(file, { force: true });
    return true;
  }

  private obeyRequests(): void {
    if (this.takeRequest(STOP_REQUESTS.terminate)) requestStop();
    if (!this.takeRequest(STOP_REQUESTS.kill)) return;
    log.write("FATAL", errors.noOutput("of this step").explained("It was ended by `make kill-solver`.").message);
    process.exit(1);
  }
}
