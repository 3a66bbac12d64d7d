import type { Options } from '../../config/options.ts';
import type { ProsePage, SitePlan } from '../../pages/plan.ts';
import type { Renderer } from '../../site/load-renderer.ts';

/** Few enough that neither thread waits long for the other's last share. */
const PAGES_PER_SHARE = 6;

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

/** All that another thread needs to plan the same site. */
export interface DrawingJob extends PageQueue {
  modelText: string;
  site: Options['site'];
  sources: Map<string, string>;
  extraPages: ProsePage[];
}

export interface DrawnShare {
  number: number;
  pages: DrawnPage[];
}

export function queueOf(urls: string[]): PageQueue {
  return { urls, counter: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) };
}

export function sharesIn({ urls }: PageQueue): number {
  return Math.ceil(urls.length / PAGES_PER_SHARE);
}

/** Gives nothing when every share is taken. */
export async function drawNextShare(
  queue: PageQueue,
  plan: SitePlan,
  renderer: Renderer,
): Promise<DrawnShare | undefined> {
  const number = Atomics.add(queue.counter, 0, 1);
  const pages: DrawnPage[] = [];
  for (const url of queue.urls.slice(number * PAGES_PER_SHARE, (number + 1) * PAGES_PER_SHARE)) {
    const page = plan.page(url);
    if (!page) throw new Error(`The plan lists ${url} and has no such page`);
    pages.push({
      url,
      title: page.title,
      kind: page.kind,
      searchable: page.searchable,
      html: await renderer.render(page),
    });
  }
  return pages.length ? { number, pages } : undefined;
}
