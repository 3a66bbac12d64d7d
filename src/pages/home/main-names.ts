import { pageOf } from '../../model/address.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import type { ListedName } from '../blocks.ts';
import { listedConcept } from '../concepts/concept-pages.ts';
import type { SiteIndex } from '../site-index.ts';
import { categoryOf, listedNames, type Category } from '../symbols/listing.ts';
import { prominence } from './prominence.ts';

const MOST_NAMES = 8;
/** What a description adds to a name's prominence, and each level of nesting takes away. */
const STEP = 2;
/** A name with less than this share of the best score would only fill a list. */
const LEAST_SHARE = 0.3;
/** A concept that the library never states is a main one only if many templates need it. */
const INFERRED = { most: 4, fewestUsers: 10 };

const KINDS: [title: string, categories: Category[]][] = [
  ['Types', ['Classes', 'Type aliases', 'Enumerations']],
  ['Functions', ['Functions']],
  ['Metafunctions', ['Metafunctions']],
];

const bestFirst = <Scored extends { score: number }>(all: Scored[]) =>
  all.sort((a, b) => b.score - a.score).slice(0, MOST_NAMES);

/** For each kind, the names that the library itself uses most. They lose `scope`, which is the library's namespace. */
export function mainNames(
  index: SiteIndex,
  symbols: ApiSymbol[],
  scope: string,
): [title: string, names: ListedName[]][] {
  const useOf = ({ url }: { url: string }) => prominence(index).get(pageOf(url)) ?? 0;
  const ranked = KINDS.map(([title, categories]) => {
    const used = symbols.filter((symbol) => useOf(symbol) > 0 && categories.includes(categoryOf(index, symbol)));
    const current = listedNames(index, used, scope).filter((name) => !name.deprecated);
    const scoreOf = (name: ListedName) =>
      useOf(name) + STEP * ((name.brief.length ? 2 : 1) - name.text.split('::').length);
    return [title, bestFirst(current.map((name) => ({ name, score: scoreOf(name) })))] as const;
  });
  const least = LEAST_SHARE * Math.max(...ranked.map(([, [first]]) => first?.score ?? 0));

  const stated = index.model.concepts.filter(({ form }) => form !== 'synthesized');
  const common = index.model.concepts.filter(({ constrains }) => constrains.length >= INFERRED.fewestUsers);
  const concepts = bestFirst(
    (stated.length ? stated : common).map((concept) => ({
      concept,
      score: useOf(concept) + STEP * Math.log2(1 + concept.constrains.length),
    })),
  ).map(({ concept }) => ({
    ...listedConcept(index, concept),
    text: concept.name.startsWith(scope) ? concept.name.slice(scope.length) : concept.name,
  }));
  return [
    ['Concepts', stated.length ? concepts : concepts.slice(0, INFERRED.most)],
    ...ranked.map(([title, all]): [string, ListedName[]] => [
      title,
      all.filter(({ score }) => score >= least).map(({ name }) => name),
    ]),
  ];
}
