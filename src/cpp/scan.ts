import { lineEnd } from './lexer/boundaries.ts';
import { COMMENT_KIND, Cursor } from './lexer/cursor.ts';
import { isDocComment } from './lexer/doc-comments.ts';
import { TokenKind } from './unit.ts';

export type RawTokenKind =
  | 'identifier'
  | 'number'
  | 'string'
  | 'character'
  | 'punctuator'
  | 'comment'
  | 'doc-comment'
  /** The `#` with the directive's name. The rest of the line follows as ordinary tokens. */
  | 'directive'
  /** `<vector>` or `"a.hpp"` after `#include`. */
  | 'header-name';

export interface RawToken {
  kind: RawTokenKind;
  start: number;
  end: number;
}

const KINDS: RawTokenKind[] = ['identifier', 'number', 'string', 'character', 'punctuator', 'comment'];
const DIRECTIVE = /#[ \t]*\w*/y;
const HEADER_NAME = /<[^>\n]*>|"[^"\n]*"/y;

/** The tokens of a text as it is written, for colouring. Only white space lies between them. Keywords are identifiers. */
export function scanText(text: string): RawToken[] {
  const tokens: RawToken[] = [];
  const cursor = new Cursor(text, 0, text.length);
  let afterInclude = false;
  while (cursor.next()) {
    const { start } = cursor;
    let kind = KINDS[cursor.kind]!;
    if (afterInclude && extend(cursor, HEADER_NAME, text)) kind = 'header-name';
    else if (cursor.kind === COMMENT_KIND) {
      if (isDocComment(text, start)) kind = 'doc-comment';
      while (text[start + 1] === '/' && text[cursor.end - 1] === '\\' && cursor.end < text.length) {
        cursor.end = lineEnd(text, cursor.end + 1);
      }
    } else if (cursor.kind === TokenKind.Punctuator && text[start] === '#' && startsLine(text, start, tokens.at(-1))) {
      extend(cursor, DIRECTIVE, text);
      kind = 'directive';
    }
    afterInclude = kind === 'directive' && /(?:include|include_next|import)$/.test(text.slice(start, cursor.end));
    tokens.push({ kind, start, end: cursor.end });
  }
  return tokens;
}

function extend(cursor: Cursor, pattern: RegExp, text: string): boolean {
  pattern.lastIndex = cursor.start;
  if (!pattern.test(text)) return false;
  cursor.end = pattern.lastIndex;
  return true;
}

function startsLine(text: string, start: number, previous: RawToken | undefined): boolean {
  return !previous || (text.slice(previous.end, start).includes('\n') && text[previous.end - 1] !== '\\');
}
