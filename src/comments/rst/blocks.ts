import type { Prose } from '../../model/comment.ts';
import { childrenOf, element, isElement, plainProse } from '../../model/prose.ts';
import { asParagraph } from '../brief.ts';
import type { Labelled } from '../types.ts';
import { codeOf } from './directives/code.ts';
import { normalName, type RstDocument } from './document.ts';
import { readExplicitMarkup } from './explicit.ts';
import { readGridTable } from './grid-table.ts';
import { inlineOfLines, readInline } from './inline.ts';
import { type Line, LineReader, withoutEmptyEnds } from './lines.ts';
import { readDefinitions, readList } from './lists.ts';
import { withRawHtml } from './raw-html.ts';
import { readSimpleTable } from './simple-table.ts';
import { anchorsFor, takeLabels } from './targets.ts';

const DEEPEST_NESTING = 24;

export function readBlocks(lines: Line[], document: RstDocument): Prose[] {
  if (document.depth >= DEEPEST_NESTING) return codeOf(lines, 'text');
  document.depth++;
  const reader = new LineReader(lines);
  const blocks: Prose[] = [];
  for (let line = reader.next(); line; line = reader.next()) {
    for (const node of readLabelled(line, reader, document)) {
      const last = blocks.at(-1);
      if (document.badges.has(node) && document.badges.has(last)) childrenOf(last).push(' ', ...childrenOf(node));
      else blocks.push(node);
    }
  }
  document.depth--;
  return withRawHtml(blocks, document);
}

/** The next construct, after an anchor for the labels that stand before it. A title takes those itself. */
function readLabelled(line: Line, reader: LineReader, document: RstDocument): Prose[] {
  if (reader.isIndented()) return takeLabels(document).concat(readQuote(reader, document));
  const explicit = readExplicitMarkup(line, reader, document);
  if (explicit) return explicit;
  const title = readTitle(reader, document);
  if (title) return [title];
  const anchors = anchorsFor(document.waitingLabels.splice(0));
  return anchors.concat(
    readRule(reader) ??
      readGridTable(line, reader, document) ??
      readSimpleTable(line, reader, document) ??
      readList(line, reader, document) ??
      (line.text.startsWith('>>> ')
        ? codeOf(
            reader.takeWhile(({ text }) => text !== ''),
            'python',
          )
        : undefined) ??
      readDefinitions(reader, document) ??
      readParagraph(reader, document),
  );
}

/** A line of one punctuation mark, repeated. */
function isAdornment(text: string): boolean {
  return /^[!-/:-@[-`{-~]/.test(text) && text === text.charAt(0).repeat(text.length);
}

function readTitle(reader: LineReader, document: RstDocument): Prose | undefined {
  const first = reader.atMargin();
  const hasOverline = isAdornment(first) && reader.atMargin(2) === first && reader.peek(1)?.text !== '';
  const line = reader.peek(hasOverline ? 1 : 0);
  const underline = hasOverline ? first : reader.atMargin(1);
  if (!line || !isAdornment(underline) || underline.length < Math.min(4, line.text.length)) return undefined;
  if (!hasOverline && (/^[-*+] /.test(first) || (isAdornment(first) && first.length > 3))) return undefined;
  reader.at += hasOverline ? 3 : 2;

  const style = `${underline.charAt(0)}${hasOverline}`;
  if (!document.titleStyles.includes(style)) document.titleStyles.push(style);
  const children = readInline(line.text, line, document);
  const name = normalName(plainProse(children));
  const own = document.localLabel(`title ${name}`);
  if (!document.targets.has(name)) document.targets.set(name, { label: own });
  const labels = [...document.waitingLabels.splice(0), own, `section ${name}`];
  const level = Math.min(9, document.titleStyles.indexOf(style) + 1);
  const heading: Labelled = { type: 'heading', level, id: '', children, labels };
  return heading;
}

function readRule(reader: LineReader): Prose[] | undefined {
  const text = reader.atMargin();
  if (text.length < 4 || !isAdornment(text) || reader.peek(1)?.text) return undefined;
  reader.at++;
  return [element('hr')];
}

/** Authors indent lists and code for the look of the source, so only text makes a quotation. */
function readQuote(reader: LineReader, document: RstDocument): Prose[] {
  const blocks = document.blocks(reader.takeIndented());
  return blocks.some((node) => isElement(node, 'p')) ? [element('blockquote', blocks)] : blocks;
}

function readParagraph(reader: LineReader, document: RstDocument): Prose[] {
  const lines = reader.takeWhile(({ text, indent }) => text !== '' && indent === reader.margin);
  const last = lines.at(-1);
  if (!last || !/(?<!\\)::$/.test(last.text)) return asParagraph(inlineOfLines(lines, document));
  const text = /(?:^|\s)::$/.test(last.text) ? last.text.slice(0, -2) : last.text.slice(0, -1);
  const paragraph = asParagraph(inlineOfLines(lines.with(-1, { ...last, text }), document));
  return paragraph.concat(codeOf(literalLines(reader), document.language));
}

/** What follows `::` is indented, or has the same mark at the start of each line. Markup of its own is neither. */
function literalLines(reader: LineReader): Line[] {
  const indented = withoutEmptyEnds(reader.takeIndented());
  const mark = indented.length === 0 && /^(?:[!#$%&>;/])/.exec(reader.atMargin())?.[0];
  return mark ? reader.takeWhile(({ text }) => text.startsWith(mark)) : indented;
}
