import type { Span } from '../unit.ts';
import { readAssignment } from './operators.ts';
import { readBracketed } from './primaries.ts';
import type { Stream } from './stream.ts';
import type { Initializer, Statement, TypeNode, Variable } from './tree.ts';
import { readBounds, readMarks, readSpecifiers } from './types.ts';

const FOLLOWS_DECLARATOR = new Set(['', ';', '=', '(', '{', '[', ',', ':', '__attribute__']);

/** Tells `T x`, `T* p = …` and `auto [a, b]` from an expression, and leaves the stream where it was. */
export function startsDeclaration(stream: Stream, inCondition: boolean): boolean {
  const start = stream.at;
  if (stream.values.has(stream.word()) && !stream.isName(start + 1)) return false;
  const specified = readSpecifiers(stream);
  const marks = stream.at;
  if (specified) readMarks(stream, specified);
  const named = stream.isName() && FOLLOWS_DECLARATOR.has(stream.peek());
  // `a && b` and `a * b(c)` declare nothing in a condition, which needs an initializer.
  const plain = named && (!inCondition || stream.at === marks || /^[={:;]$/.test(stream.peek()));
  const binds = stream.word() === '[' && isAuto(specified);
  const wrapped = stream.word() === '(' && /^[*&]$/.test(stream.peek()) && stream.peek(3) === ')';
  const declares = plain || binds || (wrapped && /^[([]$/.test(stream.peek(4)) && !stream.values.has(stream.peek(2)));
  stream.at = start;
  return specified !== undefined && declares;
}

const isAuto = (type?: TypeNode): boolean => type?.kind === 'auto' || (type?.kind === 'const' && isAuto(type.of));

/** Reads variables or typedefs, up to the `;`. */
export function readDeclaration(stream: Stream): Statement | undefined {
  const start = stream.at;
  const specified = readSpecifiers(stream);
  if (!specified) return undefined;
  const typeSpan = { start, end: stream.at };
  const leading = [stream.word(start), stream.word(start + 1), stream.word(stream.at - 1)];
  const variables = stream.list(() => readVariable(stream, specified, typeSpan));
  if (!variables) return undefined;
  if (!leading.includes('typedef')) {
    for (const { name, bindings } of variables) for (const one of bindings ?? [name]) stream.values.add(one);
    return { kind: 'variables', variables, constant: leading.includes('constexpr') };
  }
  const aliases = variables.map(({ name, type }): Statement => ({ kind: 'alias', name, type }));
  return aliases.length === 1 ? aliases[0] : { kind: 'block', statements: aliases, transparent: true };
}

function readVariable(stream: Stream, specified: TypeNode, typeSpan: Span): Variable | undefined {
  const variable: Variable = { name: '', at: stream.at, type: readMarks(stream, specified), typeSpan };
  if (stream.take('...')) variable.pack = true;
  if (stream.word() === '[' && isAuto(specified)) variable.bindings = stream.inside(readBoundNames) ?? [];
  else if (stream.isName()) {
    variable.at = stream.at++;
    variable.name = stream.word(variable.at);
    variable.type = readBounds(stream, variable.type);
  } else if (stream.word() === '(') {
    const last = stream.closer() - 1;
    if (last > 0 && stream.isName(last)) variable.name = stream.word(last);
    while (stream.word() === '(' || stream.word() === '[') stream.skip();
    variable.type = { kind: 'exotic', of: variable.type };
  }
  stream.skipAttributes();
  const initialized = /^[=({]$/.test(stream.word());
  variable.initializer = readInitializer(stream);
  return initialized && !variable.initializer ? undefined : variable;
}

const readBoundNames = (stream: Stream): string[] | undefined => stream.list(() => stream.word(stream.at++));

export function readInitializer(stream: Stream): Initializer | undefined {
  if (!stream.take('=') || stream.word() === '{') return readBracketed(stream);
  const value = readAssignment(stream);
  return value && { style: '=', values: [value] };
}

/** Reads the parameters in the parentheses here. */
export function readParameters(stream: Stream): Variable[] | undefined {
  return stream.inside(() => (stream.take('...') ? [] : stream.list(readParameter)));
}

function readParameter(stream: Stream): Variable | undefined {
  stream.skipAttributes();
  stream.take('this');
  const start = stream.at;
  const specified = readSpecifiers(stream);
  const parameter = specified && readVariable(stream, specified, { start, end: stream.at });
  if (parameter) stream.values.add(parameter.name);
  return parameter;
}
