import { availableParallelism } from 'node:os';
import type { Precompiled } from '../../compiler/precompiled.ts';
import type { ProbeSection } from '../archetypes/probe-program.ts';
import { Batch, type Findings } from './batch.ts';
import { NoProof, type Toolchain } from './toolchain.ts';

export interface Verdict extends Findings {
  ok: boolean;
}

export interface TrialOptions {
  /** Headers that it needs besides the subject's. */
  headers?: readonly string[];
  /**
   * An answer rests on its passing, or on what it uses, so it passes only in a program without any error. After one,
   * g++ leaves out some instantiations, and Clang no longer tells what is used.
   */
  verifies?: boolean;
}

interface Trial extends TrialOptions {
  section: ProbeSection;
  resolve: (verdict: Verdict) => void;
  reject: (reason: NoProof) => void;
}

const BATCH = { fewest: 8, first: 32, most: 160 };
/** A run is meant to take this share of its time limit. */
const SHARE_OF_LIMIT = 1 / 8;
const GAVE_UP = /^compilation terminated|confused by earlier errors|internal compiler error|fatal error:|Stack dump:/m;
const OUT_OF_MEMORY = /out of memory|virtual memory exhausted|Cannot allocate memory|std::bad_alloc/i;

/** Gathers the trials of all the proofs that are under way, so that each run of the compiler answers many. */
export class Trials {
  /** Those that may go in one program, oldest first. */
  private readonly waiting = new Map<string, Trial[]>();
  /** Batches that must be run as they are, since a larger one left them undecided. */
  private readonly again: Trial[][] = [];
  private running = 0;
  private isScheduled = false;
  private size = BATCH.first;

  constructor(
    readonly toolchain: Toolchain,
    private readonly precompiled: Precompiled,
    private readonly included: ReadonlySet<string>,
    /** How many templates to name on the way to an error. */
    private readonly backtrace: number,
  ) {}

  /** Rejects with `NoProof` when the compiler comes to no verdict. */
  run(section: ProbeSection, options: TrialOptions = {}): Promise<Verdict> {
    const headers = options.headers?.filter((header) => !this.included.has(header)) ?? [];
    // Any header but a standard one may be at fault, and would take the other trials with it.
    // A stream's would complete a class for them, and let one pass that fails by itself.
    const key = JSON.stringify([!!options.verifies, headers.filter((header) => /\W|stream$/.test(header))]);
    return new Promise((resolve, reject) => {
      const trials = this.waiting.get(key) ?? [];
      this.waiting.set(key, trials);
      trials.push({ section, headers, verifies: options.verifies, resolve, reject });
      this.schedule();
    });
  }

  private schedule(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    setImmediate(() => {
      this.isScheduled = false;
      for (let trials; this.running < availableParallelism() && (trials = this.next());) void this.start(trials);
    });
  }

  private next(): Trial[] | undefined {
    if (this.again.length) return this.again.shift();
    for (const [key, trials] of this.waiting) {
      const share = Math.ceil(trials.length / (availableParallelism() - this.running));
      const taken = trials.splice(0, Math.min(this.size, Math.max(share, BATCH.fewest)));
      this.waiting.delete(key);
      if (trials.length) this.waiting.set(key, trials);
      return taken;
    }
    return undefined;
  }

  private async start(trials: Trial[]): Promise<void> {
    this.running++;
    try {
      await this.compile(trials);
    } catch (error) {
      for (const { reject } of trials)
        reject(new NoProof(`the compiler could not be run (${String(error)})`, 'machine'));
    } finally {
      this.running--;
      this.schedule();
    }
  }

  private async compile(trials: Trial[]): Promise<void> {
    const { job } = this.toolchain;
    const headers = [...new Set(trials.flatMap((trial) => trial.headers ?? []))];
    const batch = new Batch(
      trials.map(({ section }) => section),
      headers,
    );
    const flags = [...job.flags, `-ftemplate-backtrace-limit=${this.backtrace}`];
    const began = performance.now();
    const { ok, stderr, stopped } = await this.precompiled.check({ ...job, flags, source: batch.source });
    if (job.signal?.aborted) return trials.forEach(({ reject }) => reject(outOfTime()));
    this.adjustSize(trials.length, performance.now() - began);

    const { findings, shared, stray } = batch.read(stderr);
    const limit = stopped ?? (OUT_OF_MEMORY.test(stderr) ? `needed more than ${job.memoryMegabytes} MB` : undefined);
    const failed = findings.filter(({ errors }) => errors.length).length;
    const isDecided = ok || (failed > 0 && !shared && !limit && !GAVE_UP.test(stderr));
    const undecided = trials.filter((trial, index) => {
      const found = findings[index]!;
      if (!found.errors.length && !(isDecided && (ok || !trial.verifies))) return true;
      trial.resolve({ ok: !found.errors.length, ...found });
      return false;
    });
    if (!undecided.length) return;
    if (failed && !limit) this.again.push(undecided);
    else if (stray && (trials.length === 1 || (headers.length && !limit && /\bincluded from main\.cpp/.test(stderr))))
      for (const { resolve } of undecided) resolve({ ok: false, errors: [stray], used: [] });
    else if (trials.length === 1)
      trials[0]!.reject(new NoProof(`the compiler ${limit ?? 'failed and named no error'}`, 'limits'));
    else this.again.push(...[undecided.splice(0, undecided.length >> 1), undecided].filter(({ length }) => length));
  }

  private adjustSize(count: number, milliseconds: number): void {
    const fitting = (count * this.toolchain.job.timeoutSeconds * 1000 * SHARE_OF_LIMIT) / milliseconds;
    if (count >= this.size / 2) this.size = Math.round(Math.min(Math.max(fitting, BATCH.fewest), BATCH.most));
  }
}

export const outOfTime = (): NoProof => new NoProof('the time budget ran out', 'machine');
