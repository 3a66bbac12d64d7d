import { anchorOf, pageOf } from '../model/address.ts';
import type { Model } from '../model/model.ts';
import { shownName } from '../model/symbol-names.ts';
import type { ApiSymbol } from '../model/symbol.ts';
import type { SearchKind } from './format.ts';

const LONGEST_BRIEF = 110;

/** One way to reach a page by name. */
export interface NamedEntry {
  name: string;
  scope: string;
  kind: SearchKind;
  /** From 0 to 35: how likely a reader means this one among those of its name. */
  weight: number;
  url: string;
  brief: string;
}

/** Everything that can be found by name. Overloads and specializations that share a page are one entry. */
export function entriesOf(model: Model): NamedEntry[] {
  const entries = new Map<string, NamedEntry>();
  const add = (entry: NamedEntry) => {
    const key = `${entry.scope}${entry.name} ${entry.kind} ${pageOf(entry.url)}`;
    const known = entries.get(key);
    if (!known || entry.weight > known.weight) entries.set(key, { ...entry, brief: shortened(entry.brief) });
  };

  const byId = new Map(model.symbols.map((symbol) => [symbol.id, symbol]));
  const conceptSymbols = new Set(model.concepts.map((concept) => concept.symbol));
  for (const symbol of model.symbols) {
    if (!/^[\p{L}_~$]/u.test(symbol.name)) continue;
    const parent = symbol.parent === undefined ? undefined : byId.get(symbol.parent);
    const weight = weightOf(symbol, parent);
    const kind = conceptSymbols.has(symbol.id) ? 'concept' : searchKindOf(symbol);
    // A function is all its overloads, so it leads to the top of their page.
    const isSubject = symbol.kind === 'function' && parent?.kind !== 'class' && !symbol.relatedTo;
    const url = isSubject ? pageOf(symbol.url) : symbol.url;
    const shown = shownName(symbol);
    for (const qualified of new Set([shown, symbol.qualifiedName, ...(symbol.otherNames ?? [])])) {
      const name = qualified.endsWith(symbol.name) ? symbol.name : qualified.slice(qualified.lastIndexOf(':') + 1);
      const scope = qualified.slice(0, -name.length);
      add({
        name,
        scope,
        kind,
        weight: qualified === shown ? weight : Math.max(0, weight - 4),
        url,
        brief: symbol.brief,
      });
    }
  }

  const titled = (kind: SearchKind, title: string, url: string, brief = '') =>
    add({ name: title.replace(/\s+/g, ' ').trim(), scope: '', kind, weight: 26, url, brief });
  for (const concept of model.concepts)
    if (!concept.symbol) titled('concept', concept.name, concept.url, concept.brief);
  for (const group of model.groups) titled('topic', group.title, group.url);
  for (const guide of model.guides) titled('guide', guide.title, guide.url);
  for (const { file, url, brief } of model.headers) {
    const cut = file.lastIndexOf('/') + 1;
    add({ name: file.slice(cut), scope: file.slice(0, cut), kind: 'header', weight: 4, url, brief });
  }
  return [...entries.values()].filter(({ name }) => name !== '' && !name.includes('\n'));
}

/** The full name and the kind of what each page is about, as the list of names would show them. */
export function subjectsOf({ symbols, concepts }: Model): Map<string, { title?: string; kind: SearchKind }> {
  const subjects = new Map<string, { title?: string; kind: SearchKind }>();
  for (const symbol of symbols) {
    const page = pageOf(symbol.url);
    if (symbol.url !== page && subjects.has(page)) continue;
    subjects.set(page, { title: shownName(symbol), kind: searchKindOf(symbol) });
  }
  for (const { url } of concepts) subjects.set(url, { ...subjects.get(url), kind: 'concept' });
  return subjects;
}

/** What a reader takes a symbol for: a function object is a function, and a deduction guide is part of its class. */
function searchKindOf(symbol: ApiSymbol): SearchKind {
  if (symbol.kind === 'guide') return 'class';
  return symbol.calls ? 'function' : symbol.kind;
}

export function weightOf(symbol: ApiSymbol, parent: ApiSymbol | undefined): number {
  const isMember = parent !== undefined && parent.kind !== 'namespace';
  const depth = shownName(symbol).split('::').length;
  let weight = (isMember ? 8 : 20) + 3 * Math.max(0, 6 - Math.max(2, depth));
  if (symbol.brief) weight += 2;
  if (anchorOf(symbol.url) === undefined && symbol.kind !== 'namespace') weight += 1;
  if (symbol.primary ?? symbol.foldedInto ?? symbol.typeOfObject ?? parent?.primary) weight -= 5;
  if (isMember && parent.name === symbol.name) weight -= 6;
  if (symbol.access ?? symbol.internal ?? symbol.deprecated !== undefined) weight -= 3;
  return Math.max(0, weight);
}

export function shortened(brief: string): string {
  if (brief.length <= LONGEST_BRIEF) return brief;
  return `${brief.slice(0, LONGEST_BRIEF).replace(/\s+\S*$|[\uD800-\uDBFF]$/, '')}…`;
}
