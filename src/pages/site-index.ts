import { pageOf } from '../model/address.ts';
import type { ConceptPage } from '../model/concept.ts';
import type { Model } from '../model/model.ts';
import type { ApiSymbol } from '../model/symbol.ts';
import { addTo } from '../support/grouped.ts';
import { groupBy, lazy } from './collections.ts';

const byId = <Value extends { id: string }>(values: Value[]) => new Map(values.map((value) => [value.id, value]));

function tailOf(name: string): string {
  const before = name.lastIndexOf('::', name.lastIndexOf('::') - 1);
  return before > 0 ? name.slice(before + 2) : name;
}

/** The model, with the look-ups that pages need. Each is made when it is first used. */
export function indexSite(model: Model) {
  const entries = lazy(() => model.symbols.filter((symbol) => symbol.foldedInto === undefined));
  const byEach = (keysOf: (symbol: ApiSymbol) => string[] | undefined) => {
    const map = lazy(() => {
      const made = new Map<string, ApiSymbol[]>();
      for (const symbol of entries()) for (const key of keysOf(symbol) ?? []) addTo(made, key, symbol);
      return made;
    });
    return (key: string): ApiSymbol[] => map().get(key) ?? [];
  };
  const byTail = byEach(({ qualifiedName, otherNames = [] }) => [qualifiedName, ...otherNames].map(tailOf));
  const symbols = lazy(() => byId(model.symbols));
  const groups = lazy(() => byId(model.groups));
  const guides = lazy(() => byId(model.guides));
  const concepts = lazy(() => byId(model.concepts));
  const headers = lazy(() => new Map(model.headers.map((header) => [header.file, header])));
  const conceptsOfSymbols = lazy(() => new Map(model.concepts.map((concept) => [concept.symbol, concept])));
  const conceptsByPage = groupBy(model.concepts, (concept) => pageOf(concept.url));
  const conceptsOfTemplates = lazy(() => {
    const made = new Map<string, ConceptPage[]>();
    for (const concept of model.concepts) for (const id of concept.constrains) addTo(made, id, concept);
    return made;
  });
  return {
    model,
    symbolsByPage: groupBy(model.symbols, (symbol) => pageOf(symbol.url)),
    conceptsByPage,
    symbol: (id: string | undefined) => (id === undefined ? undefined : symbols().get(id)),
    group: (id: string | undefined) => (id === undefined ? undefined : groups().get(id)),
    guide: (id: string | undefined) => (id === undefined ? undefined : guides().get(id)),
    concept: (id: string | undefined) => (id === undefined ? undefined : concepts().get(id)),
    header: (file: string) => headers().get(file),
    conceptDefinedBy: (symbolId: string) => conceptsOfSymbols().get(symbolId),
    conceptsConstraining: (symbolId: string) => conceptsOfTemplates().get(symbolId) ?? [],
    /** The members of a scope as users see them; the global namespace has the empty id. */
    membersOf: byEach((symbol) => [symbol.displayParent ?? symbol.parent ?? '']),
    /** What a namespace, given by its qualified name, reaches under a name that is not the one shown. */
    alsoIn: byEach(
      ({ name, qualifiedName, otherNames, displayName = qualifiedName }) =>
        otherNames &&
        [qualifiedName, ...otherNames]
          .filter((other) => other !== displayName)
          .map((other) => other.slice(0, -name.length - 2)),
    ),
    /** Specializations and deduction guides. */
    variantsOf: byEach((symbol) => (symbol.primary === undefined ? undefined : [symbol.primary])),
    relatedTo: byEach((symbol) => symbol.relatedTo),
    inGroup: byEach((symbol) => symbol.groups),
    inFile: byEach((symbol) => [symbol.file]),
    named: byEach((symbol) => [symbol.name]),
    /** By the last two parts of each qualified name: a large library has one bare name many thousand times. */
    endingIn: (qualifiedName: string) => byTail(tailOf(qualifiedName)),
  };
}

export type SiteIndex = ReturnType<typeof indexSite>;

/** Keeps what `make` gives for each key, for as long as the site's index lives. */
export function perSite<Value>(
  make: (index: SiteIndex, key: string) => Value,
): (index: SiteIndex, key?: string) => Value {
  const caches = new WeakMap<SiteIndex, Map<string, Value>>();
  return (index, key = '') => {
    const cache = caches.get(index) ?? new Map<string, Value>();
    caches.set(index, cache);
    if (!cache.has(key)) cache.set(key, make(index, key));
    return cache.get(key) as Value;
  };
}
