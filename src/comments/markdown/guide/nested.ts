import type { Prose } from '../../../model/comment.ts';
import type { Place } from '../../../model/place.ts';
import type { Scan } from '../../scan.ts';
import { newScannedPart } from '../../scanned-part.ts';
import { Cursor } from '../../source/cursor.ts';
import { dedent, indentOf } from '../../source/markers.ts';

/** Each level reads its text once more. */
export const DEEPEST_NESTING = 8;

export interface Excerpt {
  text: string;
  place: Place;
}

/**
 * Scans text as blocks of their own. The array is filled when the whole guide has been scanned, since a link in it may
 * be defined further down.
 */
export function nestedBlocks(scan: Scan, { text, place }: Excerpt): Prose[] {
  const { cursor, scanned, section, pairedTags, htmlDepth, textColumn, indent, closesAtLineEnd } = scan;
  const part = newScannedPart(place);
  const blocks: Prose[] = [];
  Object.assign(scan, { cursor: new Cursor(text, place, scan.host), scanned: part, section: part.details });
  Object.assign(scan, { pairedTags: undefined, htmlDepth: 0, textColumn: 0, closesAtLineEnd: undefined });
  scan.nesting++;
  scan.scanText(scan);
  scan.nesting--;
  Object.assign(scan, { cursor, scanned, section, pairedTags, htmlDepth, textColumn, indent, closesAtLineEnd });
  scan.nested.push({ part, blocks });
  return blocks;
}

/** Adds a block whose content is nested blocks, and so is made when those have been filled. */
export function addBuilt(scan: Scan, indent: number, build: () => Prose): void {
  scan.write(`\n${' '.repeat(indent)}${scan.hold({ build })}\n\n`);
  scan.textColumn = indent;
}

/** The inline prose of blocks that are one paragraph, with the anchors around it. */
export function inlineOf(blocks: Prose[]): Prose[] {
  return blocks.flatMap((node) =>
    typeof node === 'object' && 'children' in node && node.type !== 'link' ? node.children : [node],
  );
}

/** From the end of a line: the lines below that are indented beyond `indent`. The cursor stops at the end of the last. */
export function indentedLines({ cursor }: Scan, indent: number): Excerpt {
  const start = cursor.at;
  let end = start;
  for (let line = cursor.take(/\n[^\n]*/y)?.[0]; line; line = cursor.take(/\n[^\n]*/y)?.[0]) {
    if (!line.trim()) continue;
    if (indentOf(line.slice(1)) <= indent) break;
    end = cursor.at;
  }
  cursor.at = end;
  const lines = cursor.text.slice(start, end).split('\n');
  return { text: withoutMargin(lines, indent).join('\n'), place: cursor.place(start) };
}

/** Four columns belong to the block that holds the lines, and any more make code. */
function withoutMargin(lines: string[], indent: number): string[] {
  const margin = `${' '.repeat(indent + 4)}.`;
  const hardBreaks = lines.map((line) => (/\S {2}$/.test(line.slice(-3)) ? '  ' : ''));
  return dedent([margin, ...lines])
    .slice(1)
    .map((line, index) => line + hardBreaks[index]);
}

/** The rest of this line, the lines that run on from it, and the indented paragraphs below. */
export function hangingText(scan: Scan, indent: number, endsRun: RegExp): Excerpt {
  const { cursor } = scan;
  const place = cursor.place();
  const opening = [cursor.restOfLine()];
  for (let line = cursor.peek(/\n[^\n]*/y)?.[0]; line?.trim(); line = cursor.peek(/\n[^\n]*/y)?.[0]) {
    if (indentOf(line.slice(1)) > indent || endsRun.test(line)) break;
    cursor.at += line.length;
    opening.push(line.trim());
  }
  return { text: opening.join('\n') + indentedLines(scan, indent).text, place };
}
