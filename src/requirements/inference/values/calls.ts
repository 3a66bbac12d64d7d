import { CHOICE, followChoice } from './choices.ts';
import { isUnreadOwnName } from './own-names.ts';
import type { Expression, Name } from '../../../cpp/expressions/index.ts';
import type { Entity } from '../../../sema/library.ts';
import { associatedFunctions } from '../../../sema/overloads/argument-lookup.ts';
import { ancestryOf, findMember, isStatic } from '../../../sema/types/classes.ts';
import { asType, resolveName, type Meaning } from '../../../sema/types/names.ts';
import { bare, inner, isConstant, isOpen, isPointer, isReference, type Term } from '../../../sema/types/terms.ts';
import { argumentsOf } from '../../../sema/types/types.ts';
import { selfOf, temporary, type Value } from '../../../sema/types/values.ts';
import type { Frame } from '../core/frame.ts';
import { callStandard, callStandardMethod, isStandardClass, RANGE_ACCESS } from '../standard/functions.ts';
import { instantiate } from './classes.ts';
import { cast, construct, test } from './construction.ts';
import { asValue, evaluate, evaluateAll } from './expressions.ts';
import { callClosure } from './lambdas.ts';
import { fieldOf, objectOf } from './members.ts';
import { binary, subscript, unary } from './operators.ts';
import { callOverloads } from './overloads.ts';

/** The standard functions that take some types and not others. */
const OVERLOADED = /^(abs|real|imag|conj|norm|arg|a?(sin|cos|tan)h|trunc|signbit|to_\w+)$/;

export function evaluateCall(
  frame: Frame,
  { callee, arguments: written }: Extract<Expression, { callee: Expression }>,
): Value {
  const { at } = callee;
  if (callee.kind === 'name') return callName(frame, callee.name, evaluateAll(frame, written), at);
  if (callee.kind !== 'member') return callValue(frame, evaluate(frame, callee), evaluateAll(frame, written), at);
  const object = objectOf(frame, callee);
  const step = callee.name.steps.at(-1);
  const given = step?.arguments && argumentsOf(frame, step.arguments);
  return callMethod(frame, object, step?.name ?? '', evaluateAll(frame, written), at, given);
}

function callName(frame: Frame, name: Name, values: Value[], at: number): Value {
  const meaning = resolveName(frame, name);
  if (meaning.is === 'type' && !isConstant(meaning.type)) {
    const [only] = values;
    if (only && isReference(meaning.type)) return cast(frame, '', meaning.type, only, at);
    return construct(frame, bare(meaning.type), values, at);
  }
  if (meaning.is === 'outside') return callOutside(frame, meaning, values, at);
  if (meaning.is === 'dependent') return callDependent(frame, meaning, values, at);
  const first = meaning.is === 'entities' ? meaning.entities[0] : undefined;
  if (first && isShownAsLambda(frame, first))
    return frame.gap(values, `it is passed to ${first.name}, whose definition may be for documentation alone`, at);
  if (meaning.is !== 'entities' || first?.kind !== 'function')
    return callValue(frame, asValue(frame, meaning, at), values, at);
  const { owner, given } = meaning;
  const byArguments = name.steps.length === 1 && !name.global && !owner;
  const entities = byArguments
    ? [...new Set([...meaning.entities, ...associatedFunctions(frame, first.name, values)])]
    : meaning.entities;
  const object = owner && frame.self && !isStatic(first) ? selfOf(frame) : undefined;
  const result = callOverloads(frame, { entities, owner, object, given, values, at });
  if (result) return result;
  // A hidden function is a customization point only when it is there to hide others, and takes nothing itself.
  const isOwn = entities.every(
    ({ hidden, declaration }) => hidden && declaration.body && declaration.parameters?.length,
  );
  if (byArguments && !isOwn && values.some(leadsToOpen)) return frame.need('free', first.name, values, at, given);
  return frame.gap(values, `no overload of ${first.name} is sure to take it`, at);
}

/** Branches for documentation show a function object as a lambda with pseudo-code in it. */
function isShownAsLambda({ unit }: Frame, { kind, declaration: { value } }: Entity): boolean {
  return (
    kind === 'variable' && unit.docMacros.length > 0 && value !== undefined && unit.tokens.text[value.start] === '['
  );
}

function callDependent(
  frame: Frame,
  { owner, name, given }: Meaning & { is: 'dependent' },
  values: Value[],
  at: number,
): Value {
  if (isOpen(owner)) {
    const isBase = frame.self && !isStatic(frame.scope) && ancestryOf(frame, frame.self).includes(owner);
    if (isBase) return callMethod(frame, { ...selfOf(frame), type: owner }, name, values, at, given);
    return frame.need('static-method', name, [temporary(owner), ...values], at, given);
  }
  if (owner.name === CHOICE) return callMethod(frame, temporary(owner), name, values, at, given);
  const standard = owner.kind === 'outside' ? callStandardMethod(frame, temporary(owner), name, values, at) : undefined;
  const what = `${owner.entity?.name ?? (owner.name || '…')}::${name}`;
  return standard ?? frame.gap([temporary(owner), ...values], `what ${what} does is not known`, at);
}

function callOutside(frame: Frame, meaning: Meaning & { is: 'outside' }, values: Value[], at: number): Value {
  const { name, given, unqualified } = meaning;
  const word = name.slice(name.lastIndexOf(':') + 1);
  const hasOpen = values.some(leadsToOpen);
  // Standard headers are not read, so their macros stay as they were written.
  if (name === 'assert' && values[0]) {
    test(frame, values[0], at);
    return temporary(frame.terms.void);
  }
  if (isStandardClass(name)) return construct(frame, bare(asType(frame, meaning, at)), values, at);
  // After `using std::sqrt`, a function beside the user's type serves; `std::begin` and its kin call members.
  const isCustomized =
    frame.site === undefined && unqualified && hasOpen && !/^(c?r?(begin|end)|size|move|forward|declval)$/.test(word);
  const standard = isCustomized ? undefined : callStandard(frame, name, given, values, at);
  if (standard) return standard;
  const entities = unqualified ? associatedFunctions(frame, word, values) : [];
  const found = entities.length ? callOverloads(frame, { entities, given, values, at }) : undefined;
  if (found) return found;
  const isUsers = hasOpen && !/^(__|[A-Z_\d]+$)/.test(word);
  if (isUsers && unqualified && !isUnreadOwnName(frame, word, at)) return frame.need('free', word, values, at, given);
  if (isUsers && values.length === 1 && !unqualified && !given) {
    const isStated = name.startsWith('std::') ? OVERLOADED.test(word) : !isUnreadOwnName(frame, name, at);
    // A library's outermost `begin` is the standard's, but that of a part of it may mean something else.
    const [outermost = '', ...rest] = name.replace(/^::/, '').split('::');
    const isOutermost = rest.length === 1 && frame.library.global.members?.has(outermost);
    if (isStated || (RANGE_ACCESS.test(word) && isOutermost)) return frame.need('outside', name, values, at);
  }
  return frame.gap(
    [...values, ...(given ?? []).map(temporary)],
    `it is passed to ${name}, which is outside the library`,
    at,
  );
}

/** Argument-dependent lookup would look beside a type of the user's. */
const leadsToOpen = ({ type }: Value): boolean =>
  isPointer(type) ? bare(inner(type)).kind === 'parameter' && type.mask !== 0 : isOpen(type);

export function callValue(frame: Frame, callee: Value, values: Value[], at: number): Value {
  const { type } = callee;
  if (isOpen(type)) return frame.need('call', '', [callee, ...values], at);
  const closure = frame.analysis.closures.get(type);
  if (closure) return callClosure(frame, closure, values, at);
  if (type.kind === 'class' || type.kind === 'outside') return callMethod(frame, callee, 'operator()', values, at);
  const lost = frame.gap(values, 'it is passed to a function that is not known', at);
  return frame.unknown(lost.type.mask | type.mask);
}

export function callMethod(
  frame: Frame,
  object: Value,
  name: string,
  values: Value[],
  at: number,
  given?: Term[],
): Value {
  const { type } = object;
  if (name.startsWith('~')) return temporary(frame.terms.void);
  if (isOpen(type)) return callOpenMethod(frame, object, name, values, at, given);
  if (type.name === CHOICE)
    return followChoice(frame, type, (branch, one) =>
      callMethod(branch, { ...object, type: one }, name, values, at, given),
    );
  if (type.kind === 'outside') {
    const result = callStandardMethod(frame, object, name, values, at);
    return result ?? frame.gap([object, ...values], `what ${type.name}::${name} does is not known`, at);
  }
  instantiate(frame, type, at);
  const member = findMember(frame, type, name);
  if (member && !member.entities) return callMethod(frame, { ...object, type: member.owner }, name, values, at, given);
  const { entities = [], owner } = member ?? {};
  if (entities[0]?.kind === 'variable') return callValue(frame, fieldOf(frame, object, name, at), values, at);
  const result = callOverloads(frame, { entities, owner, object, given, values, at });
  return result ?? frame.gap([object, ...values], `which ${name} is called depends on the arguments`, at);
}

function callOpenMethod(frame: Frame, object: Value, name: string, values: Value[], at: number, given?: Term[]): Value {
  const sign = /^operator(\W+)$/.exec(name)?.[1];
  const [first] = values;
  if (sign === '()') return callValue(frame, object, values, at);
  if (sign === '[]') return subscript(frame, object, values, at);
  if (sign === '->') return temporary(frame.terms.wrap('pointer', frame.need('arrow', '', [object], at).type));
  if (sign) return first ? binary(frame, sign, object, first, at) : unary(frame, 'prefix', sign, object, at);
  if (name.startsWith('operator ')) return frame.gap([object], 'a conversion is called by its name', at);
  return frame.need('method', name, [object, ...values], at, given);
}
