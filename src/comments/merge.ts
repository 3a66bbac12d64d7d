import type { Comment, NamedProse, Prose } from '../model/comment.ts';
import { LIST_FIELDS, NAMED_FIELDS, plainProse, SINGLE_FIELDS } from '../model/prose.ts';
import { asParagraph } from './brief.ts';

/** Joins two comments on one thing. The first keeps its brief, and what both say is said once. */
export function mergeComments(first: Comment, second: Comment): Comment {
  if (first === second) return first;
  const merged = { ...first };
  const briefIsNew = first.brief.length > 0 && plainProse(first.brief) !== plainProse(second.brief);
  if (first.brief.length === 0) merged.brief = second.brief;
  merged.details = joinNew(
    first.details,
    briefIsNew ? [...asParagraph(second.brief), ...second.details] : second.details,
    block,
  );
  for (const field of NAMED_FIELDS) {
    const keyOf = ({ name, text }: NamedProse) => (field === 'throws' ? `${name} ${plainProse(text)}` : name);
    if (second[field]) merged[field] = joinNew(first[field] ?? [], second[field], keyOf);
  }
  for (const field of LIST_FIELDS)
    if (second[field]) merged[field] = joinNew(first[field] ?? [], second[field], plainProse);
  for (const field of SINGLE_FIELDS)
    if (second[field]) merged[field] = joinNew(first[field] ?? [], second[field], block);
  return merged;
}

function block(node: Prose): string {
  return plainProse([node]);
}

function joinNew<Item>(first: Item[], second: Item[], keyOf: (item: Item) => string): Item[] {
  if (first.length === 0 || second.length === 0) return first.length > 0 ? first : second;
  const known = new Set(first.map(keyOf).filter(Boolean));
  return first.concat(second.filter((item) => !known.has(keyOf(item))));
}
