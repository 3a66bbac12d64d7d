// The Markdown of site generators, which guides may hold and comments may not.
import type { Scan } from '../../scan.ts';
import { readAdmonition, readFencedContainer, readTabs } from './containers.ts';
import {
  readAbbreviation,
  readDefinitionList,
  readFootnote,
  readFootnoteMark,
  readLoneDefinition,
} from './definitions.ts';
import { readBracketFormula, readDollarFormula } from './formulas.ts';
import { readLabel, readRole } from './myst.ts';
import { DEEPEST_NESTING, type Excerpt, nestedBlocks } from './nested.ts';
import { readShortcode } from './shortcodes.ts';
import { readProseSnippet, readSnippet } from './snippets.ts';
import { readAttributeList, readEmoji, readTaskBox, skipForeignHtml } from './spans.ts';

/** Where `readGuideSpan` has something to try. */
export const GUIDE_SPECIAL = /[${]|\[(?=\^|[ xX]\])|(?<![\w:]):(?=[\w+-]{1,60}:(?![\w:]))/;

/** Reads a block that starts on this line, whose `text` is not empty, and stops at the end of its last line. */
export function readGuideBlock(scan: Scan, text: string, afterEmptyLine: boolean): boolean {
  if (text.includes('8<-') && readProseSnippet(scan, (snippet) => includeSnippet(scan, snippet))) return true;
  if (scan.nesting >= DEEPEST_NESTING) return false;
  const read = BLOCK_READERS.get(text.charAt(0));
  return (read?.(scan) ?? false) || (afterEmptyLine && readDefinitionList(scan));
}

const BLOCK_READERS = new Map([
  ['!', readAdmonition],
  ['?', readAdmonition],
  ['=', readTabs],
  [':', (scan: Scan) => readFencedContainer(scan) || readLoneDefinition(scan)],
  ['/', readFencedContainer],
  ['[', readFootnote],
  ['*', readAbbreviation],
  ['(', readLabel],
  ['<', skipForeignHtml],
]);

/** Reads what starts at the cursor with `sign`, if that is anything but text. */
export function readGuideSpan(scan: Scan, sign: string): boolean {
  if (sign === '$') return readDollarFormula(scan);
  if (sign === '\\') return readBracketFormula(scan);
  if (sign === '{') return readRole(scan) || readShortcode(scan) || readAttributeList(scan);
  if (sign === '[') return readFootnoteMark(scan) || readTaskBox(scan);
  return sign === ':' && readEmoji(scan);
}

function includeSnippet(scan: Scan, snippet: Excerpt): void {
  const { indent } = scan;
  if (scan.nesting >= DEEPEST_NESTING)
    return scan.report('malformed-comment', `${snippet.place.file} is included too deeply`);
  const blocks = nestedBlocks(scan, snippet);
  scan.write(`\n${' '.repeat(indent)}${scan.hold({ blocks })}\n\n`);
}

/** The snippets that `auto_append` puts at the end of every page. */
export function appendSnippets(scan: Scan): void {
  scan.indent = 0;
  for (const name of scan.guide.mkdocs?.appended ?? []) {
    const snippet = readSnippet(scan, name, scan.guide.start);
    if (snippet) includeSnippet(scan, snippet);
  }
}
