import { lineEnd } from '../cpp/lexer/boundaries.ts';
import { docRunEnd, isDocComment } from '../cpp/lexer/doc-comments.ts';
import type { RawComment } from '../cpp/unit.ts';
import { grouped } from '../support/grouped.ts';

/** A header as its documentation comments and the code between them. */
export class CommentLayout {
  /** A header that was read several times has several copies of one comment. */
  private readonly slots: { before: string; copies: RawComment[] }[] = [];
  private readonly rest: string;

  constructor(text: string, comments: RawComment[]) {
    const lineStarts = [0, 0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
    const byLine = comments.toSorted((a, b) => a.line - b.line);
    let end = 0;
    for (const copies of grouped(byLine, (comment) => `${comment.line} ${comment.text}`).values()) {
      const { line = 0, text: written = '' } = copies[0] ?? {};
      const start = text.indexOf(written, Math.max(end, lineStarts[line] ?? 0));
      // One that a macro made is not there as it reads, and counts as code.
      if (start < 0 || start >= (lineStarts[line + 1] ?? Infinity)) continue;
      this.slots.push({ before: text.slice(end, start), copies });
      end = start + written.length;
    }
    this.rest = text.slice(end);
  }

  /** The new text of each comment that differs, or nothing when more than the insides of comments has changed. */
  editsIn(text: string): Map<RawComment, string> | undefined {
    const edits = new Map<RawComment, string>();
    let at = 0;
    for (const { before, copies } of this.slots) {
      const start = at + before.length;
      if (!text.startsWith(before, at) || !isDocComment(text, start)) return undefined;
      at =
        text[start + 1] === '*'
          ? text.indexOf('*/', start + 2) + 2
          : docRunEnd(text, start, lineEnd(text, start), text.length);
      if (at < start) return undefined;
      const written = text.slice(start, at);
      for (const copy of copies) if (copy.text !== written) edits.set(copy, written);
    }
    return text.slice(at) === this.rest ? edits : undefined;
  }
}
