import { Parser } from 'htmlparser2';
import type { Prose } from '../../model/comment.ts';
import type { Place } from '../../model/place.ts';
import { element } from '../../model/prose.ts';
import { frameAt, imageAt, linkAt } from '../addresses.ts';
import { codeBlock } from '../code-block.ts';
import { allowedElement, labelOf } from '../commands/allowed-html.ts';
import type { Attributes } from '../commands/tags.ts';
import { ProseTree } from '../markdown/tree.ts';
import type { RstDocument } from './document.ts';
import { lineOf, placeOf } from './lines.ts';

/** These go with all that is in them. */
const DROPPED = /^(?:script|style|iframe|object|embed|svg|template|textarea|title|select)$/;

/** A node that stands for HTML until `withRawHtml` reads it. */
export function rawHtml(html: string, place: Place, document: RstDocument): Prose {
  const node = element('div');
  document.rawHtml.set(node, lineOf(html, place));
  return node;
}

/**
 * Reads the HTML among blocks through the allow-list of comments. It is read as one text, since one `raw` directive
 * may open an element that a later one closes.
 */
export function withRawHtml(blocks: Prose[], document: RstDocument): Prose[] {
  if (!blocks.some((node) => document.rawHtml.has(node))) return blocks;
  const writer = new HtmlWriter(document);
  const parser = new Parser(writer);
  for (const node of blocks) {
    const raw = document.rawHtml.get(node);
    writer.place = placeOf(raw ?? writer.place);
    if (raw) parser.write(raw.text);
    else writer.tree.add(node);
    writer.tree.endParagraph();
  }
  parser.end();
  return writer.tree.finish();
}

class HtmlWriter {
  readonly tree = new ProseTree();
  place: Place;
  private dropped = 0;
  /** The text so far of the `pre` that is open. */
  private code?: string;

  constructor(private readonly document: RstDocument) {
    this.place = document.start;
  }

  onopentag(name: string, attributes: Attributes): void {
    const { tree, place, document } = this;
    const isOutermost = this.dropped === 0;
    if (DROPPED.test(name)) this.dropped++;
    const frame = isOutermost && name === 'iframe' && !tree.inLink && frameAt(attributes);
    if (frame) return tree.add(frame);
    // A style sheet is for another theme, and no loss.
    if (isOutermost && this.dropped > 0 && name !== 'style')
      document.report(place, `<${name}> is left out of raw HTML`, 'unsafe-content');
    if (this.dropped > 0 || this.code !== undefined) return;

    const id = labelOf(attributes.id ?? (name === 'a' ? attributes.name : undefined));
    if (id) tree.add({ type: 'anchor', id });
    const allowed = allowedElement(name, attributes);
    if (allowed) tree.open(allowed, name);
    else if (name === 'pre') this.code = '';
    else if (name === 'p') tree.endParagraph();
    else if (name === 'br' || name === 'hr') tree.add(element(name));
    else if (name === 'a' && attributes.href) tree.open(linkAt(attributes.href, place, document.host), name);
    else if (/^h[1-6]$/.test(name)) tree.open({ type: 'heading', level: Number(name[1]), id: '', children: [] }, name);
    else if (name === 'img') {
      const image = imageAt(attributes.src ?? '', attributes.alt ?? '', place, document.host, document.start.file);
      const isLink = typeof image === 'object' && image.type === 'link';
      for (const node of isLink && tree.inLink ? image.children : [image]) tree.add(node);
    }
  }

  ontext(text: string): void {
    if (this.dropped > 0) return;
    if (this.code === undefined) this.tree.add(text.replace(/[ \t\n]+/g, ' '));
    else this.code += text;
  }

  onclosetag(name: string): void {
    if (DROPPED.test(name)) this.dropped--;
    else if (this.dropped > 0) return;
    else if (name === 'pre' && this.code !== undefined) {
      this.tree.add(codeBlock(this.code, 'text', this.place));
      this.code = undefined;
    } else if (name === 'p') this.tree.endParagraph();
    else if (this.code === undefined) this.tree.close(name);
  }
}
