import type { Comment, Prose } from '../model/comment.ts';
import { LIST_FIELDS, NAMED_FIELDS, SINGLE_FIELDS } from '../model/prose.ts';
import { asParagraph } from './brief.ts';

export const FIELD_TITLES = {
  templateParameters: 'Template parameter',
  parameters: 'Parameter',
  returnValues: 'Return value',
  throws: 'Throws',
  preconditions: 'Precondition',
  postconditions: 'Postcondition',
  invariants: 'Invariant',
  see: 'See also',
  returns: 'Returns',
  since: 'Since',
  deprecated: 'Deprecated',
} as const;

/** A whole comment as the running text of a page. */
export function commentAsProse(comment: Comment | undefined): Prose[] {
  if (!comment) return [];
  const prose = asParagraph(comment.brief).concat(comment.details);
  const add = (title: string, children: Prose[]) => prose.push({ type: 'callout', kind: 'par', title, children });
  for (const field of NAMED_FIELDS) {
    for (const { name, text } of comment[field] ?? []) add(`${FIELD_TITLES[field]}: ${name}`, text);
  }
  for (const field of SINGLE_FIELDS) if (comment[field]) add(FIELD_TITLES[field], comment[field]);
  for (const field of LIST_FIELDS) for (const text of comment[field] ?? []) add(FIELD_TITLES[field], text);
  return prose;
}
