import { readdirSync } from 'node:fs';
import { getPriority, setPriority } from 'node:os';
import { setFlagsFromString } from 'node:v8';

/** After this long, a run will last long enough for the best code and a tight heap to pay. */
const LONG_RUN_MS = 15_000;
const COSTLY_OPTIMIZATIONS = ['inlining', 'escape', 'loop-peeling', 'load-elimination'];
const SHORT_RUN = [
  ...COSTLY_OPTIMIZATIONS.map((name) => `--no-turbo-${name}`),
  '--interrupt-budget=400000 --no-flush-bytecode --no-allocation-site-pretenuring',
  '--no-parallel-scavenge --semi-space-growth-factor=16 --heap-growing-percent=400',
].join(' ');
const LONG_RUN = [
  ...COSTLY_OPTIMIZATIONS.map((name) => `--turbo-${name}`),
  '--interrupt-budget=250000 --heap-growing-percent=0',
].join(' ');
/** Enough to give way, and not so much that a busy machine starves them. */
const NICER = 8;
const NICEST = 19;

/** The flags differ between versions of V8, and these were measured with Node 20's. */
const isMeasured = process.versions.v8.startsWith('11.');
let isLong = false;

/**
 * Most builds end within seconds and run much code a few times. V8's defaults then spend more on optimizing and
 * collecting than that saves. This is for the command alone: the API leaves its caller's process as it is.
 */
export function tuneForShortRun(): void {
  if (isMeasured) setFlagsFromString(SHORT_RUN);
}

export function retuneIfLong(elapsedMs: number): void {
  if (!isMeasured || isLong || elapsedMs < LONG_RUN_MS) return;
  isLong = true;
  setFlagsFromString(LONG_RUN);
}

/**
 * V8 optimizes on four threads whatever the number of cores, and on a small machine they take turns with the work
 * itself. On Linux each thread has a priority of its own. Call this before the command starts any thread.
 */
export function makeEngineThreadsGiveWay(): void {
  lowerPriority(() =>
    readdirSync('/proc/self/task')
      .map(Number)
      .filter((thread) => thread !== process.pid),
  );
}

/** For the second thread: a build waits for the passes and then for Pagefind, so each should have a whole core. */
export function makeThisThreadGiveWay(): void {
  lowerPriority(() => [0]);
}

function lowerPriority(threads: () => number[]): void {
  if (process.platform !== 'linux') return;
  try {
    const priority = Math.min(NICEST, getPriority() + NICER);
    for (const thread of threads()) setPriority(thread, priority);
  } catch {
    // A sandbox may hide the threads or forbid this. The run is then only slower.
  }
}
