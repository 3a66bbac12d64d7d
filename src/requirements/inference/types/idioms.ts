import type { Name, NameStep } from '../../../cpp/expressions/index.ts';
import type { Frame } from '../core/frame.ts';
import { bare, type Term } from '../core/terms.ts';
import { requireArgument } from '../values/constraints.ts';
import { checkConcept } from './classes.ts';
import { argumentsOf, typeAt } from './types.ts';
import { asType } from './names.ts';

const ENABLER = /^_*(lazy_)?(en|dis)able_if(_c|_t)?$/;

/** Reads the forms whose meaning lies in their words, not in their definitions. It tells how many steps that took. */
export function idiomaticType(frame: Frame, { steps }: Name): { type: Term; steps: number } | undefined {
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index]!;
    if (!step.arguments) continue;
    const next = steps[index + 1]?.name;
    if (next === 'failed')
      return assertedConcept(frame, step) ? { type: frame.terms.unknown(), steps: steps.length } : undefined;
    const enabler = next === 'type' || step.name.endsWith('_t') ? ENABLER.exec(step.name) : null;
    if (!enabler) return undefined;
    const [condition, ...rest] = step.arguments;
    if (condition && enabler[2] === 'en' && frame.analysis.readsConstraints) requireArgument(frame.stated(), condition);
    const [type = frame.terms.void] = argumentsOf(frame, rest);
    return {
      type: enabler[1] ? asType(frame, { is: 'dependent', owner: type, name: 'type' }, step.at) : type,
      steps: index + (enabler[3] === '_t' ? 1 : 2),
    };
  }
  return undefined;
}

/** Before C++20, a concept was asserted by naming `requirement<void (*)(Model<T>)>::failed`. */
function assertedConcept(frame: Frame, { arguments: [argument] = [], at }: NameStep): boolean {
  const parameters = argument && 'type' in argument && argument.type.kind === 'exotic' && argument.type.parameters;
  if (!parameters || frame.site !== undefined) return false;
  checkConcept(frame, bare(typeAt(frame, parameters)), at);
  return true;
}
