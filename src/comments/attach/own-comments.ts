import { commentAsProse } from '../as-prose.ts';
import { asParagraph } from '../brief.ts';
import { mergeComments } from '../merge.ts';
import type { CommentPart } from '../types.ts';
import type { Declaration, ParameterSyntax } from '../../cpp/syntax.ts';
import type { RawComment } from '../../cpp/unit.ts';
import type { Comment, NamedProse } from '../../model/comment.ts';
import { plainProse } from '../../model/prose.ts';
import type { Entity } from '../../sema/library.ts';
import type { CommentReader } from '../reader.ts';

const LICENCE = /^(?:copyright\b|\(c\)|©|spdx-license)/i;

/** The parts that describe a declaration by standing beside it, the one that gives the brief first. */
export function partsBeside({ comments }: Declaration, reader: CommentReader): CommentPart[] {
  // A comment that stands far above the others is a heading or a leftover, so the nearest run of comments leads.
  const startsRun = (raw: RawComment, index: number) =>
    !raw.trailing && raw.line - (comments[index - 1]?.endLine ?? 0) > 2;
  const start = Math.max(0, comments.findLastIndex(startsRun));
  const partsOf = (raws: RawComment[]) => raws.flatMap((raw) => reader.partsOf(raw)).filter(describesNeighbour);
  const [far, near] = [partsOf(comments.slice(0, start)), partsOf(comments.slice(start))];
  return near.some(({ comment }) => comment?.brief.length) ? near.concat(far) : far.concat(near);
}

function describesNeighbour({ subject, comment, marks }: CommentPart): boolean {
  if (subject || (marks && !comment)) return false;
  return !comment || !LICENCE.test(plainProse(comment.brief));
}

/** One comment of many. A brief that is marked as one wins over a first sentence. */
export function commentOf(parts: CommentPart[]): Comment | undefined {
  const lead = parts.find(({ explicitBrief }) => explicitBrief)?.comment;
  let merged = lead;
  for (const { comment } of parts)
    if (comment && comment !== lead) merged = merged ? mergeComments(merged, comment) : comment;
  return merged;
}

const listsOf = (declaration: Declaration) => ({
  templateParameters: declaration.template?.parameters ?? [],
  parameters: declaration.parameters ?? [],
});

/**
 * Adds the comments that stand beside parameters, and renames the entries that were written for a redeclaration
 * with other parameter names.
 */
export function withParameterComments(entity: Entity, given: Comment | undefined, reader: CommentReader) {
  let comment = given;
  for (const declaration of entity.declarations) {
    for (const field of ['templateParameters', 'parameters'] as const) {
      const shown = listsOf(entity.declaration)[field];
      for (const [index, parameter] of listsOf(declaration)[field].entries()) {
        const name = shown[index]?.name ?? parameter.name;
        if (!name) continue;
        if (comment && parameter.name !== name && !shown.some((one) => one.name === parameter.name)) {
          comment = renamed(comment, field, parameter.name, name);
        }
        const beside = parameter.comments && entryBeside(parameter, name, reader);
        if (!beside) continue;
        const added = { place: beside.place, brief: [], details: [], [field]: [beside.entry] };
        comment = comment ? mergeComments(comment, added) : added;
      }
    }
  }
  return comment;
}

function renamed(comment: Comment, field: 'templateParameters' | 'parameters', from: string | undefined, to: string) {
  const entries = comment[field];
  if (!entries?.some(({ name }) => name === from) || entries.some(({ name }) => name === to)) return comment;
  return { ...comment, [field]: entries.map((entry) => (entry.name === from ? { ...entry, name: to } : entry)) };
}

function entryBeside({ comments = [] }: ParameterSyntax, name: string, reader: CommentReader) {
  const comment = commentOf(comments.flatMap((raw) => reader.partsOf(raw)));
  if (!comment) return undefined;
  const [first, ...rest] = comment.brief;
  const marked = typeof first === 'string' ? /^\[(in|out|in, ?out)\]\s*(.*)/s.exec(first) : null;
  const text = marked ? asParagraph([marked[2] ?? '', ...rest]).concat(comment.details) : commentAsProse(comment);
  const direction = marked?.[1]?.replace(' ', '') as NamedProse['direction'];
  return { place: comment.place, entry: { name, ...(direction && { direction }), text } };
}
