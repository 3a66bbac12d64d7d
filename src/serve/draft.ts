import { readFileSync } from 'node:fs';
import { DiagnosticLog } from '../config/diagnostic-log.ts';
import { withSlashes } from '../cpp/inputs/paths.ts';
import type { RawComment } from '../cpp/unit.ts';
import type { Comment } from '../model/comment.ts';
import { commentOf, partsBeside, withParameterComments } from '../comments/attach/own-comments.ts';
import { copyComments } from '../comments/copy.ts';
import { linkComments } from '../comments/link/link-comments.ts';
import { stateOf } from '../comments/state.ts';
import type { Library } from '../sema/library.ts';
import { decodeText, normalizeText } from '../support/decode.ts';
import { CommentLayout } from './comment-edits.ts';

/**
 * Puts edited comments into a library that is already read, so that their pages need not wait for a whole reading.
 * What follows from a comment elsewhere, such as copies of it, its groups and line numbers, is left to that reading.
 */
export class Draft {
  private readonly layouts = new Map<number, CommentLayout>();
  /** For each file, the comments that it did not have when it was read, by their line. */
  private readonly added = new Map<number, Map<number, RawComment>>();

  constructor(private readonly library: Library) {}

  /** Whether the changes to these files were all to comments that stand on a page. */
  apply(paths: string[]): boolean {
    const edits = paths.map((path) => this.editsIn(path));
    if (!edits.every((found) => found !== undefined)) return false;
    const edited = new Map(edits.flatMap((found) => [...found]));
    for (const [raw, text] of edited) raw.text = text;
    return edited.size === 0 || recomment(this.library, new Set(edited.keys()));
  }

  private editsIn(path: string): Map<RawComment, string> | undefined {
    const { unit, options } = this.library;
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
    const { tokens } = this.library.unit;
    const isOnLine = (token: number) => tokens.line[token] === line && tokens.file[token] === file;
    for (const { kind, declarations } of this.library.entities) {
      const declaration = declarations.find(({ span }) => isOnLine(span.start) && !isOnLine(span.start - 1));
      if (!declaration || kind === 'macro') continue;
      const raw = { text: '', trailing: false, file, line, endLine: line, token: declaration.span.start };
      declaration.comments = [...declaration.comments, raw];
      return raw;
    }
    return undefined;
  }
}

/** Runs the comment passes on a view of the library that holds only the owners of the edited comments. */
function recomment(library: Library, edited: Set<RawComment>): boolean {
  const { model, unit, options } = library;
  const silent = { ...library, reporter: new DiagnosticLog(options) };
  const { reader } = stateOf(silent);
  const changed = new Set<{ comment?: Comment }>();

  const entities = library.entities.filter(({ declarations }) =>
    declarations.some(({ comments }) => comments.some((raw) => edited.has(raw))),
  );
  for (const entity of entities) {
    const beside = [...new Set([entity.declaration, ...entity.declarations])].flatMap((one) =>
      partsBeside(one, reader),
    );
    const comment = withParameterComments(entity, commentOf(beside), reader);
    if (comment && !entity.hidden) changed.add(Object.assign(entity.symbol, { comment }));
  }
  for (const raw of edited) {
    for (const { subject, comment } of reader.partsOf(raw)) {
      const file = unit.files[raw.file]?.name;
      const owner =
        subject?.kind === 'file'
          ? model.headers.find((header) => header.file === file)
          : model.groups.find(({ id }) => subject?.kind === 'defgroup' && id === subject.name);
      if (owner && comment) changed.add(Object.assign(owner, { comment }));
    }
  }

  const view: Library = {
    ...silent,
    model: {
      ...model,
      symbols: model.symbols.filter((symbol) => changed.has(symbol)),
      groups: model.groups.map((group) => (changed.has(group) ? group : { ...group, comment: undefined })),
      headers: model.headers.map((header) => (changed.has(header) ? header : { ...header, comment: undefined })),
      guides: model.guides.map((guide) => ({ ...guide, body: [] })),
    },
  };
  copyComments({ ...view, entities });
  linkComments(view);
  return changed.size > 0;
}
