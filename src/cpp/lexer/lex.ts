import { COMMENT_KIND, Cursor } from './cursor.ts';
import { docRunEnd, isDocComment } from './doc-comments.ts';
import { IntList } from './int-list.ts';
import { COMMENT, FLAG_BITS, intern, internRange, SPACED } from './spellings.ts';

/** The tokens of a stretch of text, with the offset of each. */
export interface Lexed {
  tokens: Int32Array;
  offsets: Int32Array;
}

/** Gives the text of a documentation comment; lexing without one drops them. */
export type CommentReader = (start: number, end: number) => string;

type Lists = Record<keyof Lexed, IntList>;

const forText: Lists = { tokens: new IntList(), offsets: new IntList() };
const forDirectives: Lists = { tokens: new IntList(), offsets: new IntList() };

/** Unless it is to be kept, the result is only valid until the next call. */
export function lex(text: string, start: number, end: number, readComment: CommentReader, keep: boolean): Lexed {
  const { tokens, offsets } = fill(forText, text, start, end, readComment);
  if (keep) return { tokens: tokens.take(), offsets: offsets.take() };
  return { tokens: tokens.items.subarray(0, tokens.length), offsets: offsets.items.subarray(0, offsets.length) };
}

export function lexTokens(text: string, start = 0, end = text.length, readComment?: CommentReader): Int32Array {
  return fill(forDirectives, text, start, end, readComment).tokens.take();
}

function fill(lists: Lists, text: string, start: number, end: number, readComment: CommentReader | undefined): Lists {
  const { tokens, offsets } = lists;
  tokens.length = offsets.length = 0;
  const cursor = new Cursor(text, start, end);
  let lastEnd = -1;
  while (cursor.next()) {
    if (cursor.kind !== COMMENT_KIND) {
      const id = internRange(text, cursor.start, cursor.end, cursor.kind);
      tokens.push((id << FLAG_BITS) | (cursor.start === lastEnd ? 0 : SPACED));
      lastEnd = cursor.end;
    } else if (readComment && isDocComment(text, cursor.start)) {
      cursor.end = docRunEnd(text, cursor.start, cursor.end, end);
      tokens.push((intern(readComment(cursor.start, cursor.end), COMMENT_KIND) << FLAG_BITS) | COMMENT | SPACED);
    } else continue;
    offsets.push(cursor.start);
  }
  return lists;
}
