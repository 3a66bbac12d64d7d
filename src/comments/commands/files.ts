import { posix } from 'node:path';
import type { Place } from '../../model/place.ts';
import { element } from '../../model/prose.ts';
import { imageAt } from '../addresses.ts';
import { codeBlock, languageOfFile } from '../code-block.ts';
import { figure } from '../constructs.ts';
import { plainTitle } from '../plain-title.ts';
import { type Command, named, type Scan } from '../scan.ts';
import { Cursor } from '../source/cursor.ts';
import { type IncludedFile, unlinked } from '../types.ts';

const DEEPEST_INCLUDE = 8;
const MOST_INCLUDED_TEXTS = 200;

/** Reads the file that a command names. In place of one that cannot be read, the page shows its name. */
function fileArgument(scan: Scan, command: string): IncludedFile | undefined {
  scan.cursor.options();
  scan.cursor.take(/\[block\]/y);
  const written = scan.cursor.word();
  const name = written === 'this' && command.startsWith('snippet') ? posix.basename(scan.cursor.place().file) : written;
  if (!name) scan.report('malformed-comment', `\\${command} names no file`);
  if (!name || scan.withheld) return undefined;
  const file = scan.host.readFile(name, scan.cursor.place());
  if (!file && command !== 'dontinclude') {
    scan.add(unlinked([element('code', [name])]));
    scan.write(scan.hold({ close: 'p' }));
  }
  return file;
}

/** The lines between the two that hold `[label]`. */
function snippetArgument(scan: Scan, command: string): { text: string; place: Place } | undefined {
  const file = fileArgument(scan, command);
  const label = scan.cursor.restOfLine();
  if (!file) return undefined;
  const lines = file.text.split('\n');
  const [start, end] = lines.flatMap((line, index) => (line.includes(`[${label}]`) ? [index] : []));
  if (start !== undefined && end !== undefined) {
    return { text: lines.slice(start + 1, end).join('\n'), place: { file: file.name, line: start + 2 } };
  }
  scan.report('missing-file', `${file.name} has no two lines that mark the snippet [${label}]`);
  return undefined;
}

function wholeArgument(scan: Scan, command: string): { text: string; place: Place } | undefined {
  const file = fileArgument(scan, command);
  if (command.startsWith('include')) startWalk(scan, file);
  return file && { text: file.text, place: { file: file.name, line: 1 } };
}

function startWalk(scan: Scan, file: IncludedFile | undefined): void {
  scan.walked = file && { file, lines: file.text.split('\n'), next: 0 };
}

function includeCode(scan: Scan, command: string): void {
  const found = (command.startsWith('snippet') ? snippetArgument : wholeArgument)(scan, command);
  if (!found) return;
  const language = /^(?:include|snippet)/.test(command) ? languageOfFile(found.place.file) : 'text';
  scan.add(codeBlock(found.text, language, found.place));
}

/** `\includedoc`, `\snippetdoc` and `\htmlinclude`: the file's text is read as part of the comment. */
export function includeProse(scan: Scan, command: string): void {
  const options = scan.cursor.options();
  const found = (command.startsWith('snippet') ? snippetArgument : wholeArgument)(scan, command);
  if (!found) return;
  if (scan.includeDepth >= DEEPEST_INCLUDE || ++scan.includedTexts > MOST_INCLUDED_TEXTS) {
    return scan.report('malformed-comment', `${found.place.file} is included too deeply or too often`);
  }
  const { cursor, pairedTags, included } = scan;
  scan.included = {
    raise: included.raise + Math.max(0, parseInt(valueIn(options, 'raise')) || 0),
    prefix: included.prefix + valueIn(options, 'prefix'),
  };
  scan.cursor = new Cursor(found.text, found.place, scan.host);
  scan.pairedTags = undefined;
  scan.includeDepth++;
  scan.scanText(scan);
  scan.includeDepth--;
  scan.cursor = cursor;
  scan.pairedTags = pairedTags;
  scan.included = included;
}

/** The `2` of `raise=2`, or the `id` of `anchor:id`. */
function valueIn(options: string[], name: string): string {
  const pattern = new RegExp(`^${name} ?[=:] ?([\\w.-]+)$`);
  return options.map((option) => pattern.exec(option)?.[1]).find(Boolean) ?? '';
}

/** `\line`, `\skip`, `\skipline` and `\until` walk through the file of the last `\dontinclude` or `\include`. */
function walkFile(scan: Scan, command: string): void {
  const pattern = scan.cursor.restOfLine();
  const { walked } = scan;
  if (!walked) return;
  const { lines, next, file } = walked;
  const wanted = (line: string) => (command === 'line' ? line.trim() !== '' : line.includes(pattern));
  const found = lines.findIndex((line, index) => index >= next && wanted(line));
  if (found < 0) return scan.report('missing-file', `${file.name} has no further line with "${pattern}"`);
  walked.next = command === 'skip' ? found : found + 1;
  if (command === 'skip' || !lines[found]?.includes(pattern)) return;

  const first = command === 'until' ? next : found;
  // Commands that follow each other fill one block.
  if (!walked.block || scan.section.markdown.trimEnd() !== walked.block.markdown) {
    const node = codeBlock('', languageOfFile(file.name), { file: file.name, line: first + 1 });
    scan.add(node);
    walked.block = { node, place: node.place, written: '', markdown: scan.section.markdown };
  }
  const { block } = walked;
  block.written += `${lines.slice(first, found + 1).join('\n')}\n`;
  Object.assign(block.node, codeBlock(block.written, block.node.language, block.place));
}

/** The caption of an image or a diagram. The size after it is passed over. */
export function diagramCaption({ cursor }: Scan): string {
  const caption = plainTitle(cursor.take(/[ \t]*"([^"\n]*)"/y)?.[1] ?? '');
  cursor.take(/(?:[ \t]+(?:width|height)=\S+)*/y);
  return caption;
}

function diagramFile(scan: Scan, command: string): void {
  const found = wholeArgument(scan, command);
  const title = diagramCaption(scan);
  const language = command === 'dotfile' ? 'graphviz' : 'text';
  if (found) scan.add({ ...codeBlock(found.text, language, found.place), ...(title && { title }) });
}

function image(scan: Scan): void {
  const { cursor } = scan;
  const options = cursor.options();
  const format = cursor.take(/[ \t]+(html|latex|rtf|docbook|xml)\b/y)?.[1] ?? 'html';
  const name = cursor.word();
  const caption = diagramCaption(scan);
  if (format !== 'html' || !name || scan.withheld) return;
  const node = imageAt(name, caption, cursor.place(), scan.host);
  const id = valueIn(options, 'anchor');
  if (id) scan.add({ type: 'anchor', id });
  if (options.includes('inline') || typeof node === 'string') return scan.add(node);
  scan.add(figure([node], caption ? [caption] : []));
}

export const FILE_COMMANDS: Record<string, Command> = {
  ...named('include includelineno verbinclude snippet snippetlineno', includeCode),
  ...named('dotfile mscfile diafile plantumlfile', diagramFile),
  dontinclude: (scan, command) => startWalk(scan, fileArgument(scan, command)),
  ...named('line skip skipline until', walkFile),
  image,
};
