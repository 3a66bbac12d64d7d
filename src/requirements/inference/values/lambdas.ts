import type { Lambda } from '../../../cpp/expressions/index.ts';
import { deducedType, hasAuto, typeOf } from '../../../sema/types/types.ts';
import { temporary, valueOfType, variableOfType, type Value } from '../../../sema/types/values.ts';
import type { Closure, Frame, Returns } from '../core/frame.ts';
import { initialize, transfer } from './construction.ts';
import { run } from './statements.ts';
import { bindVariable, declareVariable } from './variables.ts';

/** Reads the body at once, for what it needs of its captures. A generic lambda is read again at each call. */
export function evaluateLambda(outer: Frame, lambda: Lambda): Value {
  const frame = outer.fork();
  for (const name of lambda.copied) {
    const binding = frame.names.get(name);
    if (binding?.is === 'value') transfer(frame, binding.value, lambda.at);
  }
  for (const capture of lambda.captures) declareVariable(frame, capture);
  for (const name of lambda.templateParameters) frame.names.set(name, { is: 'type', type: frame.terms.unknown() });
  const result = runLambda(frame.fork(), lambda, [], lambda.at);
  const type = frame.terms.closure(isGeneric(lambda) ? frame.mask : result.type.mask);
  frame.analysis.closures.set(type, { lambda, frame, result, isRunning: false });
  return temporary(type);
}

const isGeneric = ({ parameters }: Lambda): boolean => parameters.some(({ type }) => hasAuto(type));

export function callClosure(caller: Frame, closure: Closure, values: Value[], at: number): Value {
  const { lambda, frame: home, result } = closure;
  const frame = Object.assign(home.fork(), {
    needs: caller.needs,
    condition: caller.condition,
    unlisted: caller.unlisted,
  });
  if (!isGeneric(lambda) || closure.isRunning) {
    passArguments(frame, lambda, values, at, caller);
    return result;
  }
  closure.isRunning = true;
  const value = runLambda(frame, lambda, values, at, caller);
  closure.isRunning = false;
  return value;
}

function passArguments(frame: Frame, lambda: Lambda, values: Value[], at: number, caller: Frame): void {
  lambda.parameters.forEach((parameter, index) => {
    const passed = parameter.pack && values.length ? values.slice(index) : [values[index] ?? frame.unknown()];
    const types = passed.map((value) => {
      const type = hasAuto(parameter.type) ? deducedType(frame, parameter.type, value) : typeOf(frame, parameter.type);
      if (values.length) initialize(caller, type, value, at);
      return type;
    });
    if (parameter.pack)
      frame.names.set(parameter.name, { is: 'values', values: types.map((type) => variableOfType(type)) });
    else bindVariable(frame, parameter, types[0]!);
  });
}

export function runLambda(frame: Frame, lambda: Lambda, values: Value[], at: number, caller = frame): Value {
  passArguments(frame, lambda, values, at, caller);
  const written = lambda.returns;
  const returns: Returns =
    written && !hasAuto(written)
      ? { declared: typeOf(frame, written) }
      : { forwards: written ? written.kind !== 'auto' : frame.site !== undefined };
  frame.returns = returns;
  run(frame, lambda.body);
  return returns.declared ? valueOfType(returns.declared) : (returns.first ?? temporary(frame.terms.void));
}
