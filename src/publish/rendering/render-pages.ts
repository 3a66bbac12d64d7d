import { setImmediate as yieldToEvents } from 'node:timers/promises';
import { queueOf, renderNextBatch, type RenderContext, type RenderedPage } from './page-queue.ts';
import type { SiteCopy } from './page-worker.ts';
import type { SecondThread } from './second-thread.ts';

/** Renders on both threads, if there is a second. The pages come in order, since the search index depends on that. */
export async function* renderPages(
  urls: string[],
  context: RenderContext,
  second?: { thread: SecondThread; site: SiteCopy },
): AsyncGenerator<RenderedPage> {
  const queue = queueOf(urls);
  const rendered = new Map<string, RenderedPage>();
  const keep = (pages: RenderedPage[]) => pages.forEach((page) => rendered.set(page.url, page));
  second?.thread.start({ ...second.site, publication: context.publication, queue }, keep);
  for (const url of urls) {
    let page;
    while (!(page = rendered.get(url))) {
      const batch = await renderNextBatch(queue, context);
      keep(batch);
      // The other thread's pages, Pagefind's pipe and the signals are served only when rendering lets go.
      await (batch.length || rendered.has(url) ? yieldToEvents() : second?.thread.nextBatch());
    }
    rendered.delete(url);
    yield page;
  }
}
