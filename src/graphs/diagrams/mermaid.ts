import { memoize } from '../../support/memoize.ts';
import type { DiagramEdge, DiagramNode, Drawing } from './diagram.ts';

const ARROWS = { plain: '-->', uncertain: '-.->', mutual: '<-->' };

/** A Mermaid flowchart whose nodes are `n0`, `n1` and so on, with their role as a class. */
export function mermaidOf({ direction, nodes, edges }: Drawing): string {
  return [`flowchart ${direction}`].concat(nodes.map(nodeLine), edges.map(edgeLine)).join('\n');
}

/** Mermaid's defaults for `maxTextSize` and `maxEdges`, which the diagram's own text cannot raise. */
const DEFAULT_LIMITS = { characters: 50_000, edges: 500 };

/** Why a viewer with Mermaid's default settings would refuse the drawing, if it would. */
export function mermaidExcess(drawing: Drawing): string | undefined {
  const size = { characters: mermaidOf(drawing).length, edges: drawing.edges.length };
  const over = (['edges', 'characters'] as const).filter((unit) => size[unit] > DEFAULT_LIMITS[unit]);
  return (
    over
      .map((unit) => `${size[unit]} ${unit}, where Mermaid by default draws ${DEFAULT_LIMITS[unit]}`)
      .join(', and ') || undefined
  );
}

function nodeLine({ label, role }: DiagramNode, index: number): string {
  const shape = role === 'folded' ? `[[${quoted(label)}]]` : `(${quoted(label)})`;
  return `n${index}${shape}${role ? `:::${role}` : ''}`;
}

function edgeLine({ from, to, label, style }: DiagramEdge): string {
  return `n${from}${ARROWS[style ?? 'plain']}${label ? `|${quoted(label)}|` : ''}n${to}`;
}

/**
 * Inside quotes Mermaid still reads HTML, Markdown, formulas, icons, directives and `direction` statements. So all but
 * a few harmless characters are written as its numeric entities.
 */
const quoted = memoize((label: string): string => {
  const unsafe = /[^\w ./,:-]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])|(?<=fa[bklrs]?):|(?<=direction) |^[ -]|(?<=^\d+)\./gu;
  // These pairs are Mermaid's own stand-ins for `&` and `;`. A word joiner parts them, and takes no room.
  const parted = label.replace(/ﬂ(?=°)|¶(?=ß)/g, '$&\u2060');
  const text = parted.replace(/[\s\p{Cc}]+/gu, ' ').replace(unsafe, entity) || entity(' ');
  // Mermaid drops the last `;` of a line on which a colon follows `style` or `classDef`.
  return `"${/style|classDef/.test(text) ? text.replaceAll(':', entity) : text}"`;
});

function entity(character: string): string {
  return `#${character.codePointAt(0)};`;
}
