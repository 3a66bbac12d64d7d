import { commentEnd, lineEnd } from './boundaries.ts';

/** A row of slashes or stars is a rule, not documentation, unless the banner that it opens holds a command. */
const DOC_OPENING = /\/\/(?:!|\/(?!\/))|\/\*(?:!|\*(?![*/]))/y;
const COMMAND = /\s[\\@](?:brief|t?param|returns?)\s/;
const NEXT_DOC_LINE = /\n[ \t]*(?=\/\/(?:!|\/(?!\/)))/y;

export function isDocComment(text: string, start: number): boolean {
  DOC_OPENING.lastIndex = start;
  return (
    DOC_OPENING.test(text) ||
    (text.startsWith('/***', start) && COMMAND.test(text.slice(start, commentEnd(text, start))))
  );
}

export function isTrailingComment(text: string, start = 0): boolean {
  return text[start + 3] === '<';
}

/** Extends a `///` or `//!` line over the lines that continue it. */
export function docRunEnd(text: string, start: number, firstEnd: number, limit: number): number {
  if (text[start + 1] !== '/') return firstEnd;
  const trailing = isTrailingComment(text, start);
  let end = firstEnd;
  while (end < limit) {
    NEXT_DOC_LINE.lastIndex = end;
    if (!NEXT_DOC_LINE.test(text)) break;
    const next = NEXT_DOC_LINE.lastIndex;
    if (isTrailingComment(text, next) !== trailing && !(trailing && hangsUnder(text, start, next - end - 1))) break;
    end = lineEnd(text, next);
  }
  return end;
}

/** A plain `///` continues a `///<` that follows code when it starts in the same column. */
function hangsUnder(text: string, start: number, indent: number): boolean {
  const before = text.slice(text.lastIndexOf('\n', start) + 1, start);
  return before.length === indent && before.trim() !== '';
}
