import { pageOf } from '../../model/address.ts';
import { SEARCH_KINDS } from '../../search/format.ts';
import { bestOf, type NameResult } from '../../search/name-search.ts';
import { parseQuery, type Query } from '../../search/query.ts';
import { findIn } from '../../search/type-search.ts';
import { counted } from '../../support/diagnostic-text.ts';
import { element } from '../browser/element.ts';
import { findText } from './full-text.ts';
import { ResultList } from './result-list.ts';
import { openSites, type Site, type Sites } from './sites.ts';

const MOST_NAMES = 20;
/** The answer to a question about types is the whole list. */
const MOST_FUNCTIONS = 200;
const MOST_PAGES = 8;
/** Full text waits for a pause in typing. */
const PAUSE_MS = 120;
/** How long merged sites may keep the first search waiting. One that answers later joins the next. */
const PATIENCE_MS = 1500;
const HINT = 'Type a name, initials or words from the text. “-> T” finds what returns a T, and “T ->” what takes one.';

const isAboutTypes = ({ types, readings }: Query) => types !== undefined && readings.length === 0;
const mostFor = (query: Query) => (isAboutTypes(query) ? MOST_FUNCTIONS : MOST_NAMES);
const wait = (milliseconds: number) => new Promise<undefined>((resolve) => setTimeout(resolve, milliseconds));

export class SearchDialog {
  private readonly field = element('input', {
    type: 'text',
    role: 'combobox',
    placeholder: 'Search',
    'aria-label': 'Search',
    'aria-controls': 'tp-search-results',
    'aria-autocomplete': 'list',
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
    enterkeyhint: 'go',
  });
  private readonly kind = element(
    'select',
    { 'aria-label': 'Kind' },
    new Option('All kinds', ''),
    ...SEARCH_KINDS.map((kind) => new Option(kind, kind)),
  );
  private readonly close = element('button', { type: 'button' }, 'Close');
  private readonly list = new ResultList(this.field);
  private readonly status = element('p', { role: 'status' }, HINT);
  private readonly dialog = element(
    'dialog',
    { class: 'tp-search', 'aria-label': 'Search' },
    element('div', { class: 'tp-search-bar' }, this.field, this.kind, this.close),
    this.list.box,
    element(
      'div',
      { class: 'tp-search-foot' },
      this.status,
      element('span', { 'aria-hidden': 'true' }, '↑ ↓ move · Enter open · Esc close'),
    ),
  );
  private sites: Promise<Sites> | undefined;
  private patience: Promise<undefined> | undefined;
  /** Counts the searches, so that a slow answer to an earlier one is dropped. */
  private latest = 0;
  /** Settles once the list has the top result of the latest search. */
  private answered = Promise.resolve();

  constructor(private readonly root: string) {
    document.body.append(this.dialog);
    this.field.addEventListener('input', () => this.search());
    this.kind.addEventListener('change', () => this.search());
    this.field.addEventListener('keydown', (event) => this.onKey(event));
    this.dialog.addEventListener('click', ({ target, ctrlKey, metaKey }) => {
      const followsLink = target instanceof Element && target.closest('a') && !ctrlKey && !metaKey;
      if (followsLink || target === this.dialog || target === this.close) this.dialog.close();
    });
    // The names load while the reader types. A search reports a failure.
    this.loadSites().catch(() => undefined);
  }

  open(text: string, entered: boolean): void {
    if (!this.dialog.open) this.dialog.showModal();
    this.field.focus();
    if (!text) return this.field.select();
    this.field.value = text;
    this.search();
    if (entered) void this.follow();
  }

  private onKey(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === 'ArrowDown') this.list.move(1);
    else if (event.key === 'ArrowUp') this.list.move(-1);
    else if (event.key === 'Enter') void this.follow();
    else return;
    event.preventDefault();
  }

  private async follow(): Promise<void> {
    const search = this.latest;
    await this.answered;
    const url = this.list.chosenUrl;
    if (!url || search !== this.latest) return;
    this.dialog.close();
    location.href = url;
  }

  private search(): void {
    const query = parseQuery(this.field.value);
    query.kind ??= SEARCH_KINDS.find((kind) => kind === this.kind.value);
    const search = ++this.latest;
    const isLatest = () => search === this.latest;
    this.answered = this.showNames(query, isLatest).catch(() => {
      if (!isLatest()) return;
      this.list.showNames([]);
      this.status.textContent = 'The search index could not be loaded.';
    });
  }

  private async showNames(query: Query, isLatest: () => boolean): Promise<void> {
    const { own, others } = await this.loadSites();
    const patience = (this.patience ??= wait(PATIENCE_MS));
    const sites = [own, ...(await Promise.all(others.map((other) => Promise.race([other, patience]))))];
    const reached = sites.filter((site) => site !== undefined);
    const found = await Promise.all(reached.map((site) => namesIn(site, query)));
    if (!isLatest()) return;
    const names = bestOf(found.flat(), mostFor(query));
    this.list.showNames(names);
    this.status.textContent = query.text ? `${counted(names.length, 'name')}…` : HINT;
    if (!query.text) return;

    const missed = sites.length - reached.length;
    const text = this.showText(reached, query, names, isLatest).then((outcome) => {
      const note = missed ? ` ${counted(missed, 'other site')} could not be reached.` : '';
      if (isLatest()) this.status.textContent = outcome + note;
    });
    if (names.length === 0) await text;
  }

  /** Gives what the status line should say. */
  private async showText(sites: Site[], query: Query, names: NameResult[], isLatest: () => boolean): Promise<string> {
    if (isAboutTypes(query)) {
      if (names.length === 0) return `Nothing found for “${query.text}”.`;
      return `${names.length === MOST_FUNCTIONS ? 'The first ' : ''}${counted(names.length, 'function')}.`;
    }
    const named = counted(names.length, 'name');
    if (location.protocol === 'file:') return `${named}. Full-text search needs a server, such as tparam serve.`;
    await wait(PAUSE_MS);
    try {
      const found = isLatest() ? await findText(sites, query.text, query.kind, MOST_PAGES + names.length) : [];
      const pages = found.filter(({ url }) => !names.some((name) => name.url === pageOf(url))).slice(0, MOST_PAGES);
      if (isLatest()) this.list.showText(pages);
      if (names.length + pages.length === 0) return `Nothing found for “${query.text}”.`;
      return `${named}; ${counted(pages.length, 'page')} in the full text.`;
    } catch {
      return `${named}. The full-text index could not be loaded.`;
    }
  }

  private loadSites(): Promise<Sites> {
    this.sites ??= openSites(this.root).catch((error: unknown) => {
      this.sites = undefined;
      throw error;
    });
    return this.sites;
  }
}

async function namesIn({ root, names }: Site, query: Query): Promise<NameResult[]> {
  return (await findIn(names, query, mostFor(query))).map((result) => ({ ...result, url: root + result.url }));
}
