import type { Comment, NamedProse, Prose } from '../../model/comment.ts';
import type { Links } from './links.ts';
import { markdownOf } from './prose.ts';
import { blocks, code, labelled, list } from './syntax.ts';

export function markdownOfComment(comment: Comment | undefined, links: Links, level: number): string {
  if (!comment) return '';
  const text = (prose: Prose[] | undefined) => markdownOf(prose, links, level).trim();
  const listed = (title: string, items: Prose[][] = []) => labelled(title, list(items.map(text)));
  const named = (title: string, items: NamedProse[] = []) =>
    labelled(
      title,
      list(
        items.map((item) => `${code(item.name)}${item.direction ? ` (${item.direction})` : ''}: ${text(item.text)}`),
      ),
    );
  return blocks([
    text(comment.brief),
    comment.deprecated && labelled('Deprecated', text(comment.deprecated) || 'No reason is given.'),
    text(comment.details),
    named('Template parameters', comment.templateParameters),
    named('Parameters', comment.parameters),
    labelled('Returns', text(comment.returns)),
    named('Return values', comment.returnValues),
    named('Throws', comment.throws),
    listed('Preconditions', comment.preconditions),
    listed('Postconditions', comment.postconditions),
    listed('Invariants', comment.invariants),
    labelled('Since', text(comment.since)),
    listed('See also', comment.see),
  ]);
}
