import { availableParallelism } from 'node:os';
import { Worker, type MessagePort } from 'node:worker_threads';
import { packageFile } from '../../support/package-file.ts';
import type { DrawnPage, Order } from './job.ts';

/** A smaller site is drawn before a second thread has read the model. */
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
    this.worker.on('error', (error) => this.fail(error));
    this.worker.unref();
  }

  /** `port` is one that the order holds. */
  tell(order: Order, port?: MessagePort): void {
    this.worker.postMessage(order, port && [port]);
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
