import type { Prose } from '../model/comment.ts';

/**
 * Prose with some nodes replaced. `change` gives what stands in a node's place, or nothing to go on into its children.
 * Comments share nodes, so none is altered; what does not change is not copied.
 */
export function mapProse(prose: Prose[], change: (node: Prose) => Prose[] | undefined): Prose[] {
  let changed: Prose[] | undefined;
  for (const [index, node] of prose.entries()) {
    let replacement = change(node);
    if (!replacement && typeof node !== 'string' && 'children' in node) {
      const children = mapProse(node.children, change);
      if (children !== node.children) replacement = [{ ...node, children }];
    }
    if (replacement) changed ??= prose.slice(0, index);
    if (changed) for (const one of replacement ?? [node]) append(changed, one);
  }
  return changed ?? prose;
}

function append(prose: Prose[], node: Prose): void {
  const last = prose.at(-1);
  if (typeof node === 'string' && typeof last === 'string') prose[prose.length - 1] = last + node;
  else if (node !== '') prose.push(node);
}
