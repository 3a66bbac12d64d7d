import { pageOf } from '../model/address.ts';
import type { ApiSymbol } from '../model/symbol.ts';
import { perSite, type SiteIndex } from './site-index.ts';
import { isListed } from './symbols/names.ts';

const NAME = /(?<![\w.]|->)[A-Za-z_]\w*(?:::[A-Za-z_]\w*)*/g;
const USING_NAMESPACE = /\busing\s+namespace\s+([\w:]+)\s*;/g;
const DEFINED = /\b(?:auto|using)\s+(\w+)\s*=/g;
/** In an example these are more often its own variables and types than the library's. */
const PLAIN_WORD = /^(?:[A-Z]?[a-z]*\d*)$/;

/**
 * Adds to `names` the address of each name in an example that can mean only one thing of the library.
 * A plain word, such as `list`, counts only where a template's arguments or a call's follow it.
 */
export function resolveExampleNames(index: SiteIndex, code: string, scope: string, names: Map<string, string>): void {
  const opened = [...code.matchAll(USING_NAMESPACE)].map((match) => match[1] ?? '');
  const own = new Set([...code.matchAll(DEFINED)].map((match) => match[1]));
  for (const { 0: written, index: at } of code.matchAll(NAME)) {
    if (names.has(written) || own.has(written)) continue;
    const isBare = !written.includes('::');
    if (isBare && PLAIN_WORD.test(written) && !'<('.includes(code[at + written.length] ?? ' ')) continue;
    for (let name = written; name; name = name.slice(0, Math.max(name.lastIndexOf('::'), 0))) {
      if (!isBare && !name.includes('::')) break;
      let found = endingIn(index, name);
      if (isBare && (PLAIN_WORD.test(name) || found.length > 1))
        found = found.filter((symbol) => isVisible(symbol, scope, opened));
      if (found.length !== 1 || !found[0]) continue;
      names.set(name, isListed(index, found[0]) ? pageOf(found[0].url) : found[0].url);
      break;
    }
  }
}

const namesOf = (symbol: ApiSymbol) => [symbol.qualifiedName, ...(symbol.otherNames ?? [])];

function isVisible(symbol: ApiSymbol, scope: string, opened: string[]): boolean {
  return namesOf(symbol).some((name) => {
    const home = name.slice(0, -symbol.name.length);
    return `${scope}::`.startsWith(home) || opened.some((namespace) => `::${home}`.endsWith(`::${namespace}::`));
  });
}

/** One symbol for each thing whose qualified name ends in the given one. */
const endingIn = perSite((index, written): ApiSymbol[] => {
  const isBare = !written.includes('::');
  const found = new Map<string, ApiSymbol>();
  for (const symbol of isBare ? index.named(written) : index.endingIn(written)) {
    if (symbol.kind === 'namespace' || symbol.primary !== undefined || found.has(symbol.qualifiedName)) continue;
    if (isBare ? isListed(index, symbol) : namesOf(symbol).some((name) => `::${name}`.endsWith(`::${written}`)))
      found.set(symbol.qualifiedName, symbol);
  }
  return [...found.values()];
});
