import createMarkdownIt, { type Env, type MarkdownIt, type Token } from 'markdown-it';
import type { Callout, Link, Prose } from '../../model/comment.ts';
import { element } from '../../model/prose.ts';
import { imageAt } from '../addresses.ts';
import type { Piece } from '../scanned-part.ts';
import type { Scan } from '../scan.ts';
import { PIECE_END, PIECE_START } from '../source/marks.ts';
import { isPending } from '../types.ts';
import { alignLists } from './indentation.ts';
import { ProseTree } from './tree.ts';

/** Text without any of this is only words, and most of it is. */
const MARKDOWN = /[*[\\&|~]|(?<![a-z\d])_| {2}\n|^[ \t]*(?:[-+#>=]|\d+[.)])/im;
const PIECE = new RegExp(`${PIECE_START}(\\d+)${PIECE_END}`);
const ALERTS: Record<string, Pick<Callout, 'kind' | 'title'>> = {
  NOTE: { kind: 'note' },
  TIP: { kind: 'remark', title: 'Tip' },
  IMPORTANT: { kind: 'attention', title: 'Important' },
  WARNING: { kind: 'warning' },
  CAUTION: { kind: 'warning', title: 'Caution' },
};

let shared: MarkdownIt | undefined;

/** The scanner has already read code, HTML and the addresses of links. */
function markdownIt(): MarkdownIt {
  if (shared) return shared;
  shared = createMarkdownIt().disable(['code', 'fence', 'backticks', 'autolink', 'reference']);
  shared.normalizeLink = (address) => address;
  shared.validateLink = (address) => PIECE.test(address);
  return shared;
}

/** Reads one section's Markdown, and puts the scanner's pieces back. */
export function toProse(markdown: string, scan: Scan): Prose[] {
  const writer = new ProseWriter(scan);
  const [plain, rest] = splitPlainStart(markdown);
  for (const { text, level } of plain) writer.plainBlock(text, level);
  if (rest) writer.blocks(markdownIt().parse(alignLists(joinLabels(rest, scan)), environmentOf(scan)));
  return writer.tree.finish();
}

/** The opening paragraphs and underlined headings that need no Markdown parser, and the text from the first that does. */
function splitPlainStart(markdown: string): [plain: { text: string; level?: number }[], rest: string] {
  const plain: { text: string; level?: number }[] = [];
  const block = /\s*(?:([^\n{]+)\n(===+|---+)(?=\n|$)|([^]+?)(?=\n[ \t]*\n|$))/y;
  for (let at = 0, match = block.exec(markdown); match; at = block.lastIndex, match = block.exec(markdown)) {
    const [, title, underline, paragraph = ''] = match;
    const text = title ?? paragraph;
    if (MARKDOWN.test(text)) return [plain, markdown.slice(at)];
    plain.push({ text, level: underline ? (underline.startsWith('=') ? 1 : 2) : undefined });
  }
  return [plain, ''];
}

/** Doxygen, like the first Markdown, allows a space in `[text] [label]`. */
function joinLabels(markdown: string, { definitions }: Scan): string {
  if (definitions.size === 0) return markdown;
  return markdown.replace(/\[([^[\]]{1,200})\]\s\[([^[\]]{1,200})\]/g, (written, text: string, label: string) =>
    definitions.has(label) && !definitions.has(text) ? `[${text}][${label}]` : written,
  );
}

const environments = new WeakMap<Scan, Env>();

function environmentOf(scan: Scan): Env {
  let environment = environments.get(scan);
  if (environment) return environment;
  const { normalizeReference } = markdownIt().utils;
  const references = [...scan.definitions].map(([label, href]) => [normalizeReference(label), { href, title: '' }]);
  environments.set(scan, (environment = { references: Object.fromEntries(references) as Env['references'] }));
  return environment;
}

class ProseWriter {
  readonly tree = new ProseTree();

  constructor(private readonly scan: Scan) {}

  blocks(tokens: Token[]): void {
    for (const [index, token] of tokens.entries()) {
      if (token.type === 'inline') this.inline(token.children ?? []);
      else if (token.tag === 'p') this.tree.endParagraph();
      else if (token.type === 'hr') this.tree.add(element('hr'));
      else if (token.nesting < 0) this.tree.close(`markdown ${token.tag}`);
      else if (token.type === 'heading_open') this.openHeading(token, tokens[index + 1]);
      else if (token.type === 'blockquote_open') this.openQuote(tokens[index + 2]);
      else this.openElement(token);
    }
  }

  plainBlock(text: string, level: number | undefined): void {
    if (level) this.tree.open({ type: 'heading', level, id: '', children: [] }, 'plain heading');
    this.text(text.replace(/\s{2,}|[\n\t]/g, ' '));
    if (level) this.tree.close('plain heading');
    else this.tree.endParagraph();
  }

  private text(text: string): void {
    if (!text.includes(PIECE_START)) return this.tree.add(text);
    for (const [index, part] of text.split(PIECE).entries()) {
      const piece = index % 2 ? this.scan.pieces[Number(part)] : { node: part };
      if (piece) this.piece(piece);
    }
  }

  private piece(piece: Piece): void {
    if ('open' in piece) return this.tree.open(piece.open, piece.name);
    if ('close' in piece) return piece.close === 'p' ? this.tree.endParagraph() : this.tree.close(piece.close);
    if ('blocks' in piece) return piece.blocks.forEach((node) => this.tree.add(node));
    const node = 'build' in piece ? piece.build() : piece.node;
    if (typeof node === 'string' || node.type !== 'link' || !this.tree.inLink) return this.tree.add(node);
    for (const child of node.children.length > 0 ? node.children : [node.reference ?? '']) this.tree.add(child);
  }

  private inline(tokens: Token[]): void {
    for (const token of tokens) {
      if (token.type === 'softbreak') this.tree.add(' ');
      else if (token.type === 'hardbreak') this.tree.add(element('br'));
      else if (token.type === 'image') this.image(token);
      else if (token.type === 'link_open') this.tree.open(this.destination(token, 'href'), 'markdown a');
      else if (token.nesting > 0) this.openElement(token);
      else if (token.nesting < 0) this.tree.close(`markdown ${token.tag}`);
      else this.text(token.content);
    }
  }

  private openElement(token: Token): void {
    const opened = element(token.tag);
    const align = /text-align:(\w+)/.exec(String(token.attrGet('style')))?.[1];
    const start = token.attrGet('start');
    if (align) opened.attributes = { align };
    if (start !== null) opened.attributes = { start: String(start) };
    this.tree.open(opened, `markdown ${token.tag}`);
  }

  private openHeading(token: Token, content: Token | undefined): void {
    const last = content?.children?.at(-1);
    const label = /\{#([\w:.-]+)\}$/.exec(last?.content ?? '');
    if (last && label) last.content = last.content.slice(0, label.index);
    const level = Number(token.tag.slice(1));
    this.tree.open({ type: 'heading', level, id: label?.[1] ?? '', children: [] }, `markdown ${token.tag}`);
  }

  /** A quote that starts with `[!NOTE]` or the like is a callout. */
  private openQuote(content: Token | undefined): void {
    const first = content?.children?.[0];
    const [written = '', name = ''] = /^\[!(\w+)\]/.exec(first?.content ?? '') ?? [];
    const alert = ALERTS[name.toUpperCase()];
    if (first && alert) first.content = first.content.slice(written.length);
    this.tree.open(alert ? { type: 'callout', ...alert, children: [] } : element('blockquote'), 'markdown blockquote');
  }

  private destination(token: Token, attribute: string): Link {
    const piece = this.scan.pieces[Number(PIECE.exec(String(token.attrGet(attribute)))?.[1])];
    const node = piece && 'node' in piece ? piece.node : '';
    return typeof node !== 'string' && node.type === 'link' ? node : { type: 'link', children: [] };
  }

  private image(token: Token): void {
    const link = this.destination(token, 'src');
    const alt = token.content.replace(new RegExp(PIECE, 'g'), '');
    const place = isPending(link) ? link.place : this.scan.cursor.place();
    const address = link.target?.kind === 'external' ? link.target.url : link.reference;
    this.piece({ node: address ? imageAt(address, alt, place, this.scan.host) : alt });
  }
}
