import type { Entity, Library } from '../sema/library.ts';
import { ancestorsOf } from '../sema/lookup/ancestors.ts';
import { membersNamed } from '../sema/lookup/names.ts';
import { Speller } from '../sema/merge/keys.ts';
import { overloadsNamed, withQualifiers, type WrittenFunction } from '../sema/overloads/named.ts';
import { textOf } from '../sema/text.ts';
import { withArguments } from './find-entities.ts';
import { writtenFunction } from './written-code.ts';
import type { WrittenName } from './written-name.ts';

const MOST_LISTED = 4;
const EXPRESSION = /^[^\p{L}_:.[]|^[\w:]+ ?(?:[-+/%|]|\.\w)/u;

/**
 * Narrows overloads and specializations to those that the written parameters and template arguments name. It gives
 * nothing when no function fits. With no parentheses all stay, and with empty ones too, unless one takes nothing.
 */
export function fitting(library: Library, entities: Entity[], name: WrittenName, scope = library.global): Entity[] {
  const { parameters, templateArguments } = name;
  const special = templateArguments === undefined ? [] : withArguments(library, entities, templateArguments, scope);
  const candidates = special.length > 0 ? special : entities;
  const functions = candidates.filter(isFunction);
  const isAny = !parameters || (parameters.length === 0 && functions.length < 2 && !name.isConst && !name.reference);
  if (isAny || functions.length === 0) return candidates;
  const named = takingAsMany(functions, parameters);
  const isNamed = named.some((one) => parameters.length > 0 && namesInCommon(one, parameters) === parameters.length);
  const listsTypes = !isNamed && !holdsArguments(name);
  const written = writtenFunction(listsTypes ? name : { ...name, parameters: [] });
  if (!written) return named;
  const found = listsTypes
    ? overloadsNamed(library, functions, written, scope)
    : withQualifiers(library, named, written);
  if (found.length > 0) return withNamesAsWritten(found, written);
  return parameters.length === 0 && !name.isConst && !name.reference
    ? candidates
    : candidates.filter((one) => !isFunction(one));
}

/** As `fitting`, for a name that is taken to mean one of these even when its parameters are wrong. */
export function bestFitting(library: Library, entities: Entity[], name: WrittenName, scope?: Entity): Entity[] {
  if (entities.length < 2 && name.templateArguments === undefined) return entities;
  const found = fitting(library, entities, name, scope);
  const alike = found.length > 0 ? found : takingAsMany(entities, name.parameters ?? []);
  return alike.length > 0 ? alike : entities;
}

/**
 * What a name with parameters means, when lookup has found `entities`. A class stands for its constructors, and the
 * search goes on among the overloads that C++ would hide: in the bases, and for an unqualified name further out.
 */
export function fittingFrom(library: Library, entities: Entity[], name: WrittenName, scope: Entity): Entity[] {
  const [first] = entities;
  if (!first || !name.parameters) return fitting(library, entities, name, scope);
  const whole = fitting(library, entities, name, scope);
  const [type] = whole;
  if (type?.kind === 'class') {
    const constructors = type.members?.get(type.name)?.filter(({ symbol, hidden }) => symbol.comment && !hidden) ?? [];
    const found = fitting(library, constructors, { ...name, templateArguments: undefined }, scope).filter(
      ({ declaration }) => name.parameters?.length || !declaration.parameters?.length,
    );
    return found.length > 0 ? found : whole;
  }
  if (type || holdsArguments(name)) return whole;
  const further = first.parent?.kind === 'class' ? ancestorsOf(library, first.parent).map(({ entity }) => entity) : [];
  for (let at = first.parent?.parent; at && name.path.length === 1; at = at.parent) further.push(at);
  for (const owner of further) {
    const found = fitting(library, membersNamed(library, owner, first.name).filter(isFunction), name, scope);
    if (found.length > 0) return found;
  }
  return [];
}

/** The end of a message that says what the name could have meant. */
export function noneFits({ unit }: Library, entities: Entity[]): string {
  const listOf = ({ declaration }: Entity): string => {
    const types = declaration.parameters?.map(
      ({ type, suffix }) => textOf(unit, type) + (suffix ? textOf(unit, suffix) : ''),
    );
    return `(${types?.join(', ') ?? ''}) ${new Speller(unit, declaration).objectQualifiers()}`.trim();
  };
  const lists = [...new Set(entities.map(listOf))];
  const more = lists.length > MOST_LISTED ? ` and ${lists.length - MOST_LISTED} more` : '';
  return `no overload has those parameters, only ${lists.slice(0, MOST_LISTED).join(', ')}${more}`;
}

const isFunction = ({ kind }: Entity): boolean => kind === 'function';

/** `f(a + 1)` or `count(k)`, which say little more than how many arguments there are. */
function holdsArguments({ parameters = [], mayBeCall }: WrittenName): boolean {
  return parameters.some((one) => EXPRESSION.test(one) || (mayBeCall && /^[a-z]\w?$/.test(one)));
}

function namesInCommon({ declaration: { parameters } }: Entity, written: string[]): number {
  return written.filter((one, index) => one === parameters?.[index]?.name).length;
}

/** Those with the most parameters that are named as written, among those that take so many. */
function takingAsMany(entities: Entity[], written: string[]): Entity[] {
  const takes = ({ declaration: { parameters } }: Entity): boolean => {
    const next = parameters?.[written.length];
    return (
      !parameters || parameters.length === written.length || !!next?.default || parameters.some(({ pack }) => pack)
    );
  };
  const all = entities.filter(takes);
  const most = all.reduce((count, one) => Math.max(count, namesInCommon(one, written)), 0);
  const named = all.filter((one) => namesInCommon(one, written) === most);
  const whole = named.filter(({ declaration }) => declaration.parameters?.length === written.length);
  return whole.length > 0 ? whole : named;
}

/** Overloads that differ only in their constraints often differ in their parameters' names too. */
function withNamesAsWritten(functions: Entity[], { declaration: { parameters = [] } }: WrittenFunction): Entity[] {
  const named = functions.filter(({ declaration }) =>
    parameters.every(({ name }, index) => !name || name === declaration.parameters?.[index]?.name),
  );
  return named.length > 0 ? named : functions;
}
