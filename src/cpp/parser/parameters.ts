import type { ParameterSyntax } from '../syntax.ts';
import type { RawComment, Span } from '../unit.ts';
import { TokenKind } from '../unit.ts';
import type { Cursor } from './cursor.ts';
import { ATTRIBUTE_WORDS, BUILTIN_TYPES, isPointerMark, looksLikeMacro, TYPE_OPERATORS } from './words.ts';

export function parseParameters(cursor: Cursor, inside: Span): ParameterSyntax[] {
  if (inside.end - inside.start === 1 && cursor.word(inside.start) === 'void') return [];
  return cursor.brackets.split(inside).map((span) => parseParameter(cursor, span));
}

export function parseParameter(cursor: Cursor, span: Span): ParameterSyntax {
  const { declared, fallback } = splitDefault(cursor, span);
  let start = declared.start;
  while (cursor.word(start) === '[' && start < declared.end) start = cursor.brackets.after(start);
  const name = findName(cursor, { start, end: declared.end });
  const typeEnd = name < 0 ? declared.end : name;
  const parameter: ParameterSyntax = {
    type: { start, end: typeEnd },
    pack: cursor.word(typeEnd - 1) === '...' && typeEnd - start > 1,
  };
  if (name >= 0) parameter.name = cursor.word(name);
  if (name >= 0 && name + 1 < declared.end && !cursor.isWord(name + 1))
    parameter.suffix = { start: name + 1, end: declared.end };
  if (fallback) parameter.default = fallback;
  const comments = commentsOfItem(cursor, span);
  if (comments.length) parameter.comments = comments;
  return parameter;
}

export function splitDefault(cursor: Cursor, span: Span): { declared: Span; fallback?: Span } {
  const equals = cursor.brackets.find(span, '=');
  if (equals < 0) return { declared: span };
  return { declared: { start: span.start, end: equals }, fallback: { start: equals + 1, end: span.end } };
}

/** The comments of one item of a list: before it, or after it on either side of its comma. */
export function commentsOfItem(cursor: Cursor, { start, end }: Span): RawComment[] {
  return [...cursor.leadingComments(start), ...cursor.trailingComments(end, cursor.word(end) === ',' ? end + 1 : end)];
}

/** True at the `(` of `(*name)`, `(&name)` or `(owner::*name)`. */
export function opensDeclarator(cursor: Cursor, open: number): boolean {
  let at = open + 1;
  if (cursor.isName(at) && /^(__\w+|[A-Z_]+)$/.test(cursor.word(at)) && cursor.word(at + 1) === '*')
    return cursor.word(cursor.brackets.after(open)) === '(';
  if (isPointerMark(cursor.word(at))) return true;
  while (cursor.isName(at) || cursor.word(at) === '::' || cursor.word(at) === '<') at = cursor.brackets.after(at);
  return cursor.word(at) === '*' && cursor.word(at - 1) === '::';
}

function findName(cursor: Cursor, { start, end }: Span): number {
  const { brackets } = cursor;
  let typed = false;
  let name = -1;
  for (let at = start; at < end; at++) {
    const word = cursor.word(at);
    const next = at + 1 < end ? cursor.word(at + 1) : '';
    if (word === '(' && opensDeclarator(cursor, at)) name = -1;
    else if (word === '(' || word === '[' || word === ')') break;
    else if (word === '<') at = brackets.after(at) - 1;
    else if (isPointerMark(word) || word === '...') name = -1;
    else if (ATTRIBUTE_WORDS.has(word)) at = brackets.after(at + 1) - 1;
    else if (TYPE_OPERATORS.has(word) || (!typed && next === '(' && isMacroCall(cursor, at))) {
      at = brackets.after(at + 1) - 1;
      typed = true;
    } else if (BUILTIN_TYPES.has(word)) typed = true;
    else if (cursor.isName(at)) {
      const qualified = next === '::' || next === '<' || /^(::|template|-)$/.test(cursor.word(at - 1));
      if (typed && !qualified && !(name >= 0 && looksLikeMacro(word))) name = at;
      typed = true;
    }
  }
  return name;
}

function isMacroCall(cursor: Cursor, at: number): boolean {
  return looksLikeMacro(cursor.word(at)) && !opensDeclarator(cursor, at + 1);
}

/** Tells `size(3)` and `origin(-1, "a")` from a function's parameters. */
export function holdsArguments(cursor: Cursor, inside: Span): boolean {
  const { kind } = cursor.unit.tokens;
  return cursor.brackets.split(inside).some((item) => {
    const first = cursor.word(item.start);
    if (kind[item.start] !== TokenKind.Identifier) return !['::', '...', '[', ','].includes(first);
    if (/^(true|false|nullptr|sizeof|new|\w+_cast)$/.test(first)) return true;
    const { declared } = splitDefault(cursor, item);
    return cursor.brackets.find(declared, '.') >= 0 || cursor.brackets.find(declared, '{') >= 0;
  });
}
