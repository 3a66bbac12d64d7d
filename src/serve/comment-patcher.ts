import { readFileSync } from 'node:fs';
import { withSlashes } from '../cpp/inputs/paths.ts';
import type { RawComment } from '../cpp/unit.ts';
import { decodeText, normalizeText } from '../support/decode.ts';
import { CommentLayout } from './comment-edits.ts';
import type { Extraction } from '../pipeline/stages.ts';
import { updateComments } from '../pipeline/update-comments.ts';

/**
 * Puts edited comments into a library that is already read, so that their pages need not wait for a whole reading.
 * What follows from a comment elsewhere, such as copies of it, its groups and line numbers, is left to that reading.
 */
export class CommentPatcher {
  private readonly layouts = new Map<number, CommentLayout>();
  /** For each file, the comments that it did not have when it was read, by their line. */
  private readonly added = new Map<number, Map<number, RawComment>>();

  constructor(private readonly extraction: Extraction) {}

  /** Whether the changes to these files were all to comments that stand on a page. */
  apply(paths: string[]): boolean {
    const edits = paths.map((path) => this.editsIn(path));
    if (!edits.every((found) => found !== undefined)) return false;
    const edited = new Map(edits.flatMap((found) => [...found]));
    for (const [raw, text] of edited) raw.text = text;
    return edited.size === 0 || updateComments(this.extraction, new Set(edited.keys()));
  }

  private editsIn(path: string): Map<RawComment, string> | undefined {
    const { unit, options } = this.extraction;
    const index = unit.files.findIndex((file) => file.path === withSlashes(path));
    const file = unit.files[index];
    if (!file) return undefined;
    const layout =
      this.layouts.get(index) ??
      new CommentLayout(
        file.text,
        unit.comments.filter((raw) => raw.file === index),
      );
    this.layouts.set(index, layout);
    const edits = layout.editsIn(normalizeText(decodeText(readFileSync(path), options.encoding)));
    const known = this.added.get(index) ?? new Map<number, RawComment>();
    this.added.set(index, known);
    if (!edits || [...known.keys()].some((line) => !edits.added.has(line))) return undefined;
    for (const [line, text] of edits.added) {
      const raw = known.get(line) ?? this.emptyCommentAbove(index, line);
      if (!raw) return undefined;
      known.set(line, raw);
      if (raw.text !== text) edits.changed.set(raw, text);
    }
    return edits.changed;
  }

  /** Gives a comment to the declaration that starts the line, if one does. */
  private emptyCommentAbove(file: number, line: number): RawComment | undefined {
    const { tokens } = this.extraction.unit;
    const isOnLine = (token: number) => tokens.line[token] === line && tokens.file[token] === file;
    for (const { kind, declarations } of this.extraction.library.entities) {
      const declaration = declarations.find(({ span }) => isOnLine(span.start) && !isOnLine(span.start - 1));
      if (!declaration || kind === 'macro') continue;
      const raw = { text: '', trailing: false, file, line, endLine: line, token: declaration.span.start };
      declaration.comments = [...declaration.comments, raw];
      return raw;
    }
    return undefined;
  }
}
