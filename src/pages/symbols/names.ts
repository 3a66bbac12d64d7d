import { FIXED_PAGES, pageOf } from '../../model/address.ts';
import type { Prose } from '../../model/comment.ts';
import { shownName } from '../../model/symbol-names.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import type { PageLink } from '../blocks.ts';
import type { SiteIndex } from '../site-index.ts';

/** `boost::proto::` for `boost::proto::matches`. */
export function scopeOf(symbol: ApiSymbol): string {
  const name = shownName(symbol);
  return name.endsWith(symbol.name) ? name.slice(0, name.length - symbol.name.length) : '';
}

export const parentOf = (index: SiteIndex, symbol: ApiSymbol): ApiSymbol | undefined =>
  index.symbol(symbol.displayParent ?? symbol.parent);

/** The scopes around a symbol, outermost first. */
export function scopesOf(index: SiteIndex, symbol: ApiSymbol): ApiSymbol[] {
  const scopes: ApiSymbol[] = [];
  for (let scope = parentOf(index, symbol); scope; scope = parentOf(index, scope)) scopes.unshift(scope);
  return scopes;
}

/** It is a name of a namespace that has a page, and so no member, specialization, hidden friend or object's type. */
export function isListed(index: SiteIndex, symbol: ApiSymbol): boolean {
  if (symbol.primary !== undefined || symbol.typeOfObject !== undefined || symbol.foldedInto !== undefined)
    return false;
  const parent = index.symbol(symbol.parent);
  if (parent && parent.kind !== 'namespace') return false;
  const befriended = index.symbol(symbol.relatedTo?.[0]);
  return !befriended || pageOf(befriended.url) !== pageOf(symbol.url);
}

export function briefOf(index: SiteIndex, symbol: ApiSymbol): Prose[] {
  if (symbol.comment?.brief.length) return symbol.comment.brief;
  if (symbol.brief) return [symbol.brief];
  for (const call of symbol.calls ?? []) {
    const brief = index.symbol(call.id)?.comment?.brief;
    if (brief?.length) return brief;
  }
  return [];
}

export const isDeprecated = (symbol: ApiSymbol): boolean =>
  symbol.deprecated !== undefined || symbol.comment?.deprecated !== undefined;

export const linkTo = (symbol: ApiSymbol, text = shownName(symbol)): PageLink => ({
  text,
  url: symbol.url,
  isCode: true,
});

export const GLOBAL_NAMESPACE: PageLink = { text: 'Reference', url: FIXED_PAGES.reference };

/** What a symbol is, in a few words: `class template`, `function object`. */
export function labelOf(symbol: ApiSymbol): string {
  if (symbol.calls?.length) return 'function object';
  if (symbol.brings) return symbol.brings === 'namespace' ? 'namespace alias' : 'using-declaration';
  if (symbol.kind === 'guide') return 'deduction guide';
  const noun = symbol.kind === 'class' ? (symbol.parts.keyword ?? 'class') : symbol.kind;
  if (symbol.parts.templateArguments) return `${noun} specialization`;
  if (symbol.kind === 'alias' && !symbol.parts.templateParameters) return 'type alias';
  return symbol.parts.templateParameters && symbol.kind !== 'concept' ? `${noun} template` : noun;
}
