import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { packageFile } from '../../support/package-file.ts';
import type { DrawnPage, Order } from './job.ts';

/** A smaller site is drawn before a second thread has read the model. */
const FEWEST_PAGES = 200;
/** The thread gets a copy of the model, which for a whole collection of libraries would take gigabytes. */
const MOST_SYMBOLS = 50_000;

let waiting: SecondThread | undefined;

/** Lets the second thread load its code while the headers are read. Without this, it starts when it is needed. */
export function prepareSecondThread(): void {
  if (availableParallelism() > 1) waiting ??= new SecondThread();
}

export function secondThreadFor(pages: number, symbols: number): SecondThread | undefined {
  if (pages < FEWEST_PAGES || symbols > MOST_SYMBOLS) return undefined;
  prepareSecondThread();
  const thread = waiting;
  waiting = undefined;
  return thread;
}

export class SecondThread {
  private readonly worker = new Worker(packageFile('dist/page-worker.js'), {
    execArgv: [],
    // Nearly all that a page allocates is dead by the next page.
    resourceLimits: { maxYoungGenerationSizeMb: 96 },
  });
  private failure: Error | undefined;
  private wake = (): void => undefined;

  constructor() {
    this.worker.on('error', (error) => this.fail(error));
    this.worker.unref();
  }

  tell(order: Order): void {
    this.worker.postMessage(order, order.type === 'site' && order.drawnAhead ? [order.drawnAhead] : []);
  }

  /** `take` gets each share of the queue that it draws. */
  listen(take: (pages: DrawnPage[]) => void): void {
    this.worker.on('message', (pages: DrawnPage[]) => {
      take(pages);
      this.wake();
    });
  }

  /** Waits for the next share that it has drawn. */
  async next(): Promise<void> {
    if (!this.failure) await new Promise<void>((resolve) => (this.wake = resolve));
    if (this.failure) throw this.failure;
  }

  stop(): void {
    void this.worker.terminate();
  }

  private fail(error: Error): void {
    this.failure = error;
    this.wake();
  }
}
