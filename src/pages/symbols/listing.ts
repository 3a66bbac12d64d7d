import { pageOf } from '../../model/address.ts';
import { isOperator, shownName } from '../../model/symbol-names.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import type { Block, ListedName, Section } from '../blocks.ts';
import { groupBy, sortedBy } from '../collections.ts';
import { section, text } from '../compose.ts';
import type { SiteIndex } from '../site-index.ts';
import { briefOf, isDeprecated, isListed } from './names.ts';

const CATEGORIES = [
  'Namespaces',
  'Concepts',
  'Classes',
  'Metafunctions',
  'Enumerations',
  'Type aliases',
  'Functions',
  'Operators',
  'Variables',
  'Using-declarations',
  'Specializations',
  'Macros',
] as const;

export type Category = (typeof CATEGORIES)[number];

export function categoryOf(index: SiteIndex, symbol: ApiSymbol): Category {
  if (symbol.kind === 'concept' || index.conceptDefinedBy(symbol.id)) return 'Concepts';
  if (symbol.parts.templateArguments && symbol.kind !== 'function') return 'Specializations';
  switch (symbol.kind) {
    case 'namespace':
      return 'Namespaces';
    case 'class':
      return isMetafunction(symbol) ? 'Metafunctions' : 'Classes';
    case 'enum':
      return 'Enumerations';
    case 'alias':
      if (symbol.brings) return symbol.brings === 'namespace' ? 'Namespaces' : 'Using-declarations';
      return 'Type aliases';
    case 'macro':
      return 'Macros';
    case 'function':
    case 'guide':
      return isOperator(symbol) ? 'Operators' : 'Functions';
    default:
      return symbol.calls?.length ? 'Functions' : 'Variables';
  }
}

export const isMetafunction = ({ gives }: ApiSymbol): boolean => gives !== undefined;

/** One line for each name: overloads share it. Names lose the given scope. */
export function listedNames(index: SiteIndex, symbols: ApiSymbol[], scope = ''): ListedName[] {
  return [...groupBy(symbols, shownName)].map(([name, overloads]) => {
    const [first] = overloads;
    return {
      text: name.startsWith(scope) ? name.slice(scope.length) : name,
      url: isListed(index, first) ? pageOf(first.url) : first.url,
      isCode: true,
      brief: overloads.map((symbol) => briefOf(index, symbol)).find((brief) => brief.length) ?? [],
      deprecated: overloads.every(isDeprecated),
    };
  });
}

export function names(listed: ListedName[]): Block[] {
  return listed.length ? [{ type: 'names', names: listed }] : [];
}

/** In the order in which pages list the kinds. */
export function byCategory(index: SiteIndex, symbols: ApiSymbol[]): [Category, ApiSymbol[]][] {
  const grouped = groupBy(symbols, (symbol) => categoryOf(index, symbol));
  return [...grouped].sort(([left], [right]) => CATEGORIES.indexOf(left) - CATEGORIES.indexOf(right));
}

/** A section for each kind of thing, sorted by name, then the author's own `\name` sections in their order. */
export function listingSections(index: SiteIndex, symbols: ApiSymbol[], scope = commonScope(symbols)): Section[] {
  // A member's section is one of its class's page.
  const isTitled = (symbol: ApiSymbol) => !!symbol.section && index.symbol(symbol.parent)?.kind !== 'class';
  const titled = symbols.filter(isTitled);
  const others = symbols.filter((symbol) => !isTitled(symbol));
  const byKind = byCategory(index, others).flatMap(([category, some]) => {
    const listed = sortedBy(listedNames(index, some, scope), (name) => name.text);
    return section(category, names(listed), listed.length);
  });
  const byAuthor = [...groupBy(titled, sectionTitle)].flatMap(([title, members]) => {
    const listed = listedNames(index, members, scope);
    return section(title, [...introductions(members), ...names(listed)], listed.length);
  });
  return [...byKind, ...byAuthor];
}

export function sectionTitle({ section = '' }: ApiSymbol): string {
  return section.replace(/^[a-z](?=[a-z]*(?: |$))/, (initial) => initial.toUpperCase());
}

/** What the `\name` sections of these symbols say, each once. Several sections may have one title. */
export function introductions(symbols: ApiSymbol[]): Block[] {
  const texts = new Set(symbols.map(({ sectionText }) => sectionText).filter(Boolean));
  return [...new Map([...texts].map((prose) => [JSON.stringify(prose), prose])).values()].flatMap((prose) =>
    text(prose),
  );
}

/** The namespace that all of these are in, with its `::`. Macros are in none, and do not count. */
export function commonScope(symbols: ApiSymbol[]): string {
  let common: string | undefined;
  for (const symbol of symbols) {
    if (symbol.kind === 'macro') continue;
    const scope = shownName(symbol).slice(0, -symbol.name.length);
    common ??= scope;
    while (!scope.startsWith(common)) common = common.replace(/[^:]*:*$/, '');
  }
  return common ?? '';
}
