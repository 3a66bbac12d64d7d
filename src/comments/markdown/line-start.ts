import type { Prose } from '../../model/comment.ts';
import { codeBlock, languageOf } from '../code-block.ts';
import { readListKey } from '../dialects/unique-names.ts';
import type { Scan } from '../scan.ts';
import { indentOf } from '../source/markers.ts';
import { readGuideBlock } from './guide/index.ts';
import { addFencedDirective } from './guide/myst.ts';
import type { Excerpt } from './guide/nested.ts';
import { withSnippets } from './guide/snippets.ts';
import { LIST_MARKER } from './indentation.ts';
import { holdDestination } from './spans.ts';

const CODE_INDENT = 4;

/** Reads the Markdown that commands must not be looked for in, or that Doxygen spells in its own way. */
export function readLineStart(scan: Scan, afterEmptyLine: boolean): void {
  const { cursor } = scan;
  const line = cursor.peek(/[^\n]*/y)?.[0] ?? '';
  const text = line.trim();
  if (!text) return;
  scan.indent = indentOf(line);
  if (/```|~~~/.test(line) && readFence(scan)) return;
  if (text.startsWith('[') && (readDefinition(scan) || cursor.take(/[ \t]*\[TOC\][ \t]*$/my))) return;
  if (scan.htmlDepth > 0) return void cursor.take(/[ \t]*/y);

  const marker = LIST_MARKER.exec(text)?.[0];
  const indented = scan.indent >= scan.textColumn + CODE_INDENT;
  if (afterEmptyLine && indented && !marker && !/^[\\@][a-z{}]/.test(text)) return readIndentedCode(scan);
  if (scan.form === 'guide' && readGuideBlock(scan, text, afterEmptyLine)) return;
  if (scan.form !== 'guide' && text.includes(' -')) readListKey(scan);
  if (marker) scan.textColumn = scan.indent + marker.length;
  else if (afterEmptyLine) scan.textColumn = scan.indent;
  if (/^#{1,6} /.test(text) && !scan.section.held) scan.endSection();
}

function readFence(scan: Scan): boolean {
  const { cursor } = scan;
  const opening = cursor.take(/((?:[ \t]*>)*[ \t]*(?:(?:[-+*]|\d+\.) +)?)(`{3,}(?=[^`\n]*$)|~{3,})([^\n]*)\n?/my);
  if (!opening) return false;
  const [, prefix = '', fence = '', info = ''] = opening;
  const place = cursor.place();
  const quoted = prefix.includes('>');
  const margin = quoted ? '[ \\t>]*' : '[ \\t]*';
  const { text, closed } = cursor.until(new RegExp(`^${margin}${fence}${fence[0]}*[ \\t]*$`, 'gm'));
  if (!closed) scan.report('malformed-comment', `the code block that starts with ${fence} has no end`, place);
  const code = quoted ? text.replace(/^(?:[ \t]*>)+/gm, '') : text;
  scan.write(prefix);
  const content = { text: code, place };
  if (scan.form !== 'guide' || !addFencedDirective(scan, info, content)) scan.add(fencedBlock(scan, content, info));
  return true;
}

function fencedBlock(scan: Scan, written: Excerpt, info: string): Prose {
  const language = languageOf(info.replace(/^\s*\w+=.*/, '')) || defaultLanguage(scan);
  if (language === 'math') return { type: 'formula', tex: written.text.trim(), display: true };
  const { text, place } = scan.form === 'guide' ? withSnippets(scan, written) : written;
  // In Material, `(1)!` in a comment points at an item of the list below.
  const code = scan.guide.mkdocs ? text.replace(/((?:\/\/|#) ?\(\d+\))!/g, '$1') : text;
  const title = /\b(?:title|filename)=(?:"([^"]*)"|'([^']*)'|([^\s}]+))/.exec(info)?.slice(1).join('');
  return { ...codeBlock(code, language, place), ...(title && { title }) };
}

function readIndentedCode(scan: Scan): void {
  const { cursor } = scan;
  const start = cursor.at;
  let end = start;
  for (let line = cursor.take(/[^\n]*\n?/y)?.[0]; line; line = cursor.take(/[^\n]*\n?/y)?.[0]) {
    if (!line.trim()) continue;
    if (indentOf(line) < scan.textColumn + CODE_INDENT) break;
    end = cursor.at - (line.endsWith('\n') ? 1 : 0);
  }
  cursor.at = end;
  scan.write(' '.repeat(scan.textColumn));
  scan.add(codeBlock(cursor.text.slice(start, end), defaultLanguage(scan), cursor.place(start)));
}

function defaultLanguage(scan: Scan): string {
  return scan.form === 'guide' ? 'text' : 'cpp';
}

/** `[label]: address "title"` */
function readDefinition(scan: Scan): boolean {
  const match = scan.cursor.take(
    /[ \t]*\[([^\]\n^][^\]\n]*)\]:[ \t]*\n?[ \t]*<?((?:[\\@]ref +)?[^\s>]+)>?(?:[ \t]+["'(][^\n]*)?[ \t]*$/my,
  );
  if (!match) return false;
  const label = (match[1] ?? '').replace(/`([^`]+)`/g, (_, code: string) => scan.holdCodeSpan(code));
  if (!scan.definitions.has(label)) scan.definitions.set(label, holdDestination(scan, match[2] ?? ''));
  return true;
}
