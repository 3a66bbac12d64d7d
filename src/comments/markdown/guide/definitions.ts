// What is defined in one place of a guide: terms, footnotes and abbreviations.
import type { Prose } from '../../../model/comment.ts';
import { element } from '../../../model/prose.ts';
import { definitionList, footnoteList, footnoteMark } from '../../constructs.ts';
import { mapProse } from '../../map-prose.ts';
import type { Scan } from '../../scan.ts';
import { indentOf } from '../../source/markers.ts';
import { addBuilt, hangingText, inlineOf, nestedBlocks } from './nested.ts';

const TERMS =
  /((?:[ \t]*(?![-+*>#|:] |#|```|~~~|\d+\. |!!!|===)\S[^\n]*\n){1,8}?)(?:[ \t]*\n)?(?:[ \t]*<!--[^\n]*-->\n)?(?=[ \t]*:[ \t]+\S)/y;
const DEFINITION = /\n?(?:[ \t]*\n)?([ \t]*):[ \t]+(?=\S)/y;
const FOOTNOTE = /[ \t]*\[\^([^\]\s]{1,100})\]:[ \t]*/y;

/** A term on a line of its own, over `: its definition`. */
export function readDefinitionList(scan: Scan): boolean {
  const { cursor, indent } = scan;
  const entries: { term: Prose[]; blocks: Prose[][] }[] = [];
  let end = cursor.at;
  for (
    let place = cursor.place(), terms = cursor.take(TERMS);
    terms;
    place = cursor.place(), terms = cursor.take(TERMS)
  ) {
    if (indentOf(terms[0]) !== indent) break;
    const blocks: Prose[][] = [];
    const isNext = () => indentOf(cursor.peek(DEFINITION)?.[1] ?? '') - indent;
    while (cursor.peek(DEFINITION) && isNext() >= 0 && isNext() < 4) {
      cursor.take(DEFINITION);
      blocks.push(nestedBlocks(scan, hangingText(scan, indent, /^\s*:\s/)));
    }
    if (blocks.length === 0) break;
    const lines = (terms[1] ?? '').trim().split('\n');
    for (const [index, text] of lines.entries()) {
      const term = nestedBlocks(scan, { text: text.trim(), place });
      entries.push({ term, blocks: index === lines.length - 1 ? blocks : [] });
    }
    end = cursor.at;
    cursor.take(/(?:[ \t]*\n)+/y);
  }
  cursor.at = end;
  if (entries.length === 0) return false;
  addBuilt(scan, indent, () =>
    definitionList(entries.map(({ term, blocks }) => ({ term: inlineOf(term), blocks: blocks.flat() }))),
  );
  return true;
}

/** MkDocs also takes a definition under a heading, with no term. */
export function readLoneDefinition(scan: Scan): boolean {
  const { indent } = scan;
  if (!scan.guide.mkdocs || !scan.cursor.take(/[ \t]*:[ \t]+(?=\S)/y)) return false;
  const blocks = nestedBlocks(scan, hangingText(scan, indent, /^\s*:\s/));
  addBuilt(scan, indent, () => element('dl', [element('dd', blocks)]));
  return true;
}

/** `[^label]: text` */
export function readFootnote(scan: Scan): boolean {
  const { indent } = scan;
  const label = scan.cursor.take(FOOTNOTE)?.[1];
  if (label === undefined) return false;
  const blocks = nestedBlocks(scan, hangingText(scan, indent, /^\s*\[[^\]]+\]:/));
  if (!scan.guide.footnotes.has(label)) scan.guide.footnotes.set(label, blocks);
  return true;
}

/** `[^label]`, which stays as typed when nothing defines it: it may be a regular expression. */
export function readFootnoteMark(scan: Scan): boolean {
  const [written, label = ''] = scan.cursor.take(/\[\^([^\]\s[]{1,100})\](?!\()/y) ?? [];
  if (!written) return false;
  const { footnotes, footnoteNumbers, start } = scan.guide;
  if (!footnoteNumbers.has(label)) footnoteNumbers.set(label, 0);
  const build = () => (footnotes.has(label) ? footnoteMark(start, footnoteNumbers.get(label) ?? 0) : written);
  scan.write(scan.hold({ build }));
  return true;
}

/** Footnotes count in the order of their first marks, and those without one come last. */
export function numberFootnotes({ guide: { footnotes, footnoteNumbers } }: Scan): void {
  const labels = [...new Set([...footnoteNumbers.keys(), ...footnotes.keys()])].filter((label) => footnotes.has(label));
  footnoteNumbers.clear();
  for (const [index, label] of labels.entries()) footnoteNumbers.set(label, index + 1);
}

export function footnotesOf({ guide: { footnotes, footnoteNumbers, start } }: Scan): Prose[] {
  const notes = [...footnoteNumbers].map(([label, number]) => ({ number, blocks: footnotes.get(label) ?? [] }));
  return notes.length > 0 ? [footnoteList(start, notes)] : [];
}

/** `*[UDL]: user-defined literal` */
export function readAbbreviation(scan: Scan): boolean {
  const [, name, meaning = ''] = scan.cursor.take(/[ \t]*\*\[([^\]\n]{1,80})\] ?:([^\n]*)/y) ?? [];
  if (name) scan.guide.abbreviations.set(name, meaning.trim());
  return name !== undefined;
}

export function withAbbreviations(prose: Prose[], { guide: { abbreviations } }: Scan): Prose[] {
  if (abbreviations.size === 0) return prose;
  const names = [...abbreviations.keys()].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(`(?<![\\w:])(${names.map((name) => name.replace(/\W/g, '\\$&')).join('|')})(?!\\w|::)`);
  const explained = (name: string) => ({
    ...element('abbr', [name]),
    attributes: { title: abbreviations.get(name) ?? '' },
  });
  return mapProse(prose, (node) => {
    if (typeof node !== 'string')
      return node.type === 'element' && /^(?:code|abbr)$/.test(node.tag) ? [node] : undefined;
    const parts = node.split(pattern);
    return parts.length > 1 ? parts.map((part, index) => (index % 2 ? explained(part) : part)) : undefined;
  });
}
