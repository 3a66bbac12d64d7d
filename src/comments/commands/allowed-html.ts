import type { ProseElement } from '../../model/comment.ts';
import { element } from '../../model/prose.ts';
import type { Attributes } from './tags.ts';

const SAME_TAGS =
  'blockquote caption cite code dd del details dfn div dl dt em figcaption figure ins kbd li mark ol s samp small ' +
  'span strong sub summary sup table tbody td tfoot th thead tr u ul var abbr';

/** The allow-list: each tag that a comment may hold, and the element that it becomes. Any other stays text. */
export const ELEMENTS = new Map([
  ...SAME_TAGS.split(' ').map((tag) => [tag, tag] as const),
  ...Object.entries({ b: 'strong', i: 'em', tt: 'code', c: 'code', strike: 's', center: 'div', font: 'span' }),
  ...Object.entries({ picture: 'span', item: 'li', term: 'strong', description: 'span', listheader: 'li' }),
]);
const ATTRIBUTES = Object.entries({
  colspan: /^\d{1,3}$/,
  rowspan: /^\d{1,3}$/,
  start: /^\d{1,9}$/,
  align: /^(?:left|right|center)$/,
  title: /./,
  open: /^/,
});

/** The element for a tag of the allow-list, with the attributes that it may have. */
export function allowedElement(name: string, attributes: Attributes): ProseElement | undefined {
  const tag = ELEMENTS.get(name);
  if (!tag) return undefined;
  const kept = ATTRIBUTES.flatMap(([attribute, pattern]) => {
    const value = attributes[attribute];
    return value !== undefined && pattern.test(value) ? [[attribute, value] as const] : [];
  });
  return kept.length > 0 ? { ...element(tag), attributes: Object.fromEntries(kept) } : element(tag);
}

export function labelOf(written: string | undefined): string | undefined {
  return written && /^[\p{L}\p{N}_:.-]+$/u.test(written) ? written : undefined;
}
