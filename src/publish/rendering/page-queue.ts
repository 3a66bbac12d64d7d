import type { SitePlan } from '../../pages/plan.ts';
import type { IndexedPage } from '../../search/full-text-index.ts';
import { indexedHtml } from '../../search/indexed-html.ts';
import type { Renderer } from '../../site/load-renderer.ts';
import { encoded } from '../output/encoding.ts';
import { withPublication, type Publication } from '../page-head.ts';

/** Few enough that neither thread waits long for the other's last batch. */
const PAGES_PER_BATCH = 6;

/** Its bytes move from thread to thread without a copy, and the garbage collector does not move them. */
export interface RenderedPage extends IndexedPage {
  bytes: Uint8Array<ArrayBuffer>;
}

export interface RenderContext {
  plan: SitePlan;
  renderer: Renderer;
  publication: Publication;
}

/** The pages that threads render together. Each takes the next batch from the counter, which they all see. */
export interface PageQueue {
  urls: string[];
  counter: Int32Array;
}

export function queueOf(urls: string[]): PageQueue {
  return { urls, counter: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) };
}

/** Empty when every batch is taken. */
export async function renderNextBatch({ urls, counter }: PageQueue, context: RenderContext): Promise<RenderedPage[]> {
  const start = Atomics.add(counter, 0, PAGES_PER_BATCH);
  const pages: RenderedPage[] = [];
  for (const url of urls.slice(start, start + PAGES_PER_BATCH)) pages.push(await renderPage(url, context));
  return pages;
}

async function renderPage(url: string, { plan, renderer, publication }: RenderContext): Promise<RenderedPage> {
  const page = plan.page(url);
  if (!page) throw new Error(`The plan lists ${url} and has no such page`);
  const { title, kind, searchable } = page;
  const html = await renderer.render(page, plan.addresses);
  const indexed = searchable ? indexedHtml(html) : undefined;
  return { url, title, kind, indexed, bytes: new Uint8Array(encoded(withPublication(html, url, publication))) };
}
