import type { Declaration, ParameterSyntax } from '../../cpp/syntax.ts';
import type { Span, TranslationUnit } from '../../cpp/unit.ts';
import type { Entity } from '../library.ts';
import type { Context } from '../types/context.ts';
import { holesFor } from '../types/specializations.ts';
import { contextInside } from '../types/templates.ts';
import { decayed, type Term } from '../types/terms.ts';
import { declaredType } from '../types/types.ts';

/** A function's parameter types, with a hole for each template parameter and each `auto`. */
export interface Patterns {
  types: Term[];
  holes: number;
  /** Something in its signature may take it out of overload resolution. */
  constrained: boolean;
}

const CONSTRAINING = /^(requires|decltype|\w*(en|dis)able_if\w*|void_t)$/;

export function patternsOf(context: Context, entity: Entity, owner: Term | undefined): Patterns | undefined {
  return context.evaluator.fact(context.terms.key('patterns', entity, owner), () => {
    const { declaration } = entity;
    const own = holesFor(context, entity);
    const inside = contextInside(context, entity, owner, own);
    let holes = own.length;
    const types = passedParameters(context.unit, entity).map((parameter) =>
      decayed(
        context.terms,
        declaredType(inside, parameter, () => context.terms.hole(holes++, parameter.pack)),
      ),
    );
    return { types, holes, constrained: isConstrained(context, declaration) };
  });
}

export function isConstrained(
  context: Context,
  { template, span, at, members, parameters, body, initializers, type, trailingReturn }: Declaration,
): boolean {
  if (template?.parameters.some((parameter) => parameter.constraint ?? (parameter.default && !parameter.name)))
    return true;
  // A nested type of a trait, as the return type, is how a library's own `enable_if` looks.
  const { text } = context.unit.tokens;
  if (template && [type, trailingReturn].some((one) => one && text[one.end - 1] === 'type')) return true;
  const head = { start: span.start, end: members ? at : ((initializers ?? body)?.start ?? span.end) };
  const hasConstrainedAuto = parameters?.some(({ type: { start, end } }) =>
    text.slice(start + 1, end).some((word, index) => word === 'auto' && text[start + index] !== 'const'),
  );
  if (hasConstrainedAuto) return true;
  return holdsWord(context, head, (word) => CONSTRAINING.test(word));
}

function holdsWord({ library }: Context, span: Span | undefined, matches: (word: string) => boolean): boolean {
  const { text } = library.unit.tokens;
  for (let at = span?.start ?? 0; at < (span?.end ?? 0); at++) if (matches(text[at] ?? '')) return true;
  return false;
}

export function isConstMember({ library }: Context, { declaration: { qualifiers } }: Entity): boolean {
  return qualifiers !== undefined && library.unit.tokens.text[qualifiers.start] === 'const';
}

/** `this Self&& self` */
export function hasObjectParameter({ tokens }: TranslationUnit, { declaration: { parameters } }: Entity): boolean {
  return !!parameters?.[0] && tokens.text[parameters[0].type.start] === 'this';
}

/** Those that the arguments of a call go to. */
export function passedParameters(unit: TranslationUnit, entity: Entity): ParameterSyntax[] {
  const { parameters = [] } = entity.declaration;
  return hasObjectParameter(unit, entity) ? parameters.slice(1) : parameters;
}

export function isVariadic({ tokens }: TranslationUnit, { pack, type }: ParameterSyntax): boolean {
  return pack || tokens.text[type.end - 1] === '...';
}
