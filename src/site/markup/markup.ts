import { rootFrom } from '../../model/address.ts';
import { plainText, type Code } from '../../model/code.ts';
import type { Callout, CodeBlock, Heading, ProseElement } from '../../model/comment.ts';
import type { PageLink, Text } from '../../pages/blocks.ts';
import type { PageData, SiteAddresses } from '../../pages/page.ts';
import { escapeHtml } from '../../support/escape-html.ts';
import { diagramHtml } from '../diagrams/diagram-html.ts';
import { mermaidFenceHtml } from '../diagrams/fence.ts';
import { exampleHtml } from '../examples/example-html.ts';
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

/** The leaves of one page as HTML: its prose, code and links. Components reach it as `Astro.locals.markup`. */
export class Markup extends CodeMarkup {
  readonly root: string;
  private readonly ids: Set<string>;
  /** What is added to the level of a heading in prose. */
  private headingShift = 0;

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
  text(content: Text, level = 4): string {
    let highest = Infinity;
    for (const node of content)
      if (typeof node === 'object' && node.type === 'heading') highest = Math.min(highest, node.level);
    this.headingShift = highest === Infinity ? 2 : level - highest;
    return this.nodes(content);
  }

  /** What stands inside a link or a control has no links of its own. */
  inert(content: Text): string {
    const wasInLink = this.isInLink;
    this.isInLink = true;
    const html = this.nodes(content);
    this.isInLink = wasInLink;
    return html;
  }

  /** An element takes one id; further ones need elements of their own. */
  extraAnchors(anchors: string[] | undefined, from = 1): string {
    let html = '';
    for (const id of anchors?.slice(from) ?? []) html += `<span id="${escapeHtml(id)}"></span>`;
    return html;
  }

  links(links: PageLink[]): string {
    return links.map((link) => `<li>${this.link(link)}</li>`).join('');
  }

  private nodes(content: Text): string {
    let html = '';
    for (const node of content) html += typeof node === 'string' ? escapeHtml(node) : this.node(node);
    return html;
  }

  private node(node: Exclude<Text[number], string>): string {
    switch (node.type) {
      case 'element':
        return this.element(node);
      case 'code':
        return this.codeBlock(node);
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
        const html = this.tools.formula(node.tex, node.display);
        return node.display ? `<span class="tp-formula">${html}</span>` : html;
      }
      case 'image':
        return `<img src="${escapeHtml(this.href(node.source))}" alt="${escapeHtml(node.alt)}" loading="lazy">`;
      case 'anchor':
        return this.ids.has(node.id) ? '' : `<span id="${this.freeId(node.id)}"></span>`;
      case 'cpp':
        return `<code class="${node.block ? 'tp-cpp tp-lines' : 'tp-cpp'}">${this.code(node.code)}</code>`;
      case 'page':
        return this.link(node);
      case 'badge':
        return `<span class="tp-badge${node.tone ? ` ${node.tone}` : ''}">${escapeHtml(node.text)}</span>`;
      case 'aside':
        return `<small>${this.nodes(node.children)}</small>`;
      case 'choice':
        return `<p class="tp-choice-title">One of</p><ul class="tp-choice">${node.choices.map((choice) => `<li>${this.nodes(choice)}</li>`).join('')}</ul>`;
    }
  }

  private element({ tag, attributes = {}, children }: ProseElement): string {
    let open = tag;
    for (const [name, value] of Object.entries(attributes))
      open += ` ${name}="${name === 'id' ? this.freeId(value) : escapeHtml(value)}"`;
    if (EMPTY_ELEMENTS.has(tag)) return `<${open}>`;
    const html = `<${open}>${this.nodes(children)}</${tag}>`;
    const [first] = children;
    if (tag === 'code' && typeof first === 'string' && !this.isInLink)
      return this.anchor(cppreferenceUrl(/^[\w:]*/.exec(first)?.[0] ?? ''), html);
    return tag === 'table' ? `<div class="tp-table">${html}</div>` : html;
  }

  private heading({ level, id, children }: Heading): string {
    const tag = `h${Math.max(2, Math.min(6, level + this.headingShift))}`;
    return `<${tag} id="${this.freeId(id || 'section')}">${this.nodes(children)}</${tag}>`;
  }

  private callout({ kind, title = CALLOUT_TITLES[kind], children }: Callout): string {
    const label = title && `<p class="tp-callout-title">${escapeHtml(title)}</p>`;
    return `<div class="tp-callout ${kind}">${label}${this.nodes(children)}</div>`;
  }

  private codeBlock({ language, text, example }: CodeBlock): string {
    if (example) {
      return exampleHtml(
        { ...example, id: this.freeId(example.id) },
        {
          codeHtml: (code) => this.block(code, 'cpp'),
          urlOf: (id) => this.addresses.of('symbol', id),
          diagramHtml: (diagram) => diagramHtml(diagram, this.root),
        },
      );
    }
    if (language === 'mermaid') return mermaidFenceHtml(text);
    return `<pre class="tp-code"><code>${this.block(isCpp(language) ? this.withNames(text) : [text], language)}</code></pre>`;
  }

  private block(code: Code, language: string): string {
    const grammar = grammarOn(this.page, language);
    const runs = grammar && this.tools.runs(plainText(code), grammar);
    return runs || !isCpp(language) ? this.painted(code, runs ?? []) : this.code(code);
  }

  private freeId(wanted: string): string {
    let id = wanted;
    for (let count = 2; this.ids.has(id); count++) id = `${wanted}-${count}`;
    this.ids.add(id);
    return escapeHtml(id);
  }
}
