import type { Labelled } from '../comments/types.ts';
import type { Heading, Prose } from '../model/comment.ts';
import { childrenOf, isElement, plainProse } from '../model/prose.ts';

const isHeading = (node: Prose): node is Heading => typeof node !== 'string' && node.type === 'heading';

/**
 * A document's first section gives its title. A home page that opens with text of its own, and goes on to a section
 * such as "Introduction", takes `homeTitle`.
 */
export function takeRstTitle(prose: Prose[], homeTitle?: string): { title?: string; body: Prose[] } {
  const index = prose.findIndex(isHeading);
  const first = prose[index];
  if (!first || !isHeading(first)) return { title: homeTitle, body: prose };
  const hasText = (node: Prose) => isElement(node, 'p') && childrenOf(node).some((child) => typeof child === 'string');
  const opensWithText = prose.slice(0, index).some(hasText);
  if (opensWithText && homeTitle !== undefined) return { title: homeTitle, body: prose };

  const title = plainProse(first.children);
  // Its labels now name the page, and its sections move up beside any that were its equals.
  const labels: Labelled = { type: 'anchor', id: '', labels: (first as Labelled).labels, title };
  const nextEqual = prose.findIndex((node, at) => at > index && isHeading(node) && node.level <= first.level);
  const body = prose.map((node, at) => {
    if (at === index) return labels;
    return isHeading(node) && at < nextEqual ? { ...node, level: node.level - 1 } : node;
  });
  return { title, body };
}
