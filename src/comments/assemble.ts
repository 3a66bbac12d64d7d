import type { Comment, Prose } from '../model/comment.ts';
import { plainProse } from '../model/prose.ts';
import { asReturning, paragraphText, takeFirstSentence } from './brief.ts';
import type { ScannedPart, SectionTarget } from './scanned-part.ts';
import { toProse } from './markdown/to-prose.ts';
import type { Scan } from './scan.ts';
import type { CommentPart } from './types.ts';

/** Reads the sections of a scanned part as Markdown, and gives each its field. */
export function assemble(scanned: ScannedPart, scan: Scan): CommentPart {
  const part: CommentPart = { place: scanned.place, ...scanned.facts };
  if (!scanned.leading && scanned.sections.length === 0) return part;
  const comment: Comment = { place: scanned.place, brief: [], details: [] };

  for (const { target, markdown } of scanned.sections) addSection(comment, target, toProse(markdown, scan));
  comment.details = comment.details.concat(toProse(scanned.details.markdown, scan));
  if (comment.brief.length > 0) {
    part.explicitBrief = true;
    dropRepeatedBrief(comment);
  } else if (!scan.isPage(scanned)) findBrief(comment, scanned.leading?.target.field === 'returns');
  return { ...part, comment };
}

function addSection(comment: Comment, target: SectionTarget, prose: Prose[]): void {
  switch (target.field) {
    case 'callout':
      target.callout.children = prose;
      break;
    case 'brief': {
      const inline = paragraphText(prose[0]);
      if (inline) comment.brief = comment.brief.length > 0 ? [...comment.brief, ' ', ...inline] : inline;
      comment.details = comment.details.concat(inline ? prose.slice(1) : prose);
      break;
    }
    case 'templateParameters':
    case 'parameters':
    case 'returnValues':
    case 'throws':
      (comment[target.field] ??= []).push({ ...target.entry, text: prose });
      break;
    case 'preconditions':
    case 'postconditions':
    case 'invariants':
    case 'see':
      if (prose.length > 0) (comment[target.field] ??= []).push(prose);
      break;
    default:
      if (prose.length > 0 || target.field === 'deprecated') {
        comment[target.field] = (comment[target.field] ?? []).concat(prose);
      }
  }
}

/** The first sentence is the brief. A comment that opens with `\returns` has its first sentence there. */
function findBrief(comment: Comment, opensWithReturns: boolean): void {
  const { sentence, rest } = takeFirstSentence((opensWithReturns ? comment.returns : comment.details) ?? []);
  if (sentence.length === 0) return;
  comment.brief = opensWithReturns ? asReturning(sentence) : sentence;
  comment.details = opensWithReturns ? rest.concat(comment.details) : rest;
  if (opensWithReturns) delete comment.returns;
}

/** Authors repeat the brief for tools that do not show it above the details. */
function dropRepeatedBrief(comment: Comment): void {
  const { sentence, rest } = takeFirstSentence(comment.details);
  const bare = (prose: Prose[]) => plainProse(prose).replace(/\.$/, '');
  if (sentence.length > 0 && bare(sentence) === bare(comment.brief)) comment.details = rest;
}
