import type { Expression } from '../../../cpp/expressions/index.ts';
import type { Span } from '../../../cpp/unit.ts';
import { isStatic } from '../../../sema/types/classes.ts';
import { literalType } from '../../../sema/types/literals.ts';
import { resolveName, type Meaning } from '../../../sema/types/names.ts';
import { expand } from '../../../sema/types/packs.ts';
import { bare, Holds, isConstant, isOpen, maskOf } from '../../../sema/types/terms.ts';
import { argumentsOf, typeOf } from '../../../sema/types/types.ts';
import { isResult, maskOfValues, selfOf, temporary, variableOfType, type Value } from '../../../sema/types/values.ts';
import type { Frame } from '../core/frame.ts';
import { standardValue } from '../standard/functions.ts';
import { evaluateCall } from './calls.ts';
import { cast, construct, discard, initialize, test } from './construction.ts';
import { evaluateLambda } from './lambdas.ts';
import { fieldOf, objectOf } from './members.ts';
import { binary, subscript, unary } from './operators.ts';
import { variableType } from './variables.ts';

type Of<Kind> = Expression & { kind: Kind };

/** Records what an expression needs, and tells what is known of its value. */
export function evaluate(frame: Frame, node: Expression): Value {
  if (!frame.analysis.enter())
    return frame.gap(frame.mask, 'the body is too long to follow', frame.scope.declaration.at);
  const value = evaluateEntered(frame, node);
  frame.analysis.leave();
  return value;
}

export function evaluateAll(frame: Frame, nodes: readonly Expression[]): Value[] {
  const values: Value[] = [];
  for (const node of nodes) {
    if (node.kind !== 'expansion') values.push(evaluate(frame, node));
    else
      for (const value of expand(frame, (element) => evaluate(element, node.pattern)))
        values.push(value.type.flags & Holds.Pack ? { ...value, expanded: true } : value);
  }
  return values;
}

export function evaluateConstant(frame: Frame, node: Expression): void {
  if (frame.mask) requireConstant(frame, evaluate(frame, node), node.at);
}

export function requireConstant(frame: Frame, value: Value, at: number): void {
  if (isOpen(value.type) && value.type.kind === 'operation') frame.need('constant', '', [value], at);
}

function evaluateEntered(frame: Frame, node: Expression): Value {
  const { terms } = frame;
  const { at } = node;
  switch (node.kind) {
    case 'literal':
      return { type: literalType(frame, node.text), constant: false, category: 'prvalue', text: node.text };
    case 'this': {
      const self = selfOf(frame);
      return temporary(terms.wrap('pointer', self.constant ? terms.wrap('const', self.type) : self.type));
    }
    case 'name':
      return asValue(frame, resolveName(frame, node.name), at);
    case 'member':
      return fieldOf(frame, objectOf(frame, node), node.name.steps.at(-1)?.name ?? '', at);
    case 'call':
      return evaluateCall(frame, node);
    case 'subscript':
      return subscript(frame, evaluate(frame, node.callee), evaluateAll(frame, node.arguments), at);
    case 'construct': {
      const { style, values } = node.initializer;
      return construct(frame, bare(typeOf(frame, node.type)), evaluateAll(frame, values), at, style === '{}');
    }
    case 'new': {
      const [place, ...more] = evaluateAll(frame, node.placement);
      if (place && !more.length && isResult(place))
        initialize(frame.stated(), terms.wrap('pointer', terms.void), place, at);
      const type = typeOf(frame, node.type);
      construct(
        frame,
        bare(type),
        evaluateAll(frame, node.initializer?.values ?? []),
        at,
        node.initializer?.style === '{}',
      );
      return temporary(type.kind === 'array' ? type : terms.wrap('pointer', type));
    }
    case 'cast':
      return cast(frame, node.keyword, typeOf(frame, node.type), evaluate(frame, node.operand), at);
    case 'prefix':
    case 'postfix':
      // `&T::member` may name a function or data; nothing tells which.
      if (node.operator === '&' && node.operand.kind === 'name' && node.operand.name.steps.length > 1)
        return frame.gap(
          [evaluate(node.operand.name.steps.at(-1)?.name === 'failed' ? frame : frame.muted(), node.operand)],
          'the address of a member is taken',
          at,
        );
      return unary(frame, node.kind, node.operator, evaluate(frame, node.operand), at);
    case 'binary':
      return binary(frame, node.operator, evaluate(frame, node.left), evaluate(frame, node.right), at);
    case 'conditional':
      return choose(frame, node);
    case 'braces': {
      const items = evaluateAll(frame, node.items);
      return { ...frame.unknown(maskOfValues(items)), items };
    }
    case 'comma':
      return evaluateAll(frame, node.items).reduce((left, right) => (discard(frame, left, at), right));
    case 'fold':
      return fold(frame, node);
    case 'expansion':
      return evaluate(frame, node.pattern);
    case 'query':
      if (node.keyword === 'sizeof' && node.operand && 'value' in node.operand) evaluate(frame, node.operand.value);
      else if (node.keyword === 'sizeof' && node.operand) argumentsOf(frame, [node.operand]);
      return node.keyword === 'typeid'
        ? frame.unknown()
        : temporary(node.keyword === 'noexcept' ? terms.bool : terms.size);
    case 'requires':
      return temporary(terms.bool);
    case 'lambda':
      return evaluateLambda(frame, node);
    case 'unparsed':
      return unreadable(frame, node);
  }
}

/** Takes what a name stands for as a value. */
export function asValue(frame: Frame, meaning: Meaning, at: number): Value {
  switch (meaning.is) {
    case 'value':
      return meaning.value;
    case 'type':
      return isConstant(meaning.type) ? temporary(frame.terms.int) : frame.unknown();
    case 'outside':
      return standardValue(frame, meaning.name);
    case 'dependent': {
      const { owner, name, given } = meaning;
      if (isOpen(owner)) return frame.need('static-field', name, [temporary(owner)], at, given);
      // A trait's answer is a number, whatever it is asked about.
      return name === 'value' ? temporary(frame.terms.int) : frame.unknown(owner.mask);
    }
    case 'entities': {
      const [entity] = meaning.entities;
      if (entity?.kind === 'concept') return temporary(frame.terms.bool);
      if (entity?.kind === 'enumerator') return temporary(frame.terms.int);
      if (entity?.kind !== 'variable')
        return frame.gap(maskOf(meaning.given), `${entity?.name ?? ''} is passed on as a function`, at);
      const value = variableOfType(variableType(frame, entity, meaning.owner, at));
      // A variable template is read without its arguments, so a type that is one of them is not known.
      if (entity.declaration.template?.parameters.some(({ name }) => name === value.type.name)) return frame.unknown();
      const isOfConstant = frame.selfIsConstant && meaning.owner && !isStatic(entity);
      return isOfConstant
        ? fieldOf(frame, { ...variableOfType(meaning.owner!), constant: true }, entity.name, at)
        : value;
    }
  }
}

function choose(frame: Frame, node: Of<'conditional'>): Value {
  test(frame, evaluate(frame, node.condition), node.at);
  const [one, other] = [evaluate(frame, node.whenTrue), evaluate(frame, node.whenFalse)];
  if (one.type === frame.terms.void || other.type === frame.terms.void)
    return one.type === frame.terms.void ? other : one;
  if (one.type.kind === 'unknown' || other.type.kind === 'unknown') return frame.unknown(maskOfValues([one, other]));
  if (one.type === other.type && one.category === other.category)
    return { type: one.type, category: one.category, constant: one.constant || other.constant };
  // A result whose type nothing else fixes takes that of the other branch.
  const [kept, converted] =
    one.type.kind === 'operation' && other.type.kind !== 'operation' ? [other, one] : [one, other];
  if (one.type !== other.type && (isOpen(one.type) || isOpen(other.type))) {
    initialize(frame.stated(), kept.type, converted, node.at);
    frame.gap([one, other], 'the branches of a conditional have different types', node.at);
  } else initialize(frame, kept.type, converted, node.at);
  initialize(frame, kept.type, kept, node.at);
  return temporary(kept.type);
}

function fold(frame: Frame, { operator, operands, at }: Of<'fold'>): Value {
  const values = operands.flatMap((operand) => expand(frame, (element) => evaluate(element, operand)));
  const [first = frame.unknown()] = values;
  if (operator === ',') for (const value of values) discard(frame, value, at);
  if (operator === ',') return values.at(-1) ?? first;
  // One element of the user's pack stands for them all, so it meets itself.
  const rest = values.length === 1 && first.type.flags & Holds.Pack ? values : values.slice(1);
  return rest.reduce((left, right) => binary(frame, operator, left, right, at), first);
}

/** Code that is not followed loses track of the parameters that it mentions. */
export function unreadable(frame: Frame, { start, end }: Span, reason = 'this code could not be read'): Value {
  let mask = 0;
  for (let at = start; at < end; at++) {
    const word = frame.unit.tokens.text[at] ?? '';
    const binding = frame.names.get(word);
    if (binding?.is === 'type') mask |= binding.type.mask;
    else if (binding?.is === 'value') mask |= binding.value.type.mask;
    else if (binding?.is === 'values') mask |= maskOfValues(binding.values);
    else if (word === 'this' || frame.self?.entity?.members?.has(word)) mask |= frame.self?.mask ?? 0;
  }
  return frame.gap(mask, reason, start);
}
