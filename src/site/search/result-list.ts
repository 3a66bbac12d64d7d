import type { NameResult } from '../../search/name-search.ts';
import { breakable, element } from '../browser/element.ts';
import type { TextResult } from './full-text.ts';

/** The list box under the search field. The focus stays in the field, which points at the chosen option. */
export class ResultList {
  private readonly names = group('names', 'Names');
  private readonly text = group('text', 'Full text');
  readonly box = element(
    'div',
    { id: 'tp-search-results', role: 'listbox', 'aria-label': 'Results' },
    this.names,
    this.text,
  );
  private chosen: HTMLAnchorElement | undefined;

  constructor(private readonly field: HTMLInputElement) {
    this.box.addEventListener('pointermove', ({ target }) => {
      const option = target instanceof Element ? target.closest('a') : null;
      if (option) this.choose(option);
    });
    this.showNames([]);
  }

  get chosenUrl(): string | undefined {
    return this.chosen?.href;
  }

  /** Starts a new list. */
  showNames(results: NameResult[]): void {
    const options = results.map(({ url, kind, scope, name, brief }) =>
      option(
        url,
        kind,
        element('code', {}, element('span', {}, ...breakable(scope)), element('b', {}, ...breakable(name))),
        [brief],
      ),
    );
    fill(this.names, options);
    this.chosen = undefined;
    this.showText([]);
    this.box.scrollTop = 0;
  }

  showText(results: TextResult[]): void {
    const options = results.map(({ url, kind, title, excerpt }) => {
      const marked = excerpt.map((part, at) => (at % 2 ? element('mark', {}, part) : part));
      return option(url, kind, element('b', {}, ...breakable(title)), marked);
    });
    fill(this.text, options);
    const [first] = this.options();
    this.box.hidden = !first;
    this.field.setAttribute('aria-expanded', String(!!first));
    this.choose(this.chosen?.isConnected ? this.chosen : first);
  }

  move(step: 1 | -1): void {
    const options = this.options();
    const at = this.chosen ? options.indexOf(this.chosen) : -1;
    this.choose(options.at((at + step) % options.length));
    if (this.chosen === options[0]) this.box.scrollTop = 0;
    else this.chosen?.scrollIntoView({ block: 'nearest' });
  }

  private options(): HTMLAnchorElement[] {
    return [...this.box.querySelectorAll('a')];
  }

  private choose(chosen: HTMLAnchorElement | undefined): void {
    this.chosen?.setAttribute('aria-selected', 'false');
    this.chosen = chosen;
    chosen?.setAttribute('aria-selected', 'true');
    if (chosen) this.field.setAttribute('aria-activedescendant', chosen.id);
    else this.field.removeAttribute('aria-activedescendant');
  }
}

function group(name: string, title: string): HTMLElement {
  const heading = element('div', { class: 'tp-search-heading', 'aria-hidden': 'true' }, title);
  return element('div', { id: `tp-search-${name}`, role: 'group', 'aria-label': title }, heading);
}

function fill(list: HTMLElement, options: HTMLElement[]): void {
  options.forEach((one, at) => (one.id = `${list.id}-${at}`));
  list.replaceChildren(list.firstChild ?? '', ...options);
  list.hidden = options.length === 0;
}

function option(url: string, kind: string, title: Node, detail: (Node | string)[]): HTMLElement {
  return element(
    'a',
    { href: url, role: 'option', tabindex: '-1', 'aria-selected': 'false' },
    element('span', { class: 'tp-search-title' }, title),
    element('span', { class: 'tp-search-kind' }, kind),
    element('span', { class: 'tp-search-detail' }, ...detail),
  );
}
