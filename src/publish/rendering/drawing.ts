import { setImmediate as yieldToEvents } from 'node:timers/promises';
import { drawPages, queueOf, takeShare, type DrawnPage, type Easel, type PageQueue } from './job.ts';
import type { SecondThread } from './second-thread.ts';

/** Draws a site's pages, on two threads where it can. They come in order, since the search index depends on that. */
export class Drawing {
  /** Those that were not drawn ahead. */
  readonly queue: PageQueue;
  private readonly drawn = new Map<string, DrawnPage>();
  private thread: SecondThread | undefined;

  constructor(
    private readonly urls: string[],
    private readonly easel: Easel,
    drawnAhead: DrawnPage[] = [],
  ) {
    this.keep(drawnAhead);
    this.queue = queueOf(urls.filter((url) => !this.drawn.has(url)));
  }

  /** Takes the pages of a thread that has been given the queue. */
  shareWith(thread: SecondThread): void {
    this.thread = thread;
    thread.listen((pages) => this.keep(pages));
  }

  async *pages(): AsyncGenerator<DrawnPage> {
    for (const url of this.urls) {
      let page;
      while (!(page = this.drawn.get(url))) {
        const share = takeShare(this.queue);
        this.keep(await drawPages(share, this.easel));
        // The other thread's pages, Pagefind's pipe and the signals are served only when drawing lets go.
        await (share.length || this.drawn.has(url) ? yieldToEvents() : this.thread?.next());
      }
      this.drawn.delete(url);
      yield page;
    }
  }

  private keep(pages: DrawnPage[]): void {
    for (const page of pages) this.drawn.set(page.url, page);
  }
}
