/** The starts and all that `next` leads to from them, nearest first. */
export function reachedFrom<Node>(starts: Iterable<Node>, next: (node: Node) => Iterable<Node> | undefined): Set<Node> {
  const reached = new Set(starts);
  for (const node of reached) for (const target of next(node) ?? []) reached.add(target);
  return reached;
}
