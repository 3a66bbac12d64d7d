import type { Code } from '../../model/code.ts';
import { plainText } from '../../model/code.ts';
import type { ConceptModel, ConceptPage, ConceptReference, ConceptRequirement } from '../../model/concept.ts';
import { shownName } from '../../model/symbol-names.ts';
import type { Entity } from '../../sema/library.ts';

/** The concepts that a declaration defines, by that declaration. */
export type DeclaredConcepts = Map<Entity, ConceptPage>;

export function newPage(id: string, name: string, form: ConceptPage['form'], brief: string): ConceptPage {
  return { id, name, form, url: '', brief, variables: [], requirements: [], refines: [], models: [], constrains: [] };
}

export function pageOfEntity({ symbol }: Entity, form: ConceptPage['form']): ConceptPage {
  return { ...newPage(symbol.id, shownName(symbol), form, symbol.brief), symbol: symbol.id };
}

export function referenceTo(page: ConceptPage): ConceptReference {
  const text = page.name.split('::').at(-1) ?? page.name;
  return { code: [page.symbol ? { text, id: page.symbol } : text], concept: page.id };
}

export function addRefinement(page: ConceptPage, reference: ConceptReference): void {
  const same = (one: ConceptReference): boolean => plainText(one.code) === plainText(reference.code);
  if (reference.concept !== page.id && !page.refines.some(same)) page.refines.push(reference);
}

export function addModel(page: ConceptPage, model: ConceptModel): void {
  const keyOf = (type: Code): string => {
    const [only, ...rest] = type;
    return typeof only === 'object' && only.id && !rest.length ? only.id : plainText(type);
  };
  if (!page.models.some(({ type }) => keyOf(type) === keyOf(model.type))) page.models.push(model);
}

/** Keeps the first of the rows that say the same, as those do that come down two lines of refinement. */
export function distinctRows(rows: ConceptRequirement[]): ConceptRequirement[] {
  const keyOf = ({ code, result, alternatives }: ConceptRequirement): string =>
    `${plainText(code)}|${plainText(result)}|${alternatives?.map((list) => list.map(keyOf).join()).join('|')}`;
  const seen = new Set<string>();
  return rows.filter((row) => !seen.has(keyOf(row)) && seen.add(keyOf(row)));
}
