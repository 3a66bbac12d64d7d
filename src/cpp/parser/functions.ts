import type { ContractSyntax, Declaration } from '../syntax.ts';
import type { Span } from '../unit.ts';
import type { Cursor } from './cursor.ts';
import { parseConstraint } from './templates.ts';
import { isCv, looksLikeMacro } from './words.ts';

type Tail = Pick<Declaration, 'qualifiers' | 'trailingReturn' | 'trailingRequires' | 'contracts'>;

const ENDS_RETURN_TYPE = /^([{=,:]|requires|override|final|try)$/;

/** Reads what follows the parameters. It tells whether that ended in a macro, which may stand for a body. */
export function parseFunctionTail(cursor: Cursor, tail: Tail, attributes?: Span[]): boolean {
  let endsInMacro = false;
  for (;;) {
    cursor.skipAttributes(attributes);
    const start = cursor.at;
    const word = cursor.word();
    if (isCv(word) || /^(&&?|override|final|noexcept|throw|mutable|constexpr)$/.test(word)) {
      cursor.at++;
      if (cursor.word() === '(' && (word === 'noexcept' || word === 'throw')) cursor.skipBracket();
      // A span cannot leave out the return type that stands between.
      if (!tail.trailingReturn || !tail.qualifiers)
        tail.qualifiers = { start: tail.qualifiers?.start ?? start, end: cursor.at };
    } else if (cursor.take('->'))
      tail.trailingReturn = cursor.skipValue((next) => ENDS_RETURN_TYPE.test(next) || startsContract(cursor));
    else if (startsContract(cursor)) (tail.contracts ??= []).push(parseContract(cursor));
    else if (cursor.take('requires')) tail.trailingRequires = parseConstraint(cursor);
    else if (skipUnknownMacro(cursor)) endsInMacro = true;
    else return endsInMacro;
  }
}

/** `pre` and `post` are no keywords, so they may also name the type after `->` or `::`. */
function startsContract(cursor: Cursor): boolean {
  const word = cursor.word();
  return (word === 'pre' || word === 'post') && /^[([]$/.test(cursor.peek()) && !/^(->|::)$/.test(cursor.peek(-1));
}

function parseContract(cursor: Cursor): ContractSyntax {
  const kind = cursor.word(cursor.at++) === 'pre' ? 'pre' : 'post';
  cursor.skipAttributes();
  const { start, end } = cursor.skipBracket();
  if (!cursor.isName(start) || cursor.word(start + 1) !== ':') return { kind, condition: { start, end } };
  return { kind, result: cursor.word(start), condition: { start: start + 2, end } };
}

export function skipUnknownMacro(cursor: Cursor): boolean {
  const word = cursor.word();
  if (!cursor.isName() || !(looksLikeMacro(word) || word.startsWith('__'))) return false;
  cursor.at++;
  if (cursor.word() === '(') cursor.skipBracket();
  return true;
}

/** Reads `= default` and the like, or a body with its initializers and handlers. It tells whether there was a body. */
export function parseFunctionBody(cursor: Cursor, declaration: Declaration): boolean {
  if (cursor.take('=')) {
    declaration.value = cursor.skipValue((word) => word === ',');
    return false;
  }
  const guarded = cursor.take('try');
  if (cursor.take(':')) {
    const startsBody = (word: string): boolean => word === '{' && /^([)}]|\.\.\.)$/.test(cursor.peek(-1));
    declaration.initializers = cursor.skipUntil(startsBody);
  }
  if (cursor.word() !== '{') return false;
  const start = cursor.at;
  const comments = [...cursor.leadingComments(start), ...cursor.trailingComments(start)];
  if (comments.length) declaration.comments = [...declaration.comments, ...comments];
  cursor.skipBracket();
  declaration.body = cursor.spanFrom(start);
  while (guarded && cursor.take('catch')) {
    cursor.skipBracket();
    cursor.skipBracket();
  }
  return true;
}
