import { followBoth, sidesOf } from '../core/conditions.ts';
import type { Statement } from '../../../cpp/expressions/index.ts';
import { findMember } from '../../../sema/types/classes.ts';
import { phraseOf } from '../../../sema/types/phrases.ts';
import { bare, inner, isOpen, isPointer, isReference } from '../../../sema/types/terms.ts';
import { deducedType, hasAuto, typeOf } from '../../../sema/types/types.ts';
import { temporary, variableOfType, type Value } from '../../../sema/types/values.ts';
import type { Frame } from '../core/frame.ts';
import { callMethod } from './calls.ts';
import { requireAssertion } from './constraints.ts';
import { discard, initialize, test } from './construction.ts';
import { evaluate, requireConstant, unreadable } from './expressions.ts';
import { binary, unary } from './operators.ts';
import { bindVariable, declareVariable } from './variables.ts';

type Of<Kind> = Statement & { kind: Kind };

export function run(frame: Frame, statement: Statement | undefined): void {
  if (!statement) return;
  if (!frame.analysis.enter())
    return void frame.gap(frame.mask, 'the body is too long to follow', frame.scope.declaration.at);
  runEntered(frame, statement);
  frame.analysis.leave();
}

function runEntered(frame: Frame, statement: Statement): void {
  switch (statement.kind) {
    case 'block': {
      const inside = statement.transparent ? frame : frame.fork();
      for (const one of statement.statements) run(inside, one);
      return;
    }
    case 'expression':
      return discard(frame, evaluate(frame, statement.expression), statement.expression.at);
    case 'variables':
      for (const variable of statement.variables) declareVariable(frame, variable, statement.constant);
      return;
    case 'alias':
      return frame.names.set(statement.name, { is: 'type', type: typeOf(frame, statement.type) });
    case 'using': {
      const path = [...(statement.name.global ? [''] : []), ...statement.name.steps.map(({ name }) => name)];
      return statement.directive ? undefined : frame.names.set(path.at(-1), { is: 'used', path });
    }
    case 'assert':
      return requireAssertion(frame, statement.condition, statement.span, statement.at);
    case 'return':
      return statement.value && giveBack(frame, evaluate(frame, statement.value), statement.at);
    case 'if':
      return runIf(frame.fork(), statement);
    case 'loop':
    case 'switch':
      return runLoop(frame.fork(), statement);
    case 'range-for':
      return runRangeFor(frame.fork(), statement);
    case 'try':
      run(frame, statement.body);
      for (const { variable, body } of statement.handlers) {
        const handler = frame.fork();
        if (variable) bindVariable(handler, variable, typeOf(handler, variable.type));
        run(handler, body);
      }
      return;
    case 'local-type':
      return frame.names.set(statement.name, {
        is: 'type',
        type: unreadable(frame, statement.span, 'it is used in a local class').type,
      });
    case 'unparsed':
      unreadable(frame, statement);
  }
}

function giveBack(frame: Frame, value: Value, at: number): void {
  const { returns } = frame;
  if (!returns) return;
  const target = returns.declared ?? (returns.forwards ? undefined : value.type);
  const moves = value.local && target && !isReference(target);
  if (target === frame.terms.void) return discard(frame, value, at);
  if (target) initialize(frame, target, moves ? { ...value, category: 'xvalue' } : value, at);
  const given = returns.forwards ? { ...value, local: false } : temporary(value.type);
  // Branches of `if constexpr` may give different types.
  const differs = returns.first && frame.condition && returns.first.type !== value.type;
  returns.first = differs ? frame.unknown(frame.mask) : (returns.first ?? given);
}

function runCondition(frame: Frame, condition: Statement | undefined): { value: Value; at: number } | undefined {
  if (condition?.kind === 'expression')
    return { value: evaluate(frame, condition.expression), at: condition.expression.at };
  const variable = condition?.kind === 'variables' ? condition.variables[0] : undefined;
  if (variable) return { value: declareVariable(frame, variable), at: variable.at };
  run(frame, condition);
  return undefined;
}

function runIf(frame: Frame, statement: Of<'if'>): void {
  run(frame, statement.setup);
  const tested = runCondition(frame, statement.condition);
  if (tested) test(frame, tested.value, tested.at);
  const take = (branch: Frame, holds: boolean): void => run(branch, holds ? statement.whenTrue : statement.whenFalse);
  if (!statement.constexpr) return [true, false].forEach((holds) => take(frame.fork(), holds));
  if (tested) requireConstant(frame, tested.value, tested.at);
  const sides = sidesOf(frame, phraseOf(frame, statement.span), statement.setup ? undefined : statement.span);
  if (typeof sides === 'boolean') take(frame, sides);
  else followBoth(frame, sides, take);
}

function runLoop(frame: Frame, statement: Of<'loop' | 'switch'>): void {
  run(frame, statement.setup);
  const tested = runCondition(frame, statement.condition);
  if (tested && statement.kind === 'loop') test(frame, tested.value, tested.at);
  else if (tested && isOpen(tested.value.type)) initialize(frame, frame.terms.int, tested.value, tested.at);
  if (statement.step) discard(frame, evaluate(frame, statement.step), statement.step.at);
  run(frame, statement.body);
}

function runRangeFor(frame: Frame, { setup, variable, range, body, at }: Of<'range-for'>): void {
  run(frame, setup);
  const element = elementOfRange(frame, evaluate(frame, range), at);
  const type = hasAuto(variable.type) ? deducedType(frame, variable.type, element) : typeOf(frame, variable.type);
  initialize(frame, type, element, at);
  bindVariable(frame, variable, type);
  run(frame, body);
}

export function elementOfRange(frame: Frame, range: Value, at: number): Value {
  const { type } = range;
  if (range.items) return { ...(range.items[0] ?? frame.unknown()), constant: true, category: 'lvalue' };
  if (isOpen(type)) return frame.need('iterate', '', [range], at);
  if (isPointer(type))
    return { ...variableOfType(inner(type)), constant: range.constant || inner(type) !== bare(inner(type)) };
  if (!type.mask || (type.kind === 'class' && !findMember(frame, type, 'begin')))
    return frame.gap([range], 'it is iterated by free functions', at);
  const iterator = variableOfType(callMethod(frame, range, 'begin', [], at).type);
  test(frame, binary(frame, '!=', iterator, variableOfType(callMethod(frame, range, 'end', [], at).type), at), at);
  unary(frame, 'prefix', '++', iterator, at);
  return unary(frame, 'prefix', '*', iterator, at);
}
