import type { MessagePort } from 'node:worker_threads';
import type { Options } from '../../config/options.ts';
import type { ConceptPage } from '../../model/concept.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import type { ProsePage, SitePlan } from '../../pages/plan.ts';
import type { Renderer } from '../../site/load-renderer.ts';

/** Few enough that neither thread waits long for the other's last share. */
export const PAGES_PER_SHARE = 6;

export interface DrawnPage {
  url: string;
  title: string;
  kind: string;
  searchable: boolean;
  html: string;
}

/** The pages that threads draw together. Each takes the next share from the counter, which they all see. */
export interface PageQueue {
  urls: string[];
  counter: Int32Array;
}

/** What the last passes add to a symbol. */
export type Addition = Pick<ApiSymbol, 'id' | 'dependencies' | 'requirements' | 'calls'>;

/**
 * What the second thread is told: the site, its symbols and its sources, then what it can draw ahead, and last the queue.
 * Parts of the model go as JSON, which is made and read faster than a structured clone.
 */
export type Order =
  | { type: 'site'; modelJson: string; site: Options['site']; drawnAhead?: MessagePort }
  | { type: 'symbols' | 'additions'; json: string }
  | { type: 'source'; file: string; text: string }
  | { type: 'ahead' | 'when idle'; urls: string[] }
  | { type: 'queue'; concepts: ConceptPage[]; extraPages: ProsePage[]; queue: PageQueue };

export function queueOf(urls: string[]): PageQueue {
  return { urls, counter: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) };
}

export async function drawPages(urls: string[], plan: SitePlan, renderer: Renderer): Promise<DrawnPage[]> {
  const pages: DrawnPage[] = [];
  for (const url of urls) {
    const page = plan.page(url);
    if (!page) throw new Error(`The plan lists ${url} and has no such page`);
    const { title, kind, searchable } = page;
    pages.push({ url, title, kind, searchable, html: await renderer.render(page, plan.addresses) });
  }
  return pages;
}

/** Empty when every share is taken. */
export function takeShare({ urls, counter }: PageQueue): string[] {
  const start = Atomics.add(counter, 0, PAGES_PER_SHARE);
  return urls.slice(start, start + PAGES_PER_SHARE);
}
