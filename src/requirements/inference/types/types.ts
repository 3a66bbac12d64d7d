import {
  parseTemplateArgument,
  type Name,
  type TemplateArgument,
  type TypeNode,
} from '../../../cpp/expressions/index.ts';
import { bracketsOf } from '../../../cpp/parser/brackets.ts';
import type { Declaration, ParameterSyntax } from '../../../cpp/syntax.ts';
import type { Span } from '../../../cpp/unit.ts';
import type { Frame } from '../core/frame.ts';
import { expand } from '../core/packs.ts';
import { phraseOf } from '../core/phrases.ts';
import { bare, FUNCTION_TYPE, type Term } from '../core/terms.ts';
import { typeOfValue } from '../core/values.ts';
import { asValue, evaluate, evaluateConstant, requireConstant } from '../values/expressions.ts';
import { asType, resolveName } from './names.ts';

/** Gives the type that `auto` stands for. */
export type Deducer = (constraint: Name | undefined) => Term;

export function typeOf(frame: Frame, node: TypeNode | undefined, deduce?: Deducer): Term {
  const { terms, analysis } = frame;
  if (!node) return terms.unknown();
  switch (node.kind) {
    case 'builtin':
      return terms.outside(node.name);
    case 'auto':
      return deduce?.(node.constraint) ?? terms.unknown();
    case 'named': {
      if (!analysis.enter()) return terms.unknown(frame.mask);
      const type = asType(frame, resolveName(frame, node.name), node.name.end - 1);
      analysis.leave();
      return type;
    }
    case 'decltype': {
      const { operand } = node;
      if (operand.kind !== 'name') return typeOfValue(terms, evaluate(frame, operand));
      const meaning = resolveName(frame, operand.name);
      if (meaning.is === 'value') return meaning.declared ?? typeOfValue(terms, meaning.value);
      return asValue(frame, meaning, operand.at).type;
    }
    case 'exotic':
      return functionType(frame, node) ?? terms.unknown(typeOf(frame.muted(), node.of).mask);
    default:
      return terms.wrap(node.kind, typeOf(frame, node.of, deduce));
  }
}

/** `R(A, B)`, but no pointer to such a function. */
function functionType(frame: Frame, { of, parameters }: TypeNode & { kind: 'exotic' }): Term | undefined {
  const { unit } = frame;
  if (!parameters || frame.site !== undefined || unit.tokens.text[parameters.start - 2] === ')') return undefined;
  const taken = bracketsOf(unit)
    .split(parameters)
    .map((span) => parseTemplateArgument(unit, span));
  return frame.terms.outside(FUNCTION_TYPE, [typeOf(frame, of), ...argumentsOf(frame, taken)]);
}

/** The type that a span of the library spells. */
export function typeAt(frame: Frame, span: Span | undefined, deduce?: Deducer): Term {
  return typeOf(frame, span && frame.analysis.typeAt(span), deduce);
}

/** The type of a parameter, a variable or a typedef, with what follows its name. */
export function declaredType(frame: Frame, declared: Declaration | ParameterSyntax, deduce?: Deducer): Term {
  const { text } = frame.unit.tokens;
  const { start = 0, end = 0 } = declared.type ?? {};
  if (declared.suffix && text[end - 2] === '(' && text[end - 1] === '&' && text[declared.suffix.start + 1] === '[') {
    const element = typeAt(frame, { start, end: end - 2 }, deduce);
    return frame.terms.wrap('lvalue-reference', frame.terms.wrap('array', element));
  }
  let type = typeAt(frame, declared.type, deduce);
  const marks = 'declarator' in declared ? declared.declarator : undefined;
  for (let at = marks?.start ?? 0; at < (marks?.end ?? 0); at++) {
    if (text[at] === '*') type = frame.terms.wrap('pointer', type);
    else if (text[at] === '&') type = frame.terms.wrap('lvalue-reference', type);
  }
  const { suffix } = declared;
  if (!suffix) return type;
  if (text[suffix.start] !== '[') return frame.terms.unknown(type.mask);
  if (suffix.end - suffix.start > 2)
    evaluateConstant(frame, frame.analysis.expressionAt({ start: suffix.start + 1, end: suffix.end - 1 }));
  return frame.terms.wrap('array', type);
}

export function hasAuto(node: TypeNode | undefined): boolean {
  return node !== undefined && (node.kind === 'auto' || ('of' in node && hasAuto(node.of)));
}

/** Template arguments, with their packs expanded. */
export function argumentsOf(frame: Frame, written: readonly (TemplateArgument | undefined)[]): Term[] {
  const given: Term[] = [];
  for (const argument of written) {
    if (!argument) given.push(frame.terms.unknown(frame.mask));
    else if (argument.pack) given.push(...expand(frame, (element) => argumentOf(element, argument)));
    else given.push(argumentOf(frame, argument));
  }
  return given;
}

function argumentOf(frame: Frame, argument: TemplateArgument): Term {
  if ('value' in argument) {
    evaluateConstant(frame, argument.value);
    return phraseOf(frame, argument);
  }
  const { type, start } = argument;
  const { text } = frame.unit.tokens;
  if (
    type.kind === 'exotic' &&
    type.of.kind === 'named' &&
    text[start] !== 'typename' &&
    type.of.name.steps.length > 1
  ) {
    // `T::size()` is a call, since a type would need `typename`.
    evaluateConstant(frame, frame.analysis.expressionAt(argument));
    return phraseOf(frame, argument);
  }
  if (type.kind !== 'named' || text[start] === 'typename') return typeOf(frame, type);
  if (!frame.analysis.enter()) return frame.terms.unknown(frame.mask);
  const meaning = resolveName(frame, type.name);
  frame.analysis.leave();
  const at = type.name.end - 1;
  const isValue = meaning.is === 'outside' ? meaning.name.endsWith('_v') : meaning.is !== 'type';
  if (!isValue) return asType(frame, meaning, at);
  if (meaning.is === 'dependent' && text[at - 1] === 'template')
    return frame.gap(bare(meaning.owner).mask, `its member template ${meaning.name} is passed on`, at).type;
  requireConstant(frame, asValue(frame, meaning, at), at);
  return phraseOf(frame, argument);
}
