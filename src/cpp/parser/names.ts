import type { NamePart } from '../syntax.ts';
import type { Span } from '../unit.ts';
import { TokenKind } from '../unit.ts';
import type { Cursor } from './cursor.ts';
import { ALTERNATIVE_TOKENS, TYPE_OPERATORS } from './words.ts';

export interface Name {
  qualifier: NamePart[];
  last: NamePart;
  /** The token of the last part. */
  at: number;
  form: 'plain' | 'operator' | 'conversion' | 'destructor' | 'member-pointer';
  /** A conversion's type. */
  target?: Span;
}

const OPERATOR_WORDS = /^(new|delete|co_await)$/;

export function startsName(cursor: Cursor, token = cursor.at): boolean {
  const word = cursor.word(token);
  return cursor.isName(token) || word === '::' || word === 'operator' || word === '~';
}

/** Reads `a::b<T>::c`, whose last part may be an operator or a destructor. `a::*` is read up to the `*`. */
export function parseName(cursor: Cursor): Name {
  const qualifier: NamePart[] = cursor.take('::') ? [{ name: '' }] : [];
  for (;;) {
    if (qualifier.length) cursor.take('template');
    const at = cursor.at;
    const word = cursor.word();
    if (word === 'operator') return parseOperator(cursor, qualifier);
    if (word === '*' && qualifier.length) return { qualifier, last: { name: '' }, at, form: 'member-pointer' };
    const destructor = cursor.take('~');
    const part: NamePart = { name: (destructor ? '~' : '') + cursor.word() };
    const computed = TYPE_OPERATORS.has(word);
    if (!computed && !cursor.isName()) throw cursor.fault('a name');
    cursor.at++;
    if (computed) cursor.skipBracket();
    else parseArguments(cursor, part);
    if (destructor) return { qualifier, last: { name: part.name }, at, form: 'destructor' };
    if (!cursor.take('::')) return { qualifier, last: part, at, form: 'plain' };
    qualifier.push(part);
  }
}

function parseArguments(cursor: Cursor, part: NamePart): void {
  if (cursor.word() !== '<') return;
  const { brackets } = cursor;
  if (brackets.closer(cursor.at) < 0 && brackets.closeAngle(cursor.at, false) < 0) return;
  part.arguments = brackets.split(cursor.skipBracket());
}

function parseOperator(cursor: Cursor, qualifier: NamePart[]): Name {
  const at = cursor.at++;
  const { kind, spaced } = cursor.unit.tokens;
  const first = ALTERNATIVE_TOKENS.get(cursor.word()) ?? cursor.word();
  const isWord = cursor.isWord() && first === cursor.word();
  if ((isWord && !OPERATOR_WORDS.test(first)) || first === '::') {
    const target = parseConversionTarget(cursor);
    return { qualifier, last: { name: `operator ${joinWords(cursor, target)}` }, at, form: 'conversion', target };
  }
  let symbol = isWord ? ` ${first}` : first;
  const literal = kind[cursor.at] === TokenKind.String;
  const continues = (word: string): boolean =>
    literal
      ? symbol === '""' && cursor.isWord()
      : ['()', '[]', ' new[', ' new[]', ' delete[', ' delete[]'].includes(symbol + word) ||
        (!spaced[cursor.at] && ['>>', '>=', '>>=', '<=>'].includes(symbol + word));
  for (cursor.at++; cursor.word() && continues(cursor.word()); cursor.at++) symbol += cursor.word();
  const last: NamePart = { name: `operator${symbol}` };
  parseArguments(cursor, last);
  return { qualifier, last, at, form: 'operator' };
}

function parseConversionTarget(cursor: Cursor): Span {
  const start = cursor.at;
  cursor.skipUntil((word) => word === '(' && !TYPE_OPERATORS.has(cursor.peek(-1)));
  return cursor.spanFrom(start);
}

function joinWords(cursor: Cursor, { start, end }: Span): string {
  let text = '';
  for (let token = start; token < end; token++) {
    const spaced = cursor.word(token - 1) === ',' || (cursor.isWord(token) && /[\w>*&]$/.test(text));
    text += (spaced ? ' ' : '') + cursor.word(token);
  }
  return text;
}
