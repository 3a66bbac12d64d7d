import type { Comment, Prose } from '../model/comment.ts';
import { paragraphText, takeFirstSentence } from './brief.ts';
import type { Draft, SectionTarget } from './draft.ts';
import { toProse } from './markdown/to-prose.ts';
import type { Scan } from './scan.ts';
import type { CommentPart } from './types.ts';

/** Reads the sections of a scanned part as Markdown, and gives each its field. */
export function assemble(draft: Draft, scan: Scan): CommentPart {
  const part: CommentPart = { place: draft.place, ...draft.facts };
  if (!draft.leading && draft.sections.length === 0) return part;
  const comment: Comment = { place: draft.place, brief: [], details: [] };

  for (const { target, markdown } of draft.sections) addSection(comment, target, toProse(markdown, scan));
  comment.details = comment.details.concat(toProse(draft.details.markdown, scan));
  if (comment.brief.length > 0) part.explicitBrief = true;
  else if (!scan.isPage(draft)) findBrief(comment, draft.leading?.target.field === 'returns');
  return { ...part, comment };
}

function addSection(comment: Comment, target: SectionTarget, prose: Prose[]): void {
  switch (target.field) {
    case 'callout':
      target.callout.children = prose;
      break;
    case 'brief': {
      const inline = comment.brief.length === 0 ? paragraphText(prose[0]) : undefined;
      if (inline) comment.brief = inline;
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
  if (!opensWithReturns) {
    const { sentence, rest } = takeFirstSentence(comment.details);
    comment.brief = sentence;
    comment.details = rest;
  }
  if (comment.brief.length > 0 || !comment.returns) return;
  const { sentence, rest } = takeFirstSentence(comment.returns);
  if (sentence.length === 0) return;
  const [first, ...others] = sentence;
  const opening =
    typeof first === 'string' && first.replace(/^(?:A|An|The|True|False|Whether)\b/, (word) => word.toLowerCase());
  comment.brief = opening ? [`Returns ${opening}`, ...others] : ['Returns ', ...sentence];
  if (!opensWithReturns) return;
  comment.details = rest.concat(comment.details);
  delete comment.returns;
}
