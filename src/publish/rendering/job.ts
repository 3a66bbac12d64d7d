import type { MessagePort } from 'node:worker_threads';
import type { Options } from '../../config/options.ts';
import type { ConceptPage } from '../../model/concept.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import type { ProsePage, SitePlan } from '../../pages/plan.ts';
import type { IndexedPage } from '../../search/full-text-index.ts';
import { indexedHtml } from '../../search/indexed-html.ts';
import type { Renderer } from '../../site/load-renderer.ts';
import { encoded } from '../output/encoding.ts';
import { withPublication, type Publication } from '../page-head.ts';
import type { CommentJob } from './comment-share.ts';

/** Few enough that neither thread waits long for the other's last share. */
export const PAGES_PER_SHARE = 6;

/** Its bytes move from thread to thread without a copy, and the garbage collector does not move them. */
export interface DrawnPage extends IndexedPage {
  bytes: Uint8Array<ArrayBuffer>;
}

/** All that it takes to draw a page. */
export interface Easel {
  plan: SitePlan;
  renderer: Renderer;
  publication: Publication;
}

/** The pages that threads draw together. Each takes the next share from the counter, which they all see. */
export interface PageQueue {
  urls: string[];
  counter: Int32Array;
}

/** What the last passes add to a symbol. */
export type Addition = Pick<ApiSymbol, 'id' | 'dependencies' | 'requirements' | 'calls'>;

/**
 * What the second thread is told: comments to parse, the sources, the site with its symbols, what it can draw ahead,
 * and last the queue. Parts of the model go as JSON, which is made and read faster than a structured clone.
 */
export type Order =
  | { type: 'comments'; job: CommentJob }
  | { type: 'site'; modelJson: string; site: Options['site']; publication: Publication; drawnAhead?: MessagePort }
  | { type: 'symbols' | 'additions'; json: string }
  | { type: 'source'; file: string; text: string }
  | { type: 'ahead' | 'when idle'; urls: string[] }
  | { type: 'queue'; concepts: ConceptPage[]; extraPages: ProsePage[]; queue: PageQueue };

export function queueOf(urls: string[]): PageQueue {
  return { urls, counter: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) };
}

export async function drawPages(urls: string[], { plan, renderer, publication }: Easel): Promise<DrawnPage[]> {
  const pages: DrawnPage[] = [];
  for (const url of urls) {
    const page = plan.page(url);
    if (!page) throw new Error(`The plan lists ${url} and has no such page`);
    const { title, kind, searchable } = page;
    const html = await renderer.render(page, plan.addresses);
    const indexed = searchable ? indexedHtml(html) : undefined;
    pages.push({ url, title, kind, indexed, bytes: new Uint8Array(encoded(withPublication(html, url, publication))) });
  }
  return pages;
}

export function postPages(port: MessagePort, pages: DrawnPage[]): void {
  port.postMessage(
    pages,
    pages.map(({ bytes }) => bytes.buffer),
  );
}

/** Empty when every share is taken. */
export function takeShare({ urls, counter }: PageQueue): string[] {
  const start = Atomics.add(counter, 0, PAGES_PER_SHARE);
  return urls.slice(start, start + PAGES_PER_SHARE);
}
