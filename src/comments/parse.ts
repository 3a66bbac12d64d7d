import type { Place } from '../model/place.ts';
import { commentAsProse } from './as-prose.ts';
import { assemble } from './assemble.ts';
import { asParagraph, splitSentence } from './brief.ts';
import { footnotesOf, numberFootnotes, withAbbreviations } from './markdown/guide/definitions.ts';
import { appendSnippets } from './markdown/guide/index.ts';
import { Scan, type TextForm } from './scan.ts';
import { scanText } from './scanner.ts';
import { Cursor } from './source/cursor.ts';
import { stripMarkers } from './source/markers.ts';
import type { CommentHost, CommentPart } from './types.ts';

/** One line of words, with nothing that Doxygen or Markdown would read. */
const PLAIN_LINE = /^[A-Za-z](?:[A-Za-z\d ,.;'()?!=+"]|\B_|-(?!-)|[:/](?!\/))*$/;

/** How comments written for BoostBook say `\private`. */
const INTERNAL_ONLY = /^ {0,20}(?:[\\@]brief )?INTERNAL ONLY\b[.:]?/m;

/** An HTML comment that hides commands from other readers of Markdown. */
const FOR_DOXYGEN_ALONE = /^<!--! ?([^]{0,10000}?) ?-->/gm;

/** Parses a documentation comment, given with its markers. `place` is that of its first line. */
export function parseComment(raw: string, place: Place, host: CommentHost): CommentPart[] {
  const text = stripMarkers(raw).replace(INTERNAL_ONLY, '\\private ');
  if (text.length > 1000 || !PLAIN_LINE.test(text)) {
    return parseText(text, place, host, raw.startsWith('/*') ? 'block' : 'lines');
  }
  const [brief, rest] = splitSentence([text]);
  return [{ place, comment: { place, brief, details: asParagraph(rest) } }];
}

/** Parses text that has no comment markers, such as a Markdown file. */
export function parseText(text: string, place: Place, host: CommentHost, form: TextForm): CommentPart[] {
  const scan = new Scan(new Cursor(text.replace(FOR_DOXYGEN_ALONE, '$1'), place, host), host, form, scanText);
  scanText(scan);
  scan.endInternal();
  return form === 'guide' ? assembleGuide(scan) : scan.scannedParts.map((scanned) => assemble(scanned, scan));
}

function assembleGuide(scan: Scan): CommentPart[] {
  appendSnippets(scan);
  numberFootnotes(scan);
  for (const { part, blocks } of scan.nested) {
    for (const node of commentAsProse(assemble(part, scan).comment)) blocks.push(node);
  }
  const parts = scan.scannedParts.map((scanned) => assemble(scanned, scan));
  const comments = parts.flatMap(({ comment }) => comment ?? []);
  comments[0]?.details.push(...footnotesOf(scan));
  for (const comment of comments) comment.details = withAbbreviations(comment.details, scan);
  return parts;
}
