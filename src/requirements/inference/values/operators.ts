import { associatedFunctions } from '../../../sema/overloads/argument-lookup.ts';
import { findMember } from '../../../sema/types/classes.ts';
import { bare, inner, isArithmetic, isOpen, isPointer, isSame, type Term } from '../../../sema/types/terms.ts';
import {
  isResult,
  maskOfValues,
  objectType,
  temporary,
  variableOfType,
  type Value,
} from '../../../sema/types/values.ts';
import type { Frame } from '../core/frame.ts';
import { callStandardMethod, heldBy } from '../standard/functions.ts';
import { callMethod } from './calls.ts';
import { initialize, partsOfClass, test, transfer } from './construction.ts';
import { callOverloads } from './overloads.ts';

export const isComparison = (operator: string): boolean => /^([<>]=?|[=!]=)$/.test(operator);
export const isAssignment = (operator: string): boolean => operator.endsWith('=') && !isComparison(operator);
export const isStream = ({ kind, name }: Term): boolean => kind === 'outside' && /^std::\w*stream$/.test(name);

/** By custom, an iterator or an index does. */
export const givesReference = ({ action, name }: Term): boolean =>
  action === 'subscript' || action === 'iterate' || (action === 'prefix' && name === '*');

export const isText = (type: Term): boolean =>
  type.name === 'std::string' || (isPointer(type) && bare(inner(type)).name === 'char');

export function unary(frame: Frame, place: 'prefix' | 'postfix', operator: string, operand: Value, at: number): Value {
  const { terms } = frame;
  const { type } = operand;
  if (operator === '&' && isResult(operand)) frame.need('lvalue', '', [operand], at);
  if (operator === '&') return temporary(terms.wrap('pointer', objectType(terms, operand)));
  if (operator === 'throw') transfer(frame, operand, at);
  if (operator === 'throw' || operator === 'delete') return temporary(terms.void);
  if (operator.startsWith('co_')) return frame.gap([operand], 'it is used in a coroutine', at);
  if (operator === '!' && type.kind !== 'class') {
    test(frame, operand, at);
    return temporary(terms.bool);
  }
  if (isOpen(type)) return frame.need(place, operator, [operand], at);
  if (operator === '*' && isPointer(type)) return variableOfType(inner(type));
  if (isPointer(type) || isArithmetic(type))
    return place === 'prefix' && operator.length === 2 ? operand : temporary(type);
  const values = place === 'postfix' ? [temporary(terms.int)] : [];
  return overloaded(frame, operator, operand, values, at) ?? lose(frame, operator, [operand], at);
}

export function subscript(frame: Frame, object: Value, values: Value[], at: number): Value {
  if (isOpen(object.type)) return frame.need('subscript', '', [object, ...values], at);
  if (!isPointer(object.type)) return callMethod(frame, object, 'operator[]', values, at);
  for (const value of values) initialize(frame, frame.terms.size, value, at);
  return variableOfType(inner(object.type));
}

export function binary(frame: Frame, operator: string, left: Value, right: Value, at: number): Value {
  const { terms } = frame;
  const both = [left, right];
  const hasClass = left.type.kind === 'class' || right.type.kind === 'class';
  const found = hasClass && maskOfValues(both) ? overloaded(frame, operator, left, [right], at) : undefined;
  if (found) return found;
  if (operator === '&&' || operator === '||') {
    for (const value of both) test(frame, value, at);
    return temporary(terms.bool);
  }
  if (operator === '=') return assign(frame, left, right, at);
  if (operator === '+=' && left.type.name === 'std::string' && isResult(right))
    initialize(frame.stated(), left.type, right, at);
  if (operator.endsWith('*') && operator.length > 1)
    return frame.gap(both, 'a pointer to a member is applied to it', at);
  const text = both.find(({ type }) => type.name === 'std::string');
  if (text && operator === '+' && !maskOfValues(both)) return temporary(text.type);
  // What is added to text may be a string as well as an offset.
  if (
    isPointer(left.type) &&
    /^[-+]=?$/.test(operator) &&
    !isPointer(right.type) &&
    !(isText(left.type) && isOpen(right.type))
  ) {
    initialize(frame, terms.outside('std::ptrdiff_t'), right, at);
    return isAssignment(operator) ? left : temporary(left.type);
  }
  if (left.type.kind === 'unknown' || right.type.kind === 'unknown') {
    const lost = frame.gap(both, `the other operand of ${operator} has a type that is not known`, at);
    return isStream(left.type) ? left : lost;
  }
  if (isOpen(left.type) || isOpen(right.type)) {
    const result = frame.need('binary', operator, both, at);
    return isStream(left.type) ? left : result;
  }
  if (isStream(left.type) || (isAssignment(operator) && !left.type.mask)) return left;
  if (both.every(({ type }) => isPointer(type) || isArithmetic(type) || !type.mask))
    return builtin(frame, operator, left, right);
  return overloaded(frame, operator, left, [right], at) ?? lose(frame, operator, both, at);
}

function builtin(frame: Frame, operator: string, left: Value, right: Value): Value {
  if (isComparison(operator)) return temporary(frame.terms.bool);
  if (isPointer(left.type) && isPointer(right.type)) return temporary(frame.terms.outside('std::ptrdiff_t'));
  if (isPointer(right.type)) return temporary(right.type);
  if (!isArithmetic(left.type) || !isArithmetic(right.type)) return frame.unknown();
  const rank = ({ name }: Term): number =>
    ['double', 'float', '_t', 'long', 'unsigned', ''].findIndex((word) => name.includes(word));
  const wider = rank(right.type) < rank(left.type) ? right.type : left.type;
  return temporary(/^(bool|char|short)$/.test(wider.name) ? frame.terms.int : wider);
}

function assign(frame: Frame, left: Value, right: Value, at: number): Value {
  const { type } = left;
  const source = right.items && isOpen(type) ? temporary(type) : right;
  if (source !== right) initialize(frame, type, right, at);
  if (source.type.kind === 'unknown' && isOpen(type)) {
    frame.stated().need('binary', '=', [left, source], at);
    return frame.gap([left], 'it is assigned a value of unknown type', at);
  }
  const isRvalue =
    source.moved === true || (source.category !== 'lvalue' && !(givesReference(source.type) && isResult(source)));
  const moves = source.type === type && isRvalue && !source.constant;
  if (isOpen(type)) return frame.need(moves ? 'move-assign' : 'binary', '=', [left, source], at);
  if (!isSame(type, source.type)) initialize(frame, type, source, at);
  else if (type.mask && frame.analysis.enter()) {
    const parts = type.kind === 'class' ? partsOfClass(frame, type, at) : heldBy(type);
    for (const part of parts) assign(frame, variableOfType(part), { ...source, type: bare(part) }, at);
    frame.analysis.leave();
  }
  return left;
}

/** An operator of one of the library's classes, or of a standard one. */
function overloaded(frame: Frame, operator: string, object: Value, values: Value[], at: number): Value | undefined {
  const name = `operator${operator}`;
  if (object.type.kind === 'outside' && object.type.mask) return callStandardMethod(frame, object, name, values, at);
  const { entities, owner } = findMember(frame, object.type, name) ?? {};
  const asMember = entities && callOverloads(frame, { entities, owner, object, values, at });
  if (asMember || operator === '=') return asMember;
  const all = [object, ...values];
  return callOverloads(frame, { entities: associatedFunctions(frame, name, all), values: all, at });
}

const lose = (frame: Frame, operator: string, values: Value[], at: number): Value =>
  frame.gap(values, `which operator${operator} is called depends on the arguments`, at);
