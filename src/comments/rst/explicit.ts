import type { Prose } from '../../model/comment.ts';
import { plainProse } from '../../model/prose.ts';
import { paragraphText } from '../brief.ts';
import { type Directive, directiveOf } from './directives/directive.ts';
import { runDirective } from './directives/index.ts';
import { normalName, type RstDocument } from './document.ts';
import { addCitation } from './footnotes.ts';
import type { Line, LineReader } from './lines.ts';
import { withRawHtml } from './raw-html.ts';
import { addTarget, anchorsFor } from './targets.ts';

const DIRECTIVE = /^\.\. +(?:\|([^|]{1,200})\| +)?([a-z\d][\w.+-]{0,80}(?::[\w.+-]{1,80}){0,2}) ?::(?: +|$)/i;
const TARGET = /^(?:__|\.\. +_(?:_|`([^`]{1,400})`|((?:\\.|[^\\]){1,400}?)) ?:)(?: +|$)/;
const FOOTNOTE = /^\.\. +\[([\w#*.-]{1,80})\](?: +|$)/;

/** What starts with two dots: a directive, a target, a footnote, a substitution or a comment. */
export function readExplicitMarkup(line: Line, reader: LineReader, document: RstDocument): Prose[] | undefined {
  const { text } = line;
  if (!/^(?:\.\.|__)(?: |$)/.test(text)) return undefined;

  const directive = DIRECTIVE.exec(text);
  if (directive) {
    const [marker, substitution, name = ''] = directive;
    const read = directiveOf(name.toLowerCase(), line, reader.takeAfterMarker(marker.length));
    if (substitution !== undefined) {
      if (read.name === 'image' && !read.options.has('alt')) read.options.set('alt', substitution);
      const blocks = withRawHtml(runDirective(read, document), document);
      document.substitutions.set(
        normalName(substitution),
        blocks.flatMap((node) => paragraphText(node) ?? [node]),
      );
      return [];
    }
    return runLabelled(read, document);
  }

  const target = TARGET.exec(text);
  if (target) {
    const address = reader.takeWhile((one) => one === line || one.indent > line.indent).map((one) => one.text);
    addTarget(
      target[1] ?? target[2]?.replace(/\\(.)/g, '$1'),
      address.join(' ').slice(target[0].length).trim(),
      document,
    );
    return [];
  }

  const [marker, label] = FOOTNOTE.exec(text) ?? [];
  if (marker && label) {
    const blocks = document.blocks(reader.takeAfterMarker(marker.length));
    if (!/^(?:\d+|#.*|\*)$/.test(label)) return addCitation(label, blocks, document);
    document.footnotes.push({ label: normalName(label), blocks, number: 0 });
  } else if (text === '..' && !reader.peek(1)?.text) reader.at++;
  else reader.takeAfterMarker(0);
  return [];
}

/** The labels before a directive name what it shows. When it shows nothing, or may open with a title, they wait on. */
function runLabelled(directive: Directive, document: RstDocument): Prose[] {
  if (/^(?:include|only)$/.test(directive.name)) return runDirective(directive, document);
  const name = directive.options.get('name');
  if (name) addTarget(name, '', document);
  const labels = document.waitingLabels;
  document.waitingLabels = [];
  const blocks = runDirective(directive, document);
  if (blocks.length > 0) return anchorsFor(labels, captionOf(blocks[0])).concat(blocks);
  for (const label of document.waitingLabels) labels.push(label);
  document.waitingLabels = labels;
  return [];
}

/** What a link to a figure, a table or a listing shows. */
function captionOf(node: Prose | undefined): string | undefined {
  if (typeof node !== 'object') return undefined;
  if (node.type === 'code' || node.type === 'callout') return node.title;
  const isCaption = (child: Prose) =>
    typeof child === 'object' && child.type === 'element' && child.tag.endsWith('caption');
  return node.type === 'element' ? plainProse(node.children.filter(isCaption)) || undefined : undefined;
}
