import { lineEnd } from '../cpp/lexer/boundaries.ts';
import { docRunEnd, isDocComment, isTrailingComment } from '../cpp/lexer/doc-comments.ts';
import type { RawComment } from '../cpp/unit.ts';
import { countWhile } from '../support/count-while.ts';
import { grouped } from '../support/grouped.ts';

export interface CommentEdits {
  /** The new text of each comment that differs. */
  changed: Map<RawComment, string>;
  /** Comments on lines of their own, by the line that they stand above, as the old text counts it. */
  added: Map<number, string>;
}

interface Stretch {
  start: number;
  end: number;
}

const INDENT = /[ \t]*/y;
const END_OF_LINE = /[ \t]*\n/y;
const NO_MATCH = -1;

/** A header as its documentation comments and the code between them. */
export class CommentLayout {
  /** A header that was read several times has several copies of one comment. */
  private readonly slots: { before: Stretch; copies: RawComment[] }[] = [];
  private readonly rest: Stretch;
  private readonly lineStarts: number[];

  constructor(
    private readonly original: string,
    comments: RawComment[],
  ) {
    this.lineStarts = [0, 0, ...[...original.matchAll(/\n/g)].map(({ index }) => index + 1)];
    const byLine = comments.toSorted((a, b) => a.line - b.line);
    let end = 0;
    for (const copies of grouped(byLine, (comment) => `${comment.line} ${comment.text}`).values()) {
      const { line = 0, text: written = '' } = copies[0] ?? {};
      const start = original.indexOf(written, Math.max(end, this.lineStarts[line] ?? 0));
      // One that a macro made is not there as it reads, and counts as code.
      if (start < 0 || start >= (this.lineStarts[line + 1] ?? Infinity)) continue;
      this.slots.push({ before: { start: end, end: start }, copies });
      end = start + written.length;
    }
    this.rest = { start: end, end: original.length };
  }

  /** Nothing when code has changed, or a comment is gone. */
  editsIn(text: string): CommentEdits | undefined {
    const edits: CommentEdits = { changed: new Map(), added: new Map() };
    let at = 0;
    for (const { before, copies } of this.slots) {
      const start = this.passCode(before, text, at, edits.added);
      at = start === NO_MATCH ? NO_MATCH : endOfComment(text, start);
      if (at === NO_MATCH) return undefined;
      const written = text.slice(start, at);
      for (const copy of copies) if (copy.text !== written) edits.changed.set(copy, written);
    }
    return this.passCode(this.rest, text, at, edits.added) === text.length ? edits : undefined;
  }

  /** Where the old code ends in `text`, in which comments and empty lines may have been put above its lines. */
  private passCode({ start, end }: Stretch, text: string, from: number, added: CommentEdits['added']): number {
    let at = from;
    let line = countWhile(this.lineStarts, (offset) => offset <= start) - 1;
    for (let old = start; old < end; old = this.lineStarts[++line] ?? end) {
      const code = this.original.slice(old, Math.min(end, this.lineStarts[line + 1] ?? end));
      const startsLine = old === this.lineStarts[line];
      while (!text.startsWith(code, at)) {
        const opening = after(INDENT, text, at);
        const closing = isTrailingComment(text, opening) || added.has(line) ? NO_MATCH : endOfComment(text, opening);
        if (closing !== NO_MATCH) added.set(line, text.slice(opening, closing));
        at = after(END_OF_LINE, text, Math.max(opening, closing));
        if (!startsLine || at === NO_MATCH) return NO_MATCH;
      }
      at += code.length;
    }
    return at;
  }
}

function after(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : NO_MATCH;
}

function endOfComment(text: string, start: number): number {
  if (!isDocComment(text, start)) return NO_MATCH;
  if (text[start + 1] !== '*') return docRunEnd(text, start, lineEnd(text, start), text.length);
  const closer = text.indexOf('*/', start + 2);
  return closer < 0 ? NO_MATCH : closer + 2;
}
