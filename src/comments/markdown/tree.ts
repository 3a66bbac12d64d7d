import type { Prose } from '../../model/comment.ts';
import { element, isBlock, isElement } from '../../model/prose.ts';
import { tight } from '../constructs.ts';
import type { Container } from '../scanned-part.ts';
import { isCopyRequest } from '../types.ts';

const DEEPEST_NESTING = 64;
/** Text in these is set in paragraphs. */
const FLOW = new Set(['', 'callout', 'div', 'blockquote', 'li', 'dd', 'td', 'th', 'details', 'figure']);
/** What each of these must stand directly in. */
const PARENTS: Record<string, string[]> = {
  li: ['ul', 'ol'],
  dt: ['dl'],
  dd: ['dl'],
  td: ['tr'],
  th: ['tr'],
  tr: ['tbody', 'thead', 'tfoot', 'table'],
  tbody: ['table'],
  thead: ['table'],
  tfoot: ['table'],
  caption: ['table'],
};
/** What stray content of these is put in. */
const ITEMS: Record<string, string> = { ul: 'li', ol: 'li', dl: 'dd', tr: 'td', table: 'td', tbody: 'td', thead: 'td' };

interface Frame {
  /** What closes it. */
  name: string;
  tag: string;
  block: boolean;
  children: Prose[];
}

/** Builds well-nested prose from Markdown and HTML, which may cross each other and leave elements open. */
export class ProseTree {
  private readonly root: Frame = { name: '', tag: '', block: true, children: [] };
  private readonly frames: Frame[] = [this.root];

  private get top(): Frame {
    return this.frames.at(-1) ?? this.root;
  }

  add(node: Prose): void {
    if (typeof node === 'string') return this.addText(node);
    if (isBlock(node) || isCopyRequest(node)) this.makeRoomForBlock();
    else if (node.type !== 'anchor' || !FLOW.has(this.top.tag)) this.makeRoomForText();
    this.top.children.push(node);
  }

  open(container: Container, name: string): void {
    if (this.frames.length > DEEPEST_NESTING) return;
    const tag = container.type === 'element' ? container.tag : container.type;
    if (tag === 'link' && this.inLink) return;
    const block = isBlock(container);
    if (PARENTS[tag]) this.makeRoomInParent(PARENTS[tag]);
    else if (block) this.makeRoomForBlock();
    else this.makeRoomForText();
    this.push({ ...container, children: [] }, name, tag, block);
  }

  close(name: string): void {
    const index = this.frames.findLastIndex((frame) => frame.name === name);
    if (index > 0) this.closeFrom(index);
  }

  /** Ends the paragraph, with the fonts and links that are open in it. */
  endParagraph(): void {
    while (!this.top.block || this.top.tag === 'p') this.closeFrom(this.frames.length - 1);
  }

  get inLink(): boolean {
    return this.frames.some((frame) => frame.tag === 'link');
  }

  finish(): Prose[] {
    this.closeFrom(1);
    return this.root.children;
  }

  private push(container: Container, name: string, tag: string, block: boolean): void {
    this.top.children.push(container);
    this.frames.push({ name, tag, block, children: container.children });
  }

  private pushElement(tag: string): void {
    this.push(element(tag), tag, tag, true);
  }

  private addText(text: string): void {
    if (this.top.block && this.top.children.length === 0) text = text.trimStart();
    if (!text || ((FLOW.has(this.top.tag) || ITEMS[this.top.tag]) && !(text = text.trimStart()))) return;
    this.makeRoomForText();
    const { children } = this.top;
    const last = children.at(-1);
    if (typeof last !== 'string') children.push(text);
    else children[children.length - 1] = last + text;
  }

  private makeRoomForText(): void {
    this.enterItem();
    if (FLOW.has(this.top.tag)) this.pushElement('p');
  }

  private makeRoomForBlock(): void {
    while (!FLOW.has(this.top.tag) && !ITEMS[this.top.tag]) this.closeFrom(this.frames.length - 1);
    this.enterItem();
  }

  private enterItem(): void {
    const item = ITEMS[this.top.tag];
    if (!item) return;
    this.makeRoomInParent(PARENTS[item] ?? []);
    this.pushElement(item);
  }

  /** Closes the item before, or opens the list or the row that the author left out. */
  private makeRoomInParent(parents: string[]): void {
    const index = this.frames.findLastIndex(({ tag }) => parents.includes(tag) || tag === 'table');
    if (parents.includes(this.frames[index]?.tag ?? '')) return this.closeFrom(index + 1);
    const [parent = ''] = parents;
    if (PARENTS[parent]) this.makeRoomInParent(PARENTS[parent]);
    else this.makeRoomForBlock();
    this.pushElement(parent);
  }

  private closeFrom(index: number): void {
    while (this.frames.length > index) {
      const { tag, block, children } = this.frames.pop() ?? this.root;
      if (block) trimEnd(children);
      if (tag === 'p' && children.length === 0) this.top.children.pop();
      if (/^(?:li|dd|td|th)$/.test(tag)) for (const node of tight(children.splice(0))) children.push(node);
    }
  }
}

function trimEnd(children: Prose[]): void {
  for (let last = children.at(-1); typeof last === 'string' || isElement(last, 'br'); last = children.at(-1)) {
    children.pop();
    if (typeof last === 'string' && last.trim()) return void children.push(last.trimEnd());
  }
}
