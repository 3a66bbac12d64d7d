import { rootFrom } from '../../model/address.ts';
import { plainText, type Code } from '../../model/code.ts';
import type { Callout, CodeBlock, Heading, Image, Prose, ProseElement } from '../../model/comment.ts';
import type { ExampleResult } from '../../model/example.ts';
import { childrenOf, isElement, plainProse } from '../../model/prose.ts';
import type { PageLink, Text } from '../../pages/blocks.ts';
import type { PageData, SiteAddresses } from '../../pages/page.ts';
import { html, type Html, type HtmlPart } from '../../support/html.ts';
import { CodeMarkup } from './code-markup.ts';
import { cppreferenceUrl } from './cppreference.ts';
import { isCpp } from './languages.ts';
import { grammarOn, type LazyTools } from './lazy-tools.ts';

const EMPTY_ELEMENTS = new Set(['br', 'hr', 'wbr', 'img', 'col']);
const CALLOUT_TITLES: Record<Callout['kind'], string> = {
  note: 'Note',
  warning: 'Warning',
  attention: 'Attention',
  remark: 'Remark',
  todo: 'To do',
  bug: 'Bug',
  par: '',
};

/** A checked example, or the text of a Mermaid diagram. */
export type Embed = { example: ExampleResult; tryIt: HtmlPart } | string;

/** The leaves of one page: its prose, code and links. They are too many to be components; see docs/site.md. */
export class Markup extends CodeMarkup {
  readonly root: string;
  private readonly ids: Set<string>;
  private readonly embeds: Embed[] = [];
  /** What is added to the level of a heading in prose. */
  private headingShift = 0;
  private tabSets = 0;

  constructor(
    page: PageData,
    addresses: SiteAddresses,
    private readonly tools: LazyTools,
  ) {
    super(page, addresses);
    this.root = rootFrom(page.url);
    this.ids = new Set(page.anchors);
  }

  /** `level` is that of the highest heading in it. */
  text(content: Text, level = 4): Html {
    let highest = Infinity;
    for (const node of content)
      if (typeof node === 'object' && node.type === 'heading') highest = Math.min(highest, node.level);
    this.headingShift = highest === Infinity ? 2 : level - highest;
    return html`${this.nodes(content)}`;
  }

  /** What stands inside a link or a control has no links of its own. */
  inert(content: Text): Html {
    const wasInLink = this.isInLink;
    this.isInLink = true;
    const inert = html`${this.nodes(content)}`;
    this.isInLink = wasInLink;
    return inert;
  }

  /** An element takes one id; further ones need elements of their own. */
  extraAnchors(anchors: string[] = [], from = 1): Html | undefined {
    return anchors.length > from ? html`${anchors.slice(from).map((id) => html`<span id="${id}"></span>`)}` : undefined;
  }

  links(links: PageLink[]): Html {
    return html`${links.map((link) => html`<li>${this.link(link)}</li>`)}`;
  }

  /** A block of code, without an element around it. */
  highlighted(code: Code, language = 'cpp'): Html {
    const grammar = grammarOn(this.page, language);
    const runs = grammar && this.tools.runs(plainText(code), grammar);
    return runs || !isCpp(language) ? this.painted(code, runs ?? []) : this.code(code);
  }

  /** Prose is a string, which leaves a placeholder for each component in it. This fills them. */
  async withEmbeds(content: string, render: (embed: Embed) => Promise<string>): Promise<string> {
    if (this.embeds.length === 0) return content;
    const rendered = await Promise.all(this.embeds.map(render));
    return content.replace(/<!--embed (\d+)-->/g, (_, index) => rendered[Number(index)] ?? '');
  }

  private nodes(content: Text): HtmlPart {
    return content.map((node) => (typeof node === 'string' ? node : this.node(node)));
  }

  private node(node: Exclude<Text[number], string>): HtmlPart {
    switch (node.type) {
      case 'element':
        return this.element(node);
      case 'code':
        return node.title
          ? html`<figure class="tp-titled"><figcaption>${node.title}</figcaption>${this.codeBlock(node)}</figure>`
          : this.codeBlock(node);
      case 'link': {
        const url = node.target && !this.isInLink ? this.urlOf(node.target) : undefined;
        return url === undefined || url === this.page.url
          ? this.nodes(node.children)
          : this.anchor(url, this.inert(node.children));
      }
      case 'heading':
        return this.heading(node);
      case 'callout':
        return this.callout(node);
      case 'formula': {
        const formula = this.tools.formula(node.tex, node.display);
        return node.display ? html`<span class="tp-formula">${formula}</span>` : formula;
      }
      case 'image':
        return this.image(node);
      case 'anchor':
        return this.ids.has(node.id) ? '' : html`<span id="${this.freeId(node.id)}"></span>`;
      case 'cpp':
        return html`<code class="${node.block ? 'tp-cpp tp-lines' : 'tp-cpp'}">${this.code(node.code)}</code>`;
      case 'page':
        return this.link(node);
      case 'badge':
        return html`<span class="tp-badge${node.tone ? ` ${node.tone}` : ''}">${node.text}</span>`;
      case 'aside':
        return html`<small>${this.nodes(node.children)}</small>`;
      case 'choice':
        return html`<p class="tp-choice-title">One of</p><ul class="tp-choice">${node.choices.map((choice) => html`<li>${this.nodes(choice)}</li>`)}</ul>`;
    }
  }

  private image({ source, alt, width, height }: Image): HtmlPart {
    const size = width ? `width:${width}` : height && `max-height:${height}`;
    return html`<img src="${this.href(source)}" alt="${alt}"${size && html` style="${size}"`} loading="lazy">`;
  }

  /** Radio buttons choose the panel, so that tabs need no script and take the arrow keys. */
  private tabs(panels: Prose[]): HtmlPart {
    const name = `tp-tabs-${++this.tabSets}`;
    const parts = panels.map((panel, index) => {
      const [title, ...blocks] = childrenOf(panel);
      const button = html`<input type="radio" name="${name}"${index === 0 && html` checked`}>`;
      return html`<label>${button}${this.inert(childrenOf(title))}</label><div>${this.nodes(blocks)}</div>`;
    });
    return html`<div class="tp-tabs">${parts}</div>`;
  }

  /** A term of a list of symbols. Its link is around all of it, so the names in it have none. */
  private signature(term: Prose[]): HtmlPart {
    const link = term.find((node) => typeof node === 'object' && node.type === 'link');
    const anchors = term.filter((node) => typeof node === 'object' && node.type === 'anchor');
    const written = (link?.children ?? term).flatMap((node) => (isElement(node, 'code') ? childrenOf(node) : []));
    const parts = written.map((node) =>
      typeof node === 'string' ? node : { text: plainProse([node]), declared: true as const },
    );
    const code = this.inert([{ type: 'cpp', code: parts }]);
    return html`<dt>${this.nodes(anchors)}${this.anchor(link?.target && this.urlOf(link.target), code)}</dt>`;
  }

  private element({ tag, attributes = {}, role, children }: ProseElement): HtmlPart {
    if (role === 'tabs') return this.tabs(children);
    if (role === 'symbols') {
      const entries = children.map((node) =>
        isElement(node, 'dt') ? this.signature(childrenOf(node)) : this.nodes([node]),
      );
      return html`<dl class="tp-symbols">${entries}</dl>`;
    }
    const pairs = Object.entries(attributes).map(
      ([name, value]) => html` ${name}="${name === 'id' ? this.freeId(value) : value}"`,
    );
    if (EMPTY_ELEMENTS.has(tag)) return html`<${tag}${pairs}>`;
    const whole = html`<${tag}${pairs}${role && html` class="tp-${role}"`}>${this.nodes(children)}</${tag}>`;
    const [first] = children;
    if (tag === 'code' && typeof first === 'string' && first.startsWith('std::'))
      return this.anchor(cppreferenceUrl(/^[\w:]*/.exec(first)?.[0] ?? ''), whole);
    return tag === 'table' ? html`<div class="tp-table">${whole}</div>` : whole;
  }

  private heading({ level, id, children }: Heading): HtmlPart {
    const tag = `h${Math.max(2, Math.min(6, level + this.headingShift))}`;
    return html`<${tag} id="${this.freeId(id || 'section')}">${this.nodes(children)}</${tag}>`;
  }

  private callout({ kind, title = CALLOUT_TITLES[kind], children }: Callout): HtmlPart {
    const label = title && html`<p class="tp-callout-title">${title}</p>`;
    return html`<div class="tp-callout ${kind}">${label}${this.nodes(children)}</div>`;
  }

  private codeBlock(block: CodeBlock): HtmlPart {
    const { language, text, example, drawing } = block;
    if (drawing) return html`<div class="tp-graph">${this.nodes(drawing)}</div>`;
    const url = isCpp(language) && this.addresses.explorer(block);
    const tryIt =
      url &&
      html`<a class="tp-try" href="${url}" target="_blank" rel="noreferrer nofollow">Try it in Compiler Explorer</a>`;
    if (example || language === 'mermaid') {
      this.embeds.push(example ? { example: { ...example, id: this.freeId(example.id) }, tryIt } : text);
      return html`<!--embed ${this.embeds.length - 1}-->`;
    }
    const code = html`<pre class="tp-code"><code>${this.highlighted(isCpp(language) ? this.withNames(text) : [text], language)}</code></pre>`;
    return [code, tryIt && html`<p class="tp-under-code" data-pagefind-ignore>${tryIt}</p>`];
  }

  private freeId(wanted: string): string {
    let id = wanted;
    for (let count = 2; this.ids.has(id); count++) id = `${wanted}-${count}`;
    this.ids.add(id);
    return id;
  }
}
