// Finds the overload or the specialization that a declaration's own words name, as a comment or an override does.
import type { Declaration } from '../../cpp/syntax.ts';
import type { Span, TranslationUnit } from '../../cpp/unit.ts';
import type { Entity, Library } from '../library.ts';
import { perEntity } from '../lookup/memo.ts';
import { enclosingScope } from '../lookup/template-parameters.ts';
import { Speller } from '../merge/keys.ts';
import { Context, Names } from '../types/context.ts';
import { Evaluator } from '../types/evaluator.ts';
import { Fit } from '../types/matching.ts';
import { contextOf, ownType } from '../types/scopes.ts';
import { likeliestDefinition } from '../types/specializations.ts';
import { classTerm } from '../types/templates.ts';
import { decayed, isReference } from '../types/terms.ts';
import { argumentsOf, declaredType } from '../types/types.ts';
import { valueOfType, variableOfType, type Value } from '../types/values.ts';
import { resolveOverloads } from './resolve.ts';
import { isVariadic } from './signatures.ts';

/** The parameters and qualifiers of a function, which need not be in the library's own tokens. */
export interface WrittenFunction {
  unit: TranslationUnit;
  declaration: Declaration;
  /** It is a member of the class for certain arguments, so any type may stand where a parameter of the class does. */
  instantiates: boolean;
}

const STEPS_FOR_TYPE = 100;

const rootOf = perEntity<Context | undefined>(
  undefined,
  (library) => new Context(new Evaluator(library, Fit.No, STEPS_FOR_TYPE), library.global, new Names()),
);

function contextFor(library: Library, scope: Entity, unit: TranslationUnit): Context {
  return Object.assign(contextOf(rootOf(library, library.global)!, scope), { unit });
}

/**
 * The functions with those parameter types, however they are spelled; else those that such arguments would call with
 * no conversion. The types are looked up beside each function, and then in `scope`.
 */
export function overloadsNamed(
  library: Library,
  functions: readonly Entity[],
  written: WrittenFunction,
  scope: Entity,
): Entity[] {
  return withQualifiers(library, functions, written, (qualified) => withParameters(library, qualified, written, scope));
}

/** A written `const` or `&&` must be there. One that is left out only counts against an overload that has a rival. */
export function withQualifiers(
  library: Library,
  functions: readonly Entity[],
  written: WrittenFunction,
  narrow = (all: Entity[]) => all,
): Entity[] {
  const wanted = qualifiersOf(written.unit, written.declaration);
  const own = ({ declaration }: Entity): string[] => qualifiersOf(library.unit, declaration);
  const found = narrow(functions.filter((one) => wanted.every((qualifier) => own(one).includes(qualifier))));
  const alike = found.filter((one) => own(one).length === wanted.length);
  return alike.length ? alike : found;
}

function qualifiersOf(unit: TranslationUnit, declaration: Declaration): string[] {
  return new Speller(unit, declaration).objectQualifiers().match(/const|volatile|&+/g) ?? [];
}

function withParameters(library: Library, functions: Entity[], written: WrittenFunction, scope: Entity): Entity[] {
  // Where the types cannot be worked out, their spelling is all there is.
  const spelled = functions.filter((one) => isSpelledAs(library, one, written));
  if (spelled.length === 1) return spelled;
  const entities = spelled.length ? spelled : functions;
  const homes = [...new Set(entities.map((one) => enclosingScope(one) ?? scope)), scope];
  for (const exact of [true, false])
    for (const home of homes) {
      const found = resolveFrom(contextFor(library, home, written.unit), entities, written, exact);
      if (found.length) return found;
    }
  return spelled;
}

function isSpelledAs({ unit }: Library, { declarations }: Entity, written: WrittenFunction): boolean {
  const spell = (unit: TranslationUnit, { parameters }: Declaration): string =>
    new Speller(unit, { ...written.declaration, template: undefined, parameters }, true).parameters();
  const count = written.declaration.parameters?.length;
  return declarations.some(
    (one) => one.parameters?.length === count && spell(unit, one) === spell(written.unit, written.declaration),
  );
}

function resolveFrom(context: Context, entities: Entity[], written: WrittenFunction, exact: boolean): Entity[] {
  const { parameters = [] } = written.declaration;
  const last = parameters.at(-1);
  // In `f(int, ...)` the dots may stand for the rest, whatever that is.
  const open = !exact && !!last && !last.pack && isVariadic(context.unit, last);
  const values = parameters.slice(0, open ? -1 : undefined).map((parameter): Value => {
    const type = decayed(context.terms, declaredType(context, parameter));
    return exact || isReference(type) ? valueOfType(type) : variableOfType(type);
  });
  return resolveOverloads(context, { entities, values, open, exact })
    .filter(({ conversions, fit }) => !conversions && (fit > Fit.Unlikely || written.instantiates))
    .map(({ entity }) => entity);
}

/** The specialization that the arguments in `span` choose, when no other can be meant. */
export function specializationNamed(
  library: Library,
  primary: Entity,
  unit: TranslationUnit,
  span: Span,
  scope: Entity,
): Entity | undefined {
  for (const home of [scope, primary.parent ?? scope]) {
    const context = contextFor(library, home, unit);
    const given = argumentsOf(context, context.evaluator.argumentsAt(span, unit));
    const type = classTerm(context, primary, ownType(context, primary.parent), given, span.start);
    const { entity, rival = Fit.Maybe } = likeliestDefinition(context, type) ?? {};
    if (entity !== primary && rival < Fit.Maybe) return entity;
  }
  return undefined;
}
