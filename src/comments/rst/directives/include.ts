import { posix } from 'node:path';
import type { Prose } from '../../../model/comment.ts';
import { element } from '../../../model/prose.ts';
import { codeBlock, languageOfFile } from '../../code-block.ts';
import { type IncludedFile, unlinked } from '../../types.ts';
import type { RstDocument } from '../document.ts';
import { linesOf, textOf } from '../lines.ts';
import { rawHtml } from '../raw-html.ts';
import { captioned, rstLanguage } from './code.ts';
import { countOption, type Directive, type DirectiveReader, splitFirstLine } from './directive.ts';

const DEEPEST_INCLUDE = 8;
/** Files that include each other twice would else double the text at each step. */
const MOST_NESTED_INCLUDES = 200;

export function fileOf(name: string, { place }: Directive, document: RstDocument): IncludedFile | undefined {
  return document.host.readFile(name, place, document.start.file);
}

/** In place of a file that cannot be read, the page shows its name. */
function nameAlone({ argument }: Directive): Prose[] {
  return [element('p', [unlinked([element('code', [argument])])])];
}

/** Where an option's text stands in a file, from `from` on. Its absence is reported, and gives -1. */
function offsetOf(option: string, text: string, from: number, directive: Directive, document: RstDocument): number {
  const wanted = directive.options.get(option) ?? '';
  const offset = text.indexOf(wanted, from);
  if (offset < 0)
    document.report(directive.place, `${directive.argument} has no "${wanted}" for :${option}:`, 'missing-file');
  return offset;
}

const lineCount = (text: string, end: number) => text.slice(0, end).split('\n').length - 1;

/** The whole lines between the markers of a `literalinclude`, and the number of lines before them. */
function markedLines(
  text: string,
  directive: Directive,
  document: RstDocument,
): [lines: string[], before: number] | undefined {
  const [opener, closer] = [
    ['start-after', 'start-at'],
    ['end-before', 'end-at'],
  ].map((names) => names.find((name) => directive.options.get(name)));
  const lineStart = (offset: number) => (offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1);
  const lineEnd = (offset: number) => text.indexOf('\n', offset) + 1 || text.length;
  const opened = opener ? offsetOf(opener, text, 0, directive, document) : 0;
  if (opened < 0) return undefined;
  const start = opener === 'start-after' ? lineEnd(opened) : lineStart(opened);
  // As in Sphinx, `end-before` does not look at the first line, so that one marker can open and close.
  const closed = closer ? offsetOf(closer, text, closer === 'end-at' ? start : lineEnd(start), directive, document) : 0;
  if (closed < 0) return undefined;
  const end = closer === 'end-at' ? lineEnd(closed) : closer ? lineStart(closed) : text.length;
  return [text.slice(start, end).replace(/\n$/, '').split('\n'), lineCount(text, start)];
}

/** `1,3,5-10,20-` as indexes. */
function indexesOf(written: string, count: number): number[] {
  return written.split(',', 200).flatMap((range) => {
    const [from = '', to = from] = range.split('-').map((part) => part.trim());
    const [first, last] = [Math.max(1, Number(from || 1)), Math.min(count, Number(to || count))];
    return Array.from({ length: last - first + 1 }, (_, index) => first - 1 + index);
  });
}

const literalInclude: DirectiveReader = (directive, document) => {
  const { argument, options, place } = directive;
  const file = fileOf(argument, directive, document);
  const marked = file && markedLines(file.text, directive, document);
  if (!file || !marked) return nameAlone(directive);
  for (const option of ['diff', 'pyobject'].filter((name) => options.has(name))) {
    document.report(place, `:${option}: is not followed; all of ${argument} is shown`);
  }
  const [all, before] = marked;
  const indexes = indexesOf(options.get('lines') ?? '-', all.length);
  if (indexes.length === 0) document.report(place, `${argument} has no lines ${options.get('lines')}`, 'missing-file');
  const language = rstLanguage(options.get('language') ?? '') || languageOfFile(file.name);
  const start = { file: file.name, line: before + (indexes[0] ?? 0) + 1 };
  const block = codeBlock(indexes.map((index) => all[index]).join('\n'), language, start);
  block.text = [options.get('prepend'), block.text, options.get('append')].filter(Boolean).join('\n');
  if (options.get('caption') === '') block.title = posix.basename(argument);
  return block.text ? captioned([block], directive, document) : nameAlone(directive);
};

/** The part of a file that `include` takes. Its markers cut within a line. */
function includedPart({ name, text: whole }: IncludedFile, directive: Directive, document: RstDocument) {
  const { options } = directive;
  const firstLine = countOption(directive, 'start-line') ?? 0;
  const text = whole.split('\n').slice(firstLine, countOption(directive, 'end-line')).join('\n');
  const opened = offsetOf('start-after', text, 0, directive, document);
  const start = opened + (options.get('start-after')?.length ?? 0);
  const end =
    opened >= 0 && options.get('end-before') ? offsetOf('end-before', text, start, directive, document) : text.length;
  if (opened < 0 || end < 0) return undefined;
  return {
    text: text.slice(start, end),
    place: { file: name, line: Math.max(0, firstLine) + lineCount(text, start) + 1 },
  };
}

const include: DirectiveReader = (directive, document) => {
  const { name, argument, options, place } = directive;
  const { included, settings } = document;
  if (/^<.*>$/.test(argument)) {
    document.namesCharacters = true;
    return [];
  }
  const file = fileOf(argument, directive, document);
  const part = file && includedPart(file, directive, document);
  if (!file || !part) return nameAlone(directive);
  if (options.has('literal') || options.has('code'))
    return [codeBlock(part.text, rstLanguage(options.get('code') ?? '') || 'text', part.place)];

  const key = `${file.path ?? file.name}:${part.place.line}`;
  if (included.open.length > 0) included.count++;
  if (included.open.includes(key) || included.open.length >= DEEPEST_INCLUDE || included.count > MOST_NESTED_INCLUDES) {
    document.report(place, `${argument} includes itself, or is included too deeply or too often`);
    return [];
  }
  if (file.path) included.paths.add(file.path);
  const isMarkdown = name === 'mdinclude' || /myst|mark/.test(options.get('parser') ?? '');
  if (isMarkdown && settings.readMarkdown) return settings.readMarkdown(part.text, part.place);
  included.open.push(key);
  const blocks = document.blocks(linesOf(part.text, part.place));
  included.open.pop();
  return blocks;
};

const raw: DirectiveReader = (directive, document) => {
  const [formats, content] = splitFirstLine(directive);
  const { options, place } = directive;
  if (!/\bhtml\b/i.test(formats)) return [];
  if (options.has('url')) document.report(place, 'raw HTML is never fetched from an address', 'unsafe-content');
  const name = options.get('file');
  return [rawHtml(name ? (fileOf(name, directive, document)?.text ?? '') : textOf(content), place, document)];
};

/** `digraph` and `graph` hold only the statements, and take the graph's name as their argument. */
const graphviz: DirectiveReader = (directive, document) => {
  const { name, place } = directive;
  const [argument, content] = splitFirstLine(directive);
  const file = name === 'graphviz' && argument ? fileOf(argument, directive, document) : undefined;
  if (!file && content.length === 0) return nameAlone(directive);
  const text = name === 'graphviz' ? textOf(content) : `${name} { ${textOf(content)}\n}`;
  const block = codeBlock(file?.text ?? text, 'graphviz', file ? { file: file.name, line: 1 } : (content[0] ?? place));
  return captioned([block], directive, document);
};

export const INCLUDE_DIRECTIVES: Record<string, DirectiveReader> = {
  'graphviz digraph graph': graphviz,
  literalinclude: literalInclude,
  'include mdinclude': include,
  raw,
};
