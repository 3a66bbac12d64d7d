import type { Drawing } from './diagram.ts';

const NODE_STYLES = { focus: ', style=bold', outside: ', color=gray', folded: ', peripheries=2' };
const EDGE_STYLES = { uncertain: 'style=dashed', mutual: 'dir=both' };

/** The drawing in Graphviz's language. */
export function dotOf({ direction, nodes, edges }: Drawing): string {
  const lines = [
    `rankdir=${direction}`,
    'node [shape=box]',
    ...nodes.map(({ label, role }, index) => `n${index} [label=${quoted(label)}${role ? NODE_STYLES[role] : ''}]`),
    ...edges.map(({ from, to, label, style }) => {
      const attributes = [label && `label=${quoted(label)}`, style && EDGE_STYLES[style]].filter(Boolean).join(', ');
      return `n${from} -> n${to}${attributes && ` [${attributes}]`}`;
    }),
  ];
  return `digraph {\n${lines.map((line) => `  ${line};\n`).join('')}}`;
}

/** Graphviz reads HTML entities in plain labels too. */
function quoted(label: string): string {
  const text = label.replace(/[\s\p{Cc}]+/gu, ' ').replace(/["\\]/g, '\\$&');
  return `"${text.replace(/&(?=#?\w+;)/g, '&amp;')}"`;
}
