// Prose that each markup language spells in its own way, and that must come out the same.
import { tagOf } from '../model/address-spelling.ts';
import type { Prose, ProseElement } from '../model/comment.ts';
import type { Place } from '../model/place.ts';
import { element, isElement } from '../model/prose.ts';
import { pendingLink } from './types.ts';

/** An item or a cell of one paragraph, with or without lists below it, is set without the paragraph's margins. */
export function tight(blocks: Prose[]): Prose[] {
  const [first, ...others] = blocks;
  if (typeof first !== 'object' || first.type !== 'element' || first.tag !== 'p') return blocks;
  return others.every((node) => isElement(node, 'ul') || isElement(node, 'ol'))
    ? first.children.concat(others)
    : blocks;
}

/** Blocks that open on a click. `title` is inline prose. */
export function collapsible(title: Prose[], blocks: Prose[], isOpen = false): ProseElement {
  return { ...element('details', [element('summary', title), ...blocks]), ...(isOpen && { attributes: { open: '' } }) };
}

export function tabs(panels: { title: Prose[]; blocks: Prose[] }[]): ProseElement {
  const children = panels.map(({ title, blocks }, index) => collapsible(title, blocks, index === 0));
  return { ...element('div', children), role: 'tabs' };
}

export function figure(content: Prose[], caption: Prose[]): ProseElement {
  return element('figure', caption.length > 0 ? [...content, element('figcaption', caption)] : content);
}

export function definitionList(entries: { term: Prose[]; blocks: Prose[] }[]): ProseElement {
  return element(
    'dl',
    entries.flatMap(({ term, blocks }) => [
      element('dt', term),
      ...(blocks.length ? [element('dd', tight(blocks))] : []),
    ]),
  );
}

/** Signatures, each with the text that describes it. */
export function symbolList(entries: { signatures: Prose[][]; blocks: Prose[] }[]): ProseElement {
  const children = entries.flatMap(({ signatures, blocks }) => [
    ...signatures.map((signature) => element('dt', signature)),
    element('dd', blocks),
  ]);
  return { ...element('dl', children), role: 'symbols' };
}

/** Links to the pages below this one. */
export function contentsList(items: Prose[][]): ProseElement {
  const children = items.map((item) => element('li', item));
  return { ...element('ul', children), role: 'contents' };
}

/** Several comments share a page, so an id tells whose footnote it is. `text` is where the guide or the comment starts. */
function footnoteId(text: Place, number: number): string {
  return `footnote-${number}-${tagOf(`${text.file}:${text.line}`)}`;
}

export function footnoteMark(text: Place, number: number): Prose {
  return element('sup', [pendingLink('address', `#${footnoteId(text, number)}`, text, [String(number)])]);
}

export function footnoteList(text: Place, notes: { number: number; blocks: Prose[] }[]): ProseElement {
  const items = notes.map(({ number, blocks }) => ({
    ...element('li', [{ type: 'anchor', id: footnoteId(text, number) }, ...tight(blocks)]),
    attributes: { value: String(number) },
  }));
  return { ...element('ol', items), role: 'footnotes' };
}
