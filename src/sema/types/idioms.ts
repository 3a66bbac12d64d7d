import type { Name, NameStep } from '../../cpp/expressions/index.ts';
import { enableIfNamed } from '../enable-if.ts';
import type { Context } from './context.ts';
import { asType } from './names.ts';
import { bare, type Term } from './terms.ts';
import { argumentsOf, typeAt } from './types.ts';

/** Reads the forms whose meaning lies in their words, not in their definitions. It tells how many steps that took. */
export function idiomaticType(context: Context, { steps }: Name): { type: Term; steps: number } | undefined {
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index]!;
    if (!step.arguments) continue;
    const next = steps[index + 1]?.name;
    if (next === 'failed')
      return assertedConcept(context, step) ? { type: context.terms.unknown(), steps: steps.length } : undefined;
    const enabler = next === 'type' || step.name.endsWith('_t') ? enableIfNamed(step.name) : undefined;
    if (!enabler) return undefined;
    const [condition, ...rest] = step.arguments;
    if (condition && !enabler.negated) context.onCondition?.(condition);
    const [type = context.terms.void] = argumentsOf(context, rest);
    return {
      type: enabler.lazy
        ? asType(context, { is: 'dependent', owner: context.resolved(type), name: 'type' }, step.at)
        : type,
      steps: index + (enabler.ending === 't' ? 1 : 2),
    };
  }
  return undefined;
}

/** Before C++20, a concept was asserted by naming `requirement<void (*)(Model<T>)>::failed`. */
function assertedConcept(context: Context, { arguments: [argument] = [], at }: NameStep): boolean {
  const parameters = argument && 'type' in argument && argument.type.kind === 'exotic' && argument.type.parameters;
  if (!parameters || context.site !== undefined) return false;
  context.onConceptCheck?.(bare(typeAt(context, parameters)), at);
  return true;
}
