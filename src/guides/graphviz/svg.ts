import { Parser } from 'htmlparser2';
import type { Link, LinkTarget, Prose, ProseElement } from '../../model/comment.ts';
import { element } from '../../model/prose.ts';

/** A drawing holds shapes and text alone. Any other element gives way to what is in it. */
const SHAPES = new Set(['svg', 'path', 'polygon', 'polyline', 'ellipse', 'text']);
const KEPT =
  /^(?:viewBox|transform|d|points|[cr]?[xy]|text-(?:anchor|decoration)|baseline-shift|font-(?:family|size|weight|style)|stroke-(?:width|dasharray)|(?:fill|stroke)-opacity)$/;
const COLOUR = /^(?:#[\da-f]{6,8}|[a-z]+)$/i;
/** A graph shrinks to fit its page, but no further than this; then it scrolls. */
const SMALLEST_SCALE = 0.6;

/** Graphviz's SVG as elements and text, which are escaped like all prose. `links` has the targets of its `\ref`s. */
export function svgAsProse(svg: string, links: ReadonlyMap<string, LinkTarget>): Prose[] {
  const root = element('div');
  const open: (ProseElement | Link)[] = [root];
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        const parent = open.at(-1) ?? root;
        const node = name === 'a' ? linkOf(attributes['xlink:href'] ?? '', links) : shapeOf(name, attributes);
        if (node) parent.children.push(node);
        // Search would else read the labels as one word.
        if (name === 'text') parent.children.push(' ');
        open.push(node ?? parent);
      },
      ontext(text) {
        const parent = open.at(-1);
        if (parent?.type === 'element' && parent.tag === 'text') parent.children.push(text);
      },
      onclosetag: () => void open.pop(),
    },
    { xmlMode: true },
  );
  parser.end(svg);
  return root.children;
}

function linkOf(address: string, links: ReadonlyMap<string, LinkTarget>): Link | undefined {
  const target: LinkTarget | undefined = /^https?:\/\/\S+$/i.test(address)
    ? { kind: 'external', url: address }
    : links.get(address.replace(/^[\\@]ref +/, '').trim());
  return target && { type: 'link', target, children: [] };
}

function shapeOf(tag: string, written: Record<string, string>): ProseElement | undefined {
  if (!SHAPES.has(tag) && !(tag === 'g' && written.transform)) return undefined;
  const attributes = Object.fromEntries(Object.entries(written).filter(([name]) => KEPT.test(name)));
  // The style sheet turns these colours for the dark theme. A gradient counts as no colour.
  const styles = ['fill', 'stroke'].flatMap((name) => {
    const colour = written[name];
    return colour && colour !== 'black'
      ? [`--${name}:${colour !== 'none' && COLOUR.test(colour) ? colour : '#0000'}`]
      : [];
  });
  const width = tag === 'svg' ? parseFloat(written.width ?? '') : NaN;
  if (width > 0) styles.push(`max-width:${width}px`, `min-width:${Math.round(width * SMALLEST_SCALE)}px`);
  if (styles.length > 0) attributes.style = styles.join(';');
  return { ...element(tag), attributes };
}
