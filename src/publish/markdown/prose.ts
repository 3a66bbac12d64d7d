import type { Prose, ProseElement } from '../../model/comment.ts';
import { plainProse } from '../../model/prose.ts';
import { markdownOfExample } from './example.ts';
import type { Links } from './links.ts';
import { anchor, blocks, code, escaped, fenced, heading, labelled, link, list, quoted, table } from './syntax.ts';

const FONTS: Record<string, string> = { strong: '**', b: '**', em: '*', i: '*', del: '~~', s: '~~' };
const BLOCK_TAG = /^(p|div|[uod]l|d[td]|table|blockquote|pre|hr|h[1-6]|details|summary|figure|figcaption|center)$/;

/** `level` is that of the heading under which the prose stands. */
export function markdownOf(prose: Prose[] | undefined, links: Links, level = 1): string {
  const parts: string[] = [];
  let line = '';
  for (const node of prose ?? []) {
    const text = markdownOfNode(node, links, level);
    if (isBlock(node)) {
      parts.push(line.trim(), text);
      line = '';
    } else line += text;
  }
  return parts.length > 0 ? blocks([...parts, line.trim()]) : line;
}

function isBlock(node: Prose): boolean {
  if (typeof node === 'string') return false;
  if (node.type === 'element') return BLOCK_TAG.test(node.tag);
  return node.type === 'formula' ? node.display : ['code', 'heading', 'callout'].includes(node.type);
}

function markdownOfNode(node: Prose, links: Links, level: number): string {
  if (typeof node === 'string') return escaped(node.replace(/\s+/g, ' '));
  const inner = () => markdownOf('children' in node ? node.children : [], links, level);
  switch (node.type) {
    case 'element':
      return markdownOfElement(node, links, level);
    case 'code':
      return blocks([
        node.title ? `**${escaped(node.title)}**` : '',
        node.example ? markdownOfExample(node.example) : fenced(node.language, node.text),
      ]);
    case 'link': {
      const url = node.target && links.toTarget(node.target);
      return url ? link(inner(), url) : inner();
    }
    case 'heading':
      return heading(Math.max(node.level, 2) + level - 1, anchor(node.id) + inner().trim());
    case 'callout':
      return quoted(
        labelled(escaped(node.title ?? node.kind.replace(/^./, (first) => first.toUpperCase())), inner().trim()),
      );
    case 'formula':
      return node.display ? fenced('math', node.tex.trim()) : `$${code(node.tex.trim())}$`;
    case 'image':
      return `!${link(escaped(node.alt), /^\w+:/.test(node.source) ? node.source : links.to(node.source))}`;
    case 'anchor':
      return anchor(node.id);
  }
}

function markdownOfElement({ tag, children }: ProseElement, links: Links, level: number): string {
  const textOf = (element: ProseElement) => markdownOf(element.children, links, level).trim();
  if (tag === 'ul' || tag === 'ol') return list(elementsIn(children, /^li$/).map(textOf), tag === 'ol');
  if (tag === 'table')
    return table(elementsIn(children, /^tr$/).map((row) => elementsIn(row.children, /^t[hd]$/).map(textOf)));
  if (tag === 'pre') return fenced('', plainProse(children));
  if (tag === 'hr') return '---';
  if (tag === 'br') return '<br>';
  if (/^(code|tt|kbd|samp)$/.test(tag)) return code(plainProse(children));

  const text = markdownOf(children, links, level);
  if (tag === 'blockquote') return quoted(text.trim());
  if (tag === 'sub' || tag === 'sup') return `<${tag}>${text}</${tag}>`;
  const mark = FONTS[tag] ?? (/^(dt|summary|h\d)$/.test(tag) ? '**' : '');
  const marked = mark ? text.replace(/\S(?:.*\S)?/s, (words) => mark + words + mark) : text;
  return BLOCK_TAG.test(tag) ? marked.trim() : marked;
}

/** The outermost elements with such a tag, also inside `thead` and the like. */
function elementsIn(prose: Prose[], tag: RegExp): ProseElement[] {
  return prose.flatMap((node) => {
    if (typeof node === 'string' || node.type !== 'element') return [];
    return tag.test(node.tag) ? [node] : elementsIn(node.children, tag);
  });
}
