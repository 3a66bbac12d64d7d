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

const tokens = new IntList();
const offsets = new IntList();

export function lex(text: string, start: number, end: number, readComment?: CommentReader): Lexed {
  fill(text, start, end, readComment);
  return { tokens: tokens.take(), offsets: offsets.take() };
}

export function lexTokens(text: string, start = 0, end = text.length, readComment?: CommentReader): Int32Array {
  fill(text, start, end, readComment);
  offsets.length = 0;
  return tokens.take();
}

function fill(text: string, start: number, end: number, readComment: CommentReader | undefined): void {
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
}
