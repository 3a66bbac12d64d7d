import type { Entity, Library } from '../../sema/library.ts';

/** Leaves out a helper such as `range_concept_`: an underscore marks it, and other concepts take in what it needs. */
export function conceptsWithPages({ entities, unit }: Library): Entity[] {
  const all = entities.filter(({ kind }) => kind === 'concept');
  const used = new Set(
    all.flatMap(({ declaration: { value } }) => (value ? unit.tokens.text.slice(value.start, value.end) : [])),
  );
  return all.filter(({ hidden, name }) => !hidden && !(/^_|_$/.test(name) && used.has(name)));
}
