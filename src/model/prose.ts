import type { Comment, NamedProse, Prose, ProseElement } from './comment.ts';

const BLOCK_TAGS = new Set(
  'p div blockquote ul ol li dl dt dd table caption thead tbody tfoot tr th td hr details summary figure figcaption'.split(
    ' ',
  ),
);

export function element(tag: string, children: Prose[] = []): ProseElement {
  return { type: 'element', tag, children };
}

export function isElement(node: Prose | undefined, tag: string): boolean {
  return typeof node === 'object' && node.type === 'element' && node.tag === tag;
}

export function childrenOf(node: Prose | undefined): Prose[] {
  return typeof node === 'object' && 'children' in node ? node.children : [];
}

/** Whether it stands between paragraphs rather than inside one. */
export function isBlock(node: Prose): boolean {
  if (typeof node === 'string') return false;
  if (node.type === 'element') return BLOCK_TAGS.has(node.tag);
  return node.type === 'code' || node.type === 'heading' || node.type === 'callout';
}

/** The words alone, on one line. */
export function plainProse(prose: Prose[] | undefined): string {
  return prose ? wordsOf(prose).replace(/\s+/g, ' ').trim() : '';
}

function wordsOf(prose: Prose[]): string {
  let text = '';
  for (const node of prose) {
    if (typeof node === 'string') text += node;
    else if (node.type === 'code') text += ` ${node.title ?? ''} ${node.text} `;
    else if (node.type === 'formula') text += node.tex;
    else if (node.type === 'image') text += node.alt;
    else if (node.type === 'callout') text += ` ${node.title ?? ''} ${wordsOf(node.children)} `;
    else if (node.type === 'anchor') continue;
    else text += isBlock(node) || isElement(node, 'br') ? ` ${wordsOf(node.children)} ` : wordsOf(node.children);
  }
  return text;
}

/** Visits each node before its children, in reading order. The parser limits how deep prose nests. */
export function walkProse(prose: Prose[] | undefined, visit: (node: Prose) => void): void {
  for (const node of prose ?? []) {
    visit(node);
    if (typeof node !== 'string' && 'children' in node) walkProse(node.children, visit);
  }
}

export const NAMED_FIELDS = ['templateParameters', 'parameters', 'returnValues', 'throws'] as const;
export const LIST_FIELDS = ['preconditions', 'postconditions', 'invariants', 'see'] as const;
export const SINGLE_FIELDS = ['returns', 'since', 'deprecated'] as const;

/** All the prose of a comment, field after field. */
export function proseOf(comment: Comment | undefined): Prose[] {
  if (!comment) return [];
  const all = comment.brief.concat(comment.details);
  const add = (prose: Prose[]) => prose.forEach((node) => all.push(node));
  for (const field of NAMED_FIELDS) comment[field]?.forEach(({ text }) => add(text));
  for (const field of SINGLE_FIELDS) if (comment[field]) add(comment[field]);
  for (const field of LIST_FIELDS) comment[field]?.forEach(add);
  return all;
}

/** A copy of a comment with each piece of its prose replaced. */
export function mapComment(comment: Comment, change: (prose: Prose[], field: keyof Comment) => Prose[]): Comment {
  const changed = { ...comment, brief: change(comment.brief, 'brief'), details: change(comment.details, 'details') };
  for (const field of NAMED_FIELDS) {
    const entries: NamedProse[] | undefined = comment[field];
    if (entries) changed[field] = entries.map((entry) => ({ ...entry, text: change(entry.text, field) }));
  }
  for (const field of SINGLE_FIELDS) if (comment[field]) changed[field] = change(comment[field], field);
  for (const field of LIST_FIELDS) if (comment[field]) changed[field] = comment[field].map((one) => change(one, field));
  return changed;
}
