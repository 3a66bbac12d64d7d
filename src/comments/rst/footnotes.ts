import type { Prose } from '../../model/comment.ts';
import type { Place } from '../../model/place.ts';
import { definitionList, footnoteList, footnoteMark } from '../constructs.ts';
import { type Footnote, normalName, type RstDocument } from './document.ts';
import { anchorsFor } from './targets.ts';

/** Numbers the footnotes, and lists them for the end of the text. A number that the author wrote stays. */
export function listFootnotes(document: RstDocument): Prose[] {
  const { footnotes } = document;
  const taken = new Set(footnotes.map(({ label }) => Number(label)));
  const counts = new Map<string, number>();
  let next = 1;
  for (const footnote of footnotes) {
    while (taken.has(next)) next++;
    footnote.number = /^\d/.test(footnote.label) ? Number(footnote.label) : next++;
    const key = keyOf(footnote.label, counts);
    document.footnotesByKey.set(key, footnote).set(String(footnote.number), footnote);
  }
  const byNumber = (a: Footnote, b: Footnote) => a.number - b.number;
  return footnotes.length > 0 ? [footnoteList(document.start, footnotes.toSorted(byNumber))] : [];
}

/** The nth `[#]` or `[*]` means the nth footnote that has no other label. */
function keyOf(label: string, counts: Map<string, number>): string {
  if (label !== '#' && label !== '*') return label;
  counts.set(label, (counts.get(label) ?? 0) + 1);
  return `${label} ${counts.get(label)}`;
}

/** `[1]_`, `[#name]_` or, for a citation, `[Knuth84]_`. */
export function footnoteReference(label: string, place: Place, document: RstDocument): Prose {
  if (!/^(?:\d+|#.*|\*)$/.test(label))
    return document.link('ref', `citation ${normalName(label)}`, place, [`[${label}]`]);
  const key = keyOf(normalName(label), document.referenceCounts);
  return document.defer('', () => {
    const footnote = document.footnotesByKey.get(key);
    if (!footnote) document.report(place, `there is no footnote [${label}]`, 'broken-reference');
    return [footnote ? footnoteMark(document.start, footnote.number) : `[${label}]`];
  });
}

/** A citation stays where it is written, and any guide may refer to it. */
export function addCitation(label: string, blocks: Prose[], document: RstDocument): Prose[] {
  const labels = [`citation ${normalName(label)}`, ...document.waitingLabels.splice(0)];
  return [...anchorsFor(labels), definitionList([{ term: [`[${label}]`], blocks }])];
}
