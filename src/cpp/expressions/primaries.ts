import { BUILTIN_TYPES } from '../parser/words.ts';
import { closingAngle } from './angles.ts';
import { readLambda, readRequires } from './lambdas.ts';
import { isBinaryOperator, operatorAt, readAssignment, readExpression, readUnary, tokensIn } from './operators.ts';
import { unparsed, type Stream } from './stream.ts';
import type { Expression, Initializer } from './tree.ts';
import { readBounds, readMarks, readName, readSpecifiers, readTemplateArgument, readType } from './types.ts';

const NAMED_CASTS = new Set(['static_cast', 'const_cast', 'dynamic_cast', 'reinterpret_cast']);

export function readPrimary(stream: Stream): Expression | undefined {
  const at = stream.at;
  const word = stream.word();
  if (stream.isLiteral() || word === 'true' || word === 'false' || word === 'nullptr') {
    do stream.at++;
    while (word.endsWith('"') && stream.isLiteral());
    return { kind: 'literal', at, text: word };
  }
  if (word === '(') return stream.closer() < 0 ? undefined : (stream.inside(readGroup) ?? unparsed(at, stream.at));
  if (word === '[') return readLambda(stream);
  if (word === 'requires') return readRequires(stream);
  if (word === 'typeid') return readQuery(stream);
  if (stream.take('this')) return { kind: 'this', at };
  if (NAMED_CASTS.has(word)) return readNamedCast(stream);
  if (word === 'typename' || BUILTIN_TYPES.has(word)) return readConstruction(stream);
  const name = readName(stream);
  if (!name) return undefined;
  if (stream.word() !== '{' && name.steps.length) return { kind: 'name', at: name.steps.at(-1)?.at ?? at, name };
  stream.at = at;
  return readConstruction(stream);
}

function readConstruction(stream: Stream): Expression | undefined {
  const at = stream.at;
  const type = readSpecifiers(stream);
  const initializer = type && readBracketed(stream);
  return type && initializer && { kind: 'construct', at, type, initializer };
}

function readNamedCast(stream: Stream): Expression | undefined {
  const at = stream.at++;
  const closer = stream.word() === '<' ? closingAngle(stream, stream.at++) : -1;
  const type = closer < 0 ? undefined : stream.upTo(closer, readType);
  const operand = type && stream.inside(readExpression);
  return type && operand && { kind: 'cast', at, keyword: stream.word(at), type, operand };
}

/** What parentheses hold: an expression, or a fold. */
function readGroup(stream: Stream): Expression | undefined {
  const at = stream.at;
  const operands: Expression[] = [];
  let operator = '';
  const takeOperator = (): boolean => {
    operator = operatorAt(stream);
    stream.at += tokensIn(operator);
    return operator === ',' || isBinaryOperator(operator);
  };
  if (stream.word() !== '...') {
    const first = readExpression(stream);
    if (!first || !stream.word()) return first;
    operands.push(first);
    if (!takeOperator()) return undefined;
  }
  if (!stream.take('...')) return undefined;
  if (stream.word()) {
    const last = takeOperator() ? readAssignment(stream) : undefined;
    if (!last) return undefined;
    operands.push(last);
  }
  return { kind: 'fold', at, operator, operands };
}

/** Reads the values in the bracket here. When they cannot be read, they count as one unparsed value. */
export function readArguments(stream: Stream): Expression[] | undefined {
  const start = stream.at;
  if (stream.closer() < 0) return undefined;
  return stream.inside(readValues) ?? [unparsed(start + 1, stream.at - 1)];
}

const readValues = (stream: Stream): Expression[] | undefined => stream.list(readValue);

function readValue(stream: Stream): Expression | undefined {
  if (stream.word() === '.' && stream.isName(stream.at + 1)) {
    stream.at += 2;
    stream.take('=');
  }
  const pattern = readAssignment(stream);
  return pattern && stream.take('...') ? { kind: 'expansion', at: stream.at - 1, pattern } : pattern;
}

export function readBraces(stream: Stream): Expression | undefined {
  const at = stream.at;
  const items = readArguments(stream);
  return items && { kind: 'braces', at, items };
}

/** Reads `(values)` or `{values}`. */
export function readBracketed(stream: Stream): Initializer | undefined {
  const word = stream.word();
  const values = word === '(' || word === '{' ? readArguments(stream) : undefined;
  return values && { style: word === '(' ? '()' : '{}', values };
}

export function readNew(stream: Stream): Expression | undefined {
  const at = stream.at++;
  const placement = stream.word() === '(' ? readArguments(stream) : [];
  const specified = readSpecifiers(stream);
  if (!placement || !specified) return undefined;
  const type = readBounds(stream, readMarks(stream, specified));
  return { kind: 'new', at, type, placement, initializer: readBracketed(stream) };
}

export function readQuery(stream: Stream): Expression | undefined {
  const at = stream.at++;
  const keyword = stream.word(at);
  if (stream.take('...')) {
    stream.skip();
    return { kind: 'query', at, keyword: 'sizeof...' };
  }
  if (stream.word() === '(' && stream.closer() >= 0)
    return { kind: 'query', at, keyword, operand: stream.inside(readTemplateArgument) };
  const value = stream.nested(readUnary);
  return value && { kind: 'query', at, keyword, operand: { start: at + 1, end: stream.at, pack: false, value } };
}
