import { readArguments, readBraces, readNew, readPrimary, readQuery } from './primaries.ts';
import { TALLEST_TREE, type Stream } from './stream.ts';
import type { Expression } from './tree.ts';
import { readName, readType } from './types.ts';

const ASSIGNMENT = 1;
const LEVELS = [
  '= += -= *= /= %= &= |= ^= <<= >>=',
  ...['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<=>', '<< >>', '+ -', '* / %', '.* ->*'],
];
const PRECEDENCE = new Map(LEVELS.flatMap((level, index) => level.split(' ').map((sign) => [sign, index + 1])));
const SPELLED_OUT = new Map(
  Object.entries({ and: '&&', or: '||', not: '!', not_eq: '!=', bitand: '&', bitor: '|', xor: '^', compl: '~' }),
);
const PREFIXES = new Set(['*', '&', '+', '-', '!', '~', '++', '--', 'not', 'compl', 'co_await', 'delete']);
const QUERIES = new Set(['sizeof', 'alignof', '__alignof__', 'noexcept']);

export const isBinaryOperator = (operator: string): boolean => PRECEDENCE.has(operator);

/** The operator here, with the `>` tokens that make one joined. */
export function operatorAt(stream: Stream): string {
  const word = stream.word();
  if (word !== '>') return SPELLED_OUT.get(word) ?? word;
  const joined = (ahead: number): string => (stream.tokens.spaced[stream.at + ahead] ? '' : stream.peek(ahead));
  if (joined(1) === '>') return joined(2) === '=' ? '>>=' : '>>';
  return joined(1) === '=' ? '>=' : '>';
}

export const tokensIn = (operator: string): number => (operator.startsWith('>') ? operator.length : 1);

export function readExpression(stream: Stream): Expression | undefined {
  const first = readAssignment(stream);
  if (!first || stream.word() !== ',') return first;
  const list: Expression = { kind: 'comma', at: stream.at, items: [first] };
  while (stream.peek() !== '...' && stream.take(',')) {
    const item = readAssignment(stream);
    if (!item) return undefined;
    list.items.push(item);
  }
  return list.items.length > 1 ? list : first;
}

export function readAssignment(stream: Stream): Expression | undefined {
  return readBinary(stream, ASSIGNMENT);
}

function readBinary(stream: Stream, lowest: number): Expression | undefined {
  if (stream.depth >= TALLEST_TREE) return undefined;
  const outerReach = stream.reach;
  stream.reach = ++stream.depth;
  let left = readUnary(stream);
  while (left) {
    const at = stream.at;
    const operator = operatorAt(stream);
    const precedence = operator === '?' ? ASSIGNMENT : (PRECEDENCE.get(operator) ?? 0);
    if (precedence < lowest || stream.peek(tokensIn(operator)) === '...') break;
    stream.at += tokensIn(operator);
    if (++stream.reach > TALLEST_TREE) left = undefined;
    else if (operator === '?') left = readBranches(stream, left, at);
    else {
      const right = readBinary(stream, precedence === ASSIGNMENT ? precedence : precedence + 1);
      left = right && { kind: 'binary', at, operator, left, right };
    }
  }
  stream.depth--;
  stream.reach = Math.max(outerReach, stream.reach);
  return left;
}

function readBranches(stream: Stream, condition: Expression, at: number): Expression | undefined {
  const whenTrue = stream.word() === ':' ? condition : readExpression(stream);
  const whenFalse = whenTrue && stream.take(':') ? readAssignment(stream) : undefined;
  return whenTrue && whenFalse && { kind: 'conditional', at, condition, whenTrue, whenFalse };
}

export function readUnary(stream: Stream): Expression | undefined {
  if (stream.word() === '::' && /^(new|delete)$/.test(stream.peek())) stream.at++;
  stream.take('__extension__');
  const at = stream.at;
  const word = stream.word();
  if (word === '{') return readBraces(stream);
  if (word === 'new') return readNew(stream);
  if (QUERIES.has(word)) return readQuery(stream);
  const takesAll = word === 'throw' || word === 'co_yield';
  if (takesAll || PREFIXES.has(word)) {
    stream.at++;
    if (word === 'delete' && stream.word() === '[') stream.skip();
    if (word === 'throw' && /^[;:]?$/.test(stream.word())) return { kind: 'literal', at, text: word };
    const operand = stream.nested(takesAll ? readAssignment : readUnary);
    return operand && { kind: 'prefix', at, operator: SPELLED_OUT.get(word) ?? word, operand };
  }
  return word === '(' && startsCast(stream) ? readCast(stream) : readPostfix(stream);
}

/** `(x) - y` and `(f)(x)` are no casts, unless only a type can stand in the parentheses. */
function startsCast(stream: Stream): boolean {
  const start = stream.at;
  const after = stream.closer() + 1;
  const next = stream.word(after);
  const sure = stream.isLiteral(after) || (stream.isWord(after) && !SPELLED_OUT.has(next)) || /^[!~]$/.test(next);
  if (!after || stream.values.has(stream.peek()) || !(sure || PREFIXES.has(next) || /^(\(|::)$/.test(next)))
    return false;
  const type = stream.inside(readType);
  stream.at = start;
  if (!type) return false;
  return sure || (type.kind === 'named' ? stream.peek() === 'typename' : !/^(exotic|array)$/.test(type.kind));
}

function readCast(stream: Stream): Expression | undefined {
  const at = stream.at;
  const type = stream.inside(readType);
  const operand = stream.nested(readUnary);
  return type && operand && { kind: 'cast', at, keyword: '', type, operand };
}

function readPostfix(stream: Stream): Expression | undefined {
  let value = readPrimary(stream);
  while (value) {
    const at = stream.at;
    const word = stream.word();
    if (word === '(' || word === '[') {
      const values = readArguments(stream);
      value = values && { kind: word === '(' ? 'call' : 'subscript', at, callee: value, arguments: values };
    } else if (word === '.' || word === '->') {
      stream.at++;
      const name = readName(stream);
      value = name && { kind: 'member', at: name.start, object: value, arrow: word === '->', name };
    } else if (word === '++' || word === '--') {
      stream.at++;
      value = { kind: 'postfix', at, operator: word, operand: value };
    } else break;
    if (++stream.reach > TALLEST_TREE) return undefined;
  }
  return value;
}
