import { BUILTIN_TYPES, CLASS_KEYS, SPECIFIERS, TYPE_OPERATORS, VENDOR_WORDS } from '../parser/words.ts';
import type { Span } from '../unit.ts';
import { closingAngle, mayTakeArguments } from './angles.ts';
import { readAssignment, readExpression } from './operators.ts';
import { unparsed, type Stream } from './stream.ts';
import type { Name, NameStep, TemplateArgument, TypeNode } from './tree.ts';

const AUTO: TypeNode = { kind: 'auto' };
const MOST_MARKS = 16;

/** Reads `a::b<T>::c`. It stops before the `::*` of a pointer to a member. */
export function readName(stream: Stream): Name | undefined {
  const start = stream.at;
  const next = stream.peek();
  if (next !== '::' && next !== '<' && stream.isName())
    return { start, end: ++stream.at, global: false, steps: [{ name: stream.word(start), at: start }] };
  const known = (stream.names ??= new Map<number, Name | undefined>());
  if (!known.has(start)) known.set(start, stream.nested(readSteps));
  const name = known.get(start);
  if (!name || name.end > stream.end) return undefined;
  stream.at = name.end;
  return name;
}

function readSteps(stream: Stream): Name | undefined {
  const name: Name = { start: stream.at, end: stream.at, global: stream.take('::'), steps: [] };
  if (TYPE_OPERATORS.has(stream.word())) {
    stream.at++;
    name.root = stream.inside(readExpression);
    if (!name.root) return undefined;
    name.end = stream.at;
    if (stream.peek() === '*' || !stream.take('::')) return name;
  }
  do {
    const step = readStep(stream);
    if (!step) return undefined;
    name.steps.push(step);
    name.end = stream.at;
  } while (stream.peek() !== '*' && stream.take('::'));
  return name;
}

function readStep(stream: Stream): NameStep | undefined {
  stream.take('template');
  const at = stream.at;
  if (stream.take('operator')) return { name: `operator${readOperatorName(stream)}`, at };
  const tilde = stream.take('~') ? '~' : '';
  if (!stream.isName()) return undefined;
  const step: NameStep = { name: tilde + stream.word(stream.at++), at };
  if (stream.word() !== '<' || !mayTakeArguments(stream, stream.at - 1)) return step;
  const open = stream.at;
  const closer = closingAngle(stream, open);
  if (closer < 0 || comparesAt(stream, open, closer)) return step;
  stream.at++;
  step.arguments = stream.upTo(closer, readArguments) ?? unreadArguments(stream, open + 1, closer);
  return step;
}

/** No literal or known value follows a template's arguments, as one does in `f(a < b, c > 0)`. */
function comparesAt(stream: Stream, open: number, closer: number): boolean {
  if (stream.isLiteral(closer + 1) || stream.word(closer + 1) === '!') return true;
  return stream.values.has(stream.word(closer + 1)) && stream.values.has(stream.word(open + 1));
}

/** They stay apart, so that none is taken for the argument of another parameter. */
function unreadArguments({ brackets }: Stream, start: number, end: number): TemplateArgument[] {
  return brackets
    .split({ start, end })
    .map((span) => ({ ...span, pack: false, value: unparsed(span.start, span.end) }));
}

const readArguments = (stream: Stream): TemplateArgument[] | undefined => stream.list(readTemplateArgument);

function readOperatorName(stream: Stream): string {
  let name = '';
  if (stream.word() === '(') name = stream.word(stream.at++);
  while (stream.word() && !/^[(,;]$/.test(stream.word()) && (stream.word() !== ')' || name === '(')) {
    name += (stream.isWord() ? ' ' : '') + stream.word(stream.at++);
  }
  return name;
}

/** A type when it can be one, else an expression. */
export function readTemplateArgument(stream: Stream): TemplateArgument | undefined {
  const start = stream.at;
  const type = stream.values.has(stream.word()) ? undefined : readType(stream);
  if (type && /^(,|\.\.\.|)$/.test(stream.word())) return { start, end: stream.at, pack: stream.take('...'), type };
  stream.at = start;
  const value = readAssignment(stream);
  return value && { start, end: stream.at, pack: stream.take('...'), value };
}

/** Reads a type with no declared name, as in a cast. */
export function readType(stream: Stream): TypeNode | undefined {
  const specified = readSpecifiers(stream);
  if (!specified) return undefined;
  const type = readMarks(stream, specified);
  if (stream.word() !== '(' || stream.closer() < 0) return readBounds(stream, type);
  // `f(1)` and `f().g` are calls, but nothing tells `f(x)` from a function type.
  if (stream.isLiteral(stream.at + 1) || stream.values.has(stream.peek())) return type;
  let parameters: Span | undefined;
  for (; /^([(&[]|&&|const|volatile|noexcept)$/.test(stream.word()); stream.skip())
    if (stream.word() === '(' && stream.closer() > 0) parameters = { start: stream.at + 1, end: stream.closer() };
  return { kind: 'exotic', of: type, parameters };
}

/** Reads up to the first `*`, `&` or declared name. */
export function readSpecifiers(stream: Stream): TypeNode | undefined {
  let type: TypeNode | undefined;
  let constant = false;
  for (; stream.isWord() || (!type && stream.word() === '::'); stream.skipAttributes()) {
    const word = stream.word();
    if (word === 'const' || word === 'constexpr') constant = true;
    else if (word === 'auto') type = type?.kind === 'named' ? { kind: 'auto', constraint: type.name } : AUTO;
    else if (BUILTIN_TYPES.has(word)) {
      if (type && type.kind !== 'builtin') break;
      type = { kind: 'builtin', name: type ? `${type.name} ${word}` : word };
    } else if (!saysNothingOfType(word)) {
      if (type) break;
      type = readNamedType(stream);
      if (!type) return undefined;
      continue;
    }
    stream.at++;
  }
  return type && constant ? { kind: 'const', of: type } : type;
}

function saysNothingOfType(word: string): boolean {
  if (word === 'typename' || word === 'volatile' || word === 'enum') return true;
  return SPECIFIERS.has(word) || CLASS_KEYS.has(word) || VENDOR_WORDS.has(word);
}

function readNamedType(stream: Stream): TypeNode | undefined {
  if (stream.word() === 'decltype' && stream.peek(2) === 'auto' && stream.peek(3) === ')') {
    stream.at += 4;
    return { kind: 'rvalue-reference', of: AUTO };
  }
  if (stream.word() === 'operator') return undefined;
  const name = readName(stream);
  if (!name) return undefined;
  return name.root && !name.steps.length ? { kind: 'decltype', operand: name.root } : { kind: 'named', name };
}

/** Reads the `*`, `&` and `const` of a declarator. */
export function readMarks(stream: Stream, specified: TypeNode): TypeNode {
  let type = specified;
  for (let marks = 0; marks < MOST_MARKS; marks++, stream.at++) {
    const word = stream.word();
    if (word === '*') type = { kind: 'pointer', of: type };
    else if (word === '&') type = { kind: 'lvalue-reference', of: type };
    else if (word === '&&') type = { kind: 'rvalue-reference', of: type };
    else if (word === 'const') type = { kind: 'const', of: type };
    else if (stream.peek() === '::' && stream.peek(2) === '*') {
      type = { kind: 'exotic', of: type };
      stream.at += 2;
    } else if (word !== 'volatile' && !VENDOR_WORDS.has(word)) break;
  }
  return type;
}

export function readBounds(stream: Stream, element: TypeNode): TypeNode {
  let type = element;
  for (let marks = 0; marks < MOST_MARKS && stream.word() === '[' && stream.peek() !== '['; marks++) {
    type = { kind: 'array', of: type };
    stream.skip();
  }
  return type;
}
