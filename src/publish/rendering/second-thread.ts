import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { packageFile } from '../../support/package-file.ts';
import type { RenderedPage } from './page-queue.ts';
import type { RenderJob } from './page-worker.ts';

/** A smaller site is rendered before a second thread has read the model. */
const FEWEST_PAGES = 200;
/** The thread gets a copy of the model, which for a whole collection of libraries would take gigabytes. */
const MOST_SYMBOLS = 50_000;

let waiting: SecondThread | undefined;

/** Lets the second thread load its code while the headers are read. Without this, it starts when it is needed. */
export function prepareSecondThread(): SecondThread | undefined {
  return availableParallelism() > 1 ? (waiting ??= new SecondThread()) : undefined;
}

export function secondThreadFor(pages: number, symbols: number): SecondThread | undefined {
  if (pages < FEWEST_PAGES || symbols > MOST_SYMBOLS) return undefined;
  const thread = prepareSecondThread();
  waiting = undefined;
  return thread;
}

export class SecondThread {
  private readonly worker = new Worker(packageFile('dist/page-worker.js'), { execArgv: [] });
  private failure: Error | undefined;
  private wake = (): void => undefined;

  constructor() {
    this.worker.on('error', (error) => {
      this.failure = error;
      this.wake();
    });
    this.worker.unref();
  }

  /** `take` gets each batch of the queue that the thread renders. */
  start(job: RenderJob, take: (pages: RenderedPage[]) => void): void {
    this.worker.on('message', (pages: RenderedPage[]) => {
      take(pages);
      this.wake();
    });
    this.worker.postMessage(job);
  }

  async nextBatch(): Promise<void> {
    if (!this.failure) await new Promise<void>((resolve) => (this.wake = resolve));
    if (this.failure) throw this.failure;
  }

  stop(): void {
    void this.worker.terminate();
  }
}
