/** The fields that are used of a node of `-ast-dump=json`. */
export interface ClangNode {
  id: string;
  kind: string;
  name?: string;
  inner?: ClangNode[];
  loc?: Location & { spellingLoc?: Location; expansionLoc?: Location };
  isImplicit?: boolean;
  isConstexpr?: boolean;
  hasElse?: boolean;
  hasInit?: boolean;
  hasVar?: boolean;
  value?: string;
  decl?: { id: string };
  referencedDecl?: { id: string };
}

interface Location {
  offset?: number;
  col?: number;
}

/** With a filter, Clang prints one document for each declaration that matches. */
export function readClangTrees(dump: string): ClangNode[] {
  return (dump.match(/^\{\n[^]*?\n\}$/gm) ?? []).map((text) => JSON.parse(text) as ClangNode);
}

/** The nodes that `-ast-print` shows, in its order: nothing implicit, and a lambda's body once. */
export function printedNodes(root: ClangNode): ClangNode[] {
  const nodes: ClangNode[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    for (const child of node.inner?.toReversed() ?? []) if (!child.isImplicit) pending.push(child);
  }
  return nodes;
}

/** A class's own name, as its member, keeps the place of the definition that the class was made from. */
export function definitionPlaceOf(record: ClangNode): string | undefined {
  const { loc } = record.inner?.find(({ kind, isImplicit }) => isImplicit && kind === 'CXXRecordDecl') ?? {};
  return loc && [loc, loc.spellingLoc, loc.expansionLoc].map((place) => `${place?.offset}:${place?.col}`).join();
}
