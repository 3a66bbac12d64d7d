import { setImmediate as yieldToEvents } from 'node:timers/promises';
import type { SitePlan } from '../../pages/plan.ts';
import type { Renderer } from '../../site/load-renderer.ts';
import type { DrawingJob, DrawnPage, PageQueue } from './job.ts';
import { drawNextShare, queueOf, sharesIn } from './job.ts';
import type { SecondThread } from './second-thread.ts';

/** Draws a site's pages, on two threads where it can. They come in order, since the search index depends on that. */
export class Drawing {
  private readonly queue: PageQueue;
  private readonly drawn = new Map<number, DrawnPage[]>();
  private thread: SecondThread | undefined;

  constructor(
    urls: string[],
    private readonly plan: SitePlan,
    private readonly renderer: Renderer,
  ) {
    this.queue = queueOf(urls);
  }

  shareWith(thread: SecondThread, site: Omit<DrawingJob, keyof PageQueue>): void {
    this.thread = thread;
    thread.start({ ...site, ...this.queue }, ({ number, pages }) => this.drawn.set(number, pages));
  }

  async *pages(): AsyncGenerator<DrawnPage> {
    for (let number = 0; number < sharesIn(this.queue); number++) {
      while (!this.drawn.has(number)) {
        const share = await drawNextShare(this.queue, this.plan, this.renderer);
        if (share) this.drawn.set(share.number, share.pages);
        // The other thread's pages, Pagefind's pipe and the signals are served only when drawing lets go.
        await (share || this.drawn.has(number) ? yieldToEvents() : this.thread?.next());
      }
      yield* this.drawn.get(number) ?? [];
      this.drawn.delete(number);
    }
  }
}
