import { withoutComments } from '../../cpp/inputs/umbrellas.ts';
import { placeOf } from '../../cpp/places.ts';
import type { SourceFile } from '../../cpp/unit.ts';
import type { Code } from '../../model/code.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { addTo } from '../../support/grouped.ts';

const INCLUDE = /^[ \t]*#[ \t]*include/gm;

/**
 * The headers that use what the library declares elsewhere and include none of it, so that they compile only inside
 * another. For each, what it uses: each name as the headers that declare it.
 */
export function dependentLeaves(library: Library): Map<string, string[][]> {
  const { unit } = library;
  const leaves = new Map(unit.files.filter(isLeaf).map((file) => [file.name, file]));
  const used = new Map<string, Set<Entity | undefined>>([...leaves.keys()].map((name) => [name, new Set()]));
  for (const { name, start, end } of unit.expansions)
    if (end > start) used.get(placeOf(unit, start).file)?.add(library.entityById.get(`macro:${name}`));
  // A branch for documentation may name anything.
  const hasPseudoCode = ({ text }: SourceFile) => unit.docMacros.some((macro) => text.includes(macro));
  const exact = new Set([...leaves.values()].filter((file) => !hasPseudoCode(file)).map(({ name }) => name));
  for (const { hidden, declarations, symbol } of library.entities) {
    if (hidden || declarations.length > 1 || symbol.givenBy || !exact.has(symbol.file)) continue;
    const { type, value, parameters = [], bases = [], templateParameters = [] } = symbol.parts;
    const codes: (Code | undefined)[] = [
      type,
      value,
      ...[...parameters, ...bases, ...templateParameters].map((one) => one.type),
    ];
    for (const part of codes.flat()) {
      const named = typeof part === 'object' && part.id ? library.entityById.get(part.id) : undefined;
      if (named?.parent?.kind === 'namespace' && /^(class|alias|enum|concept)$/.test(named.kind))
        used.get(symbol.file)?.add(named);
    }
  }
  const needs = new Map<string, string[][]>();
  for (const [name, entities] of used) {
    for (const entity of entities) {
      const files = entity ? declaringFiles(library, entity) : [name];
      const hasFallback =
        entity?.macro &&
        new RegExp(`#\\s*define\\s+${entity.name.replaceAll('$', '\\$')}\\b`).test(leaves.get(name)?.text ?? '');
      if (!files.includes(name) && !hasFallback) addTo(needs, name, files);
    }
  }
  return needs;
}

/** A directive that was not taken could lead to anything. */
function isLeaf({ includes, text }: SourceFile): boolean {
  return (
    includes.every(({ origin }) => origin === 'standard') &&
    (withoutComments(text).match(INCLUDE)?.length ?? 0) <= includes.length
  );
}

export function declaringFiles({ unit }: Library, { symbol, declarations, macro }: Entity): string[] {
  return macro ? [symbol.file] : [...new Set([symbol.file, ...declarations.map(({ at }) => placeOf(unit, at).file)])];
}
