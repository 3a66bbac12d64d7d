import type { ParameterSyntax } from '../cpp/syntax.ts';
import type { Span } from '../cpp/unit.ts';
import { grouped } from '../support/grouped.ts';
import { textOf } from '../sema/text.ts';
import type { Entity, Library } from '../sema/library.ts';
import { lookUp } from '../sema/lookup/index.ts';
import type { WrittenName } from './written-name.ts';

const byName = new WeakMap<Library, Map<string, Entity[]>>();

/** What a name means from a scope: by C++ lookup, else as a macro. */
export function entitiesInScope(library: Library, scope: Entity, { path }: WrittenName): Entity[] {
  const found = lookUp(library, scope, path);
  const macro = found.length === 0 && path.length === 1 && library.entityById.get(`macro:${path[0]}`);
  return macro ? [macro] : found;
}

/** All whose qualified name ends as written, wherever they stand. Authors leave out their own namespaces. */
export function entitiesEndingIn(library: Library, { path }: WrittenName): Entity[] {
  let index = byName.get(library);
  if (!index) {
    const primaries = library.entities.filter(({ kind, primary }) => !primary && kind !== 'guide');
    byName.set(library, (index = grouped(primaries, ({ name }) => name)));
  }
  const named = index.get(path.at(-1) ?? '') ?? [];
  if (path.length === 1) return named;
  const ending = `::${path.filter(Boolean).join('::')}`;
  return named.filter(({ symbol }) =>
    [symbol.qualifiedName, ...(symbol.otherNames ?? [])].some((name) => `::${name}`.endsWith(ending)),
  );
}

/**
 * Narrows overloads and specializations to those that fit the written parameters and template arguments best.
 * With no parentheses, all stay.
 */
export function bestFitting(library: Library, entities: Entity[], name: WrittenName): Entity[] {
  const candidates = name.templateArguments ? withPattern(library, entities, name.templateArguments) : entities;
  const { parameters } = name;
  if (!parameters || candidates.length < 2) return candidates;
  const written = parameters.filter((one) => one !== 'void').map((one) => wordsOf(one.replace(/=.*/s, '')));
  const scores = candidates.map((entity) => scoreOf(library, entity, written, name.isConst));
  const best = scores.reduce((a, b) => Math.max(a, b));
  return candidates.filter((_, index) => scores[index] === best);
}

function withPattern(library: Library, entities: Entity[], written: string): Entity[] {
  const wanted = wordsOf(written).join(' ');
  const spelled = (spans: Span[] = []) => wordsOf(spans.map((span) => textOf(library.unit, span)).join(',')).join(' ');
  const specializations = entities
    .flatMap((entity) => entity.specializations ?? [])
    .filter(({ declaration }) => spelled(declaration.templateArguments) === wanted);
  return specializations.length > 0 ? specializations : entities;
}

function scoreOf(library: Library, { declaration }: Entity, written: string[][], isConst: boolean): number {
  const { parameters, qualifiers } = declaration;
  if (parameters?.length !== written.length) return 0;
  const fits = parameters.map((parameter, index) => fitOf(library, parameter, written[index] ?? []));
  const declaredConst = qualifiers !== undefined && textOf(library.unit, qualifiers).startsWith('const');
  return 1 + fits.reduce((a, b) => a + b, 0) + Number(declaredConst === isConst);
}

/** A written parameter may have a name or not. One of the right type counts far more than one of the right name. */
function fitOf({ unit }: Library, { type, name }: ParameterSyntax, written: string[]): number {
  const declared = wordsOf(textOf(unit, type));
  const sameName = Number(written.at(-1) === name);
  const hasName = written.length === declared.length + 1 && /^\w/.test(written.at(-1) ?? '');
  const sorted = (words: string[]) => words.toSorted().join(' ');
  return 2 * sameName + (sorted(hasName ? written.slice(0, -1) : written) === sorted(declared) ? 8 : 0);
}

/** The tokens of a type, without the scopes and keywords that two spellings of it may differ in. */
function wordsOf(type: string): string[] {
  return type.replace(/\b(?:typename|class|struct)\b|\w*\s*::/g, '').match(/\w+|\S/g) ?? [];
}
