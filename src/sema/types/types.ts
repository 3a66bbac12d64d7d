import type { Name, TemplateArgument, TypeNode } from '../../cpp/expressions/index.ts';
import { bracketsOf } from '../../cpp/parser/brackets.ts';
import type { Declaration, ParameterSyntax } from '../../cpp/syntax.ts';
import type { Span } from '../../cpp/unit.ts';
import type { Context } from './context.ts';
import { asType, resolveName } from './names.ts';
import { expand } from './packs.ts';
import { phraseOf } from './phrases.ts';
import { bare, FUNCTION_TYPE, isOpen, isPointer, type Term } from './terms.ts';
import { objectType, typeOfValue, type Value } from './values.ts';

/** Gives the type that `auto` stands for. */
export type Deducer = (constraint: Name | undefined) => Term;

export function typeOf(context: Context, node: TypeNode | undefined, deduce?: Deducer): Term {
  const { terms, evaluator } = context;
  if (!node) return terms.unknown();
  switch (node.kind) {
    case 'builtin':
      return terms.outside(builtinName(node.name));
    case 'auto':
      return deduce?.(node.constraint) ?? terms.unknown();
    case 'named': {
      if (!evaluator.enter()) return terms.unknown(context.mask);
      const type = asType(context, resolveName(context, node.name, true), node.name.end - 1);
      evaluator.leave();
      return type;
    }
    case 'decltype': {
      const { operand } = node;
      if (operand.kind !== 'name') return typeOfValue(terms, context.valueOf(operand));
      const meaning = resolveName(context, operand.name);
      if (meaning.is === 'value') return meaning.declared ?? typeOfValue(terms, meaning.value);
      return context.valueNamed(meaning, operand.at).type;
    }
    case 'exotic':
      return functionType(context, node) ?? terms.unknown(typeOf(context.muted(), node.of).mask);
    default:
      return terms.wrap(node.kind, typeOf(context, node.of, deduce));
  }
}

/** `R(A, B)` or `R (*)(A, B)`, but no pointer to a member. */
function functionType(context: Context, { of, parameters }: TypeNode & { kind: 'exotic' }): Term | undefined {
  const { unit, terms } = context;
  if (!parameters || context.site !== undefined) return undefined;
  const declarator = unit.tokens.text.slice(parameters.start - 4, parameters.start - 1).join('');
  const isPointer = declarator === '(*)' && context.readsFunctionPointers;
  if (unit.tokens.text[parameters.start - 2] === ')' && !isPointer) return undefined;
  const type = functionOf(context, typeOf(context, of), parameters);
  return isPointer ? terms.wrap('pointer', type) : type;
}

function functionOf(context: Context, result: Term, parameters: Span): Term {
  const taken = argumentsOf(context, context.evaluator.argumentsAt(parameters, context.unit));
  return context.terms.outside(FUNCTION_TYPE, [result, ...taken.filter((type) => type !== context.terms.void)]);
}

/** The type that a span of the library spells. */
export function typeAt(context: Context, span: Span | undefined, deduce?: Deducer): Term {
  return typeOf(context, span && context.evaluator.typeAt(span, context.unit), deduce);
}

/** The type of a parameter, a variable or a typedef, with what follows its name. */
export function declaredType(context: Context, declared: Declaration | ParameterSyntax, deduce?: Deducer): Term {
  const { text } = context.unit.tokens;
  const { start = 0, end = 0 } = declared.type ?? {};
  if (declared.suffix && text[end - 2] === '(' && text[end - 1] === '&' && text[declared.suffix.start + 1] === '[') {
    const element = typeAt(context, { start, end: end - 2 }, deduce);
    return context.terms.wrap('lvalue-reference', context.terms.wrap('array', element));
  }
  if (
    declared.suffix &&
    context.readsFunctionPointers &&
    text[end - 2] === '(' &&
    text[end - 1] === '*' &&
    text[declared.suffix.start + 1] === '('
  ) {
    const parameters = bracketsOf(context.unit).inside(declared.suffix.start + 1);
    return context.terms.wrap('pointer', functionOf(context, typeAt(context, { start, end: end - 2 }), parameters));
  }
  let type = typeAt(context, declared.type, deduce);
  const marks = 'declarator' in declared ? declared.declarator : undefined;
  for (let at = marks?.start ?? 0; at < (marks?.end ?? 0); at++) {
    if (text[at] === '*') type = context.terms.wrap('pointer', type);
    else if (text[at] === '&') type = context.terms.wrap('lvalue-reference', type);
  }
  const { suffix } = declared;
  if (!suffix) return type;
  if (text[suffix.start] !== '[') return context.terms.unknown(type.mask);
  if (suffix.end - suffix.start > 2)
    context.onConstant?.(
      context.evaluator.expressionAt({ start: suffix.start + 1, end: suffix.end - 1 }),
      suffix.start,
    );
  return context.terms.wrap('array', type);
}

export function hasAuto(node: TypeNode | undefined): boolean {
  return node !== undefined && (node.kind === 'auto' || ('of' in node && hasAuto(node.of)));
}

/** Template arguments, with their packs expanded. */
export function argumentsOf(context: Context, written: readonly (TemplateArgument | undefined)[]): Term[] {
  const given: Term[] = [];
  for (const argument of written) {
    const deferred = argument && context.defer?.(argument);
    if (deferred || !argument) given.push(deferred ?? context.terms.unknown(context.mask));
    else if (argument.pack) given.push(...expand(context, (element) => argumentOf(element, argument)));
    else given.push(argumentOf(context, argument));
  }
  return given;
}

export function argumentOf(context: Context, argument: TemplateArgument): Term {
  if ('value' in argument) {
    context.onConstant?.(argument.value, argument.start);
    return phraseOf(context, argument);
  }
  const { type, start } = argument;
  const { text } = context.unit.tokens;
  if (
    type.kind === 'exotic' &&
    type.of.kind === 'named' &&
    text[start] !== 'typename' &&
    type.of.name.steps.length > 1
  ) {
    // `T::size()` is a call, since a type would need `typename`.
    context.onConstant?.(context.evaluator.expressionAt(argument), start);
    return phraseOf(context, argument);
  }
  if (type.kind !== 'named' || text[start] === 'typename') return typeOf(context, type);
  if (!context.evaluator.enter()) return context.terms.unknown(context.mask);
  const meaning = resolveName(context, type.name);
  context.evaluator.leave();
  const at = type.name.end - 1;
  const isValue = meaning.is === 'outside' ? meaning.name.endsWith('_v') : meaning.is !== 'type';
  if (!isValue) return asType(context, meaning, at);
  if (meaning.is === 'dependent' && text[at - 1] === 'template')
    return context.lostType(bare(meaning.owner).mask, `its member template ${meaning.name} is passed on`, at);
  context.onConstant?.(meaning, at);
  return phraseOf(context, argument);
}

/** One name for each built-in type: `long int` and `signed long` are `long`. */
function builtinName(written: string): string {
  if (written !== 'signed' && !written.includes(' ')) return written;
  const words = written.split(' ');
  const implied = words.includes('char') ? /^$/ : /^(int|signed)$/;
  const order = (word: string): number => ['long', 'short', 'signed', 'unsigned'].indexOf(word);
  return (
    words
      .filter((word) => !implied.test(word))
      .sort((one, other) => order(other) - order(one))
      .join(' ') || 'int'
  );
}

/** The type that a declaration with `auto` takes from its initializer. */
export function deducedType(context: Context, node: TypeNode, value: Value): Term {
  const { terms } = context;
  if (node.kind === 'rvalue-reference' && node.of.kind === 'auto') return typeOfValue(terms, value);
  const referred = node.kind === 'lvalue-reference' || node.kind === 'rvalue-reference' ? node.of : node;
  const pointed = referred.kind === 'pointer' || (referred.kind === 'const' && referred.of.kind === 'pointer');
  if (pointed) return isPointer(value.type) || isOpen(value.type) ? value.type : terms.unknown(value.type.mask);
  return typeOf(context, node, () => (referred === node ? value.type : objectType(terms, value)));
}
