import { pageOf } from '../model/address.ts';
import type { Model } from '../model/model.ts';
import { html } from '../support/html.ts';
import { subjectsOf } from './entries.ts';
import { SEARCH_KINDS } from './format.ts';
import { PagefindProcess } from './pagefind-process.ts';

export const FULL_TEXT_FOLDER = 'pagefind';
/** Pagefind holds an index in memory until it is written, so a larger site gets several. */
const PAGES_PER_INDEX = 10_000;
const PAGES_PER_FRAGMENT = 6;
/** Waking Pagefind's process for each page costs more than the page. */
const PAGES_PER_BATCH = 32;
/** How many pages may wait for Pagefind before rendering pauses. */
const MOST_WAITING = 2_000;
/** Pagefind's own search boxes, which no page loads. */
const UNUSED_FILE = /^pagefind-(?:[\w-]*ui|highlight)\.|^wasm\.unknown/;

export interface IndexedPage {
  url: string;
  title: string;
  kind: string;
  /** What `indexedHtml` gives for it. A page without is left out. */
  indexed?: string;
}

/** Feeds pages to Pagefind, which works in a process of its own while the next are rendered. */
export class FullTextIndex {
  /** Those of the indexes so far, in the site. */
  readonly folders: string[] = [];
  private pagefind: PagefindProcess | undefined;
  /** The id of the index that takes pages. */
  private index: Promise<unknown> | undefined;
  private added = 0;
  private readonly batch: { url: string; content: string }[] = [];
  private readonly files: [path: string, content: Uint8Array][] = [];
  private waiting: Promise<unknown>[] = [];

  private constructor(
    private readonly subjects: ReturnType<typeof subjectsOf>,
    private readonly expectedPages: number,
    private readonly pagesPerIndex: number,
  ) {}

  static start(model: Model, pagesPerIndex = PAGES_PER_INDEX): FullTextIndex {
    const { symbols, headers, guides, groups } = model;
    const pages = new Set(symbols.map(({ url }) => pageOf(url))).size + headers.length + guides.length + groups.length;
    return new FullTextIndex(subjectsOf(model), pages + 1, pagesPerIndex);
  }

  /** The files that are done, each once. */
  takeFiles(): [path: string, content: Uint8Array][] {
    return this.files.splice(0);
  }

  async add(page: IndexedPage): Promise<void> {
    const { url, indexed: body } = page;
    const { title = page.title, kind = page.kind } = this.subjects.get(url) ?? {};
    if (body === undefined) return;
    this.added++;
    // Pagefind starts while the first batch is rendered.
    const index = (this.index ??= this.createIndex());
    index.catch(() => undefined);
    const filter = SEARCH_KINDS.some((known) => known === kind) ? kind : 'page';
    const head = html`<meta data-pagefind-meta="title[content]" content="${title}"><meta data-pagefind-filter="kind:${filter}">`;
    if (
      this.batch.push({ url, content: `<html><head>${head.source}</head><body>${body}</body></html>` }) ===
      PAGES_PER_BATCH
    )
      this.send(await index);
    if (this.waiting.length > MOST_WAITING) await Promise.all(this.waiting.splice(0, MOST_WAITING / 4));
    if (this.added % this.pagesPerIndex === 0) await this.finish();
  }

  /** Makes the files of the pages so far. */
  async finish(): Promise<void> {
    if (!this.index) return;
    const index = await this.index;
    this.send(index);
    this.index = undefined;
    const folder = this.folders.at(-1) ?? '';
    const [files] = await Promise.all([this.process.getFiles(index), Promise.all(this.waiting.splice(0))]);
    for (const { path, content } of files) {
      if (!UNUSED_FILE.test(path)) this.files.push([`${folder}/${path.replaceAll('\\', '/')}`, content]);
    }
    if (this.added % this.pagesPerIndex === 0) await this.process.deleteIndex(index);
  }

  close(): void {
    this.pagefind?.stop();
  }

  private get process(): PagefindProcess {
    return (this.pagefind ??= new PagefindProcess());
  }

  private send(index: unknown): void {
    for (const page of this.batch.splice(0)) {
      const added = this.process.addPage(index, page);
      added.catch(() => undefined);
      this.waiting.push(added);
    }
  }

  private async createIndex(): Promise<unknown> {
    // The index of names lists the folders, and may be written before Pagefind has answered.
    this.folders.push(this.folders.length === 0 ? FULL_TEXT_FOLDER : `${FULL_TEXT_FOLDER}-${this.folders.length + 1}`);
    const maxFragments = Math.ceil(Math.min(this.expectedPages, this.pagesPerIndex) / PAGES_PER_FRAGMENT);
    return this.process.createIndex(maxFragments);
  }
}
