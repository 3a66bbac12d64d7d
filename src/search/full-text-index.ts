import type * as Pagefind from 'pagefind';
import { pageOf } from '../model/address.ts';
import type { Model } from '../model/model.ts';
import { InputError } from '../support/errors.ts';
import { html } from '../support/html.ts';
import { subjectsOf } from './entries.ts';
import { SEARCH_KINDS } from './format.ts';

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

/** All indexes of a process share one Pagefind process. */
let users = 0;

/** Feeds pages to Pagefind, which works in a process of its own while the next are rendered. */
export class FullTextIndex {
  /** Those of the indexes so far, in the site. */
  readonly folders: string[] = [];
  private index: Promise<Pagefind.PagefindIndex> | undefined;
  private added = 0;
  private readonly batch: Pagefind.HTMLFile[] = [];
  private readonly files: [path: string, content: Uint8Array][] = [];
  private waiting: Promise<unknown>[] = [];

  private constructor(
    private readonly pagefind: typeof Pagefind,
    private readonly subjects: ReturnType<typeof subjectsOf>,
    private readonly expectedPages: number,
    private readonly pagesPerIndex: number,
  ) {
    users++;
  }

  static async start(model: Model, pagesPerIndex = PAGES_PER_INDEX): Promise<FullTextIndex> {
    const { symbols, headers, guides, groups } = model;
    const pages = new Set(symbols.map(({ url }) => pageOf(url))).size + headers.length + guides.length + groups.length;
    return new FullTextIndex(await import('pagefind'), subjectsOf(model), pages + 1, pagesPerIndex);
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
    if (this.waiting.length > MOST_WAITING) await answerTo(Promise.all(this.waiting.splice(0, MOST_WAITING / 4)));
    if (this.added % this.pagesPerIndex === 0) await this.finish();
  }

  /** Makes the files of the pages so far. */
  async finish(): Promise<void> {
    if (!this.index) return;
    const index = await this.index;
    this.send(index);
    this.index = undefined;
    const folder = this.folders.at(-1) ?? '';
    const [{ files }] = await answerTo(
      Promise.all([index.getFiles().then(checked), Promise.all(this.waiting.splice(0))]),
    );
    for (const { path, content } of files) {
      if (!UNUSED_FILE.test(path)) this.files.push([`${folder}/${path.replaceAll('\\', '/')}`, content]);
    }
    if (users > 1 || this.added % this.pagesPerIndex === 0) await answerTo(index.deleteIndex());
  }

  async close(): Promise<void> {
    if (--users === 0) await this.pagefind.close();
  }

  private send(index: Pagefind.PagefindIndex): void {
    for (const page of this.batch.splice(0)) {
      const added = index.addHTMLFile(page).then(checked);
      added.catch(() => undefined);
      this.waiting.push(added);
    }
  }

  private async createIndex(): Promise<Pagefind.PagefindIndex> {
    // The index of names lists the folders, and may be written before Pagefind has answered.
    this.folders.push(this.folders.length === 0 ? FULL_TEXT_FOLDER : `${FULL_TEXT_FOLDER}-${this.folders.length + 1}`);
    const maxFragments = Math.ceil(Math.min(this.expectedPages, this.pagesPerIndex) / PAGES_PER_FRAGMENT);
    const created = this.pagefind.createIndex({ forceLanguage: 'en', keepIndexUrl: true, maxFragments });
    const { index } = checked(await answerTo(created).catch(explainAbsence));
    if (!index) throw new Error('Pagefind made no index');
    return index;
  }
}

function explainAbsence(): never {
  const machine = `${process.platform}-${process.arch}`;
  throw new InputError(
    `cannot start Pagefind for ${machine}; install tparam with its optional dependencies, or set PAGEFIND_BINARY_PATH`,
  );
}

function checked<Response extends { errors: string[] }>(response: Response): Response {
  if (response.errors.length > 0) throw new Error(`Pagefind failed: ${response.errors.join('; ')}`);
  return response;
}

/** Once its process has died, Pagefind's client refuses or never answers, and Node would then end without a word. */
function answerTo<Answer>(request: Promise<Answer>): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const giveUp = () =>
      reject(new InputError('Pagefind stopped before the full-text index was done; it may have run out of memory'));
    const fail = (error: Error) => (/backend (is )?closed/.test(String(error)) ? giveUp() : reject(error));
    process.once('beforeExit', giveUp);
    request.then(resolve, fail).finally(() => process.off('beforeExit', giveUp));
  });
}
