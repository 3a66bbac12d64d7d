// The body of a page. It has blocks by the hundred, and as strings they cost a fraction of a component each.
import type { Block, Card, Section } from '../../pages/blocks.ts';
import { escapeHtml } from '../../support/escape-html.ts';
import { diagramsHtml } from '../diagrams/diagram-html.ts';
import { declarationsHtml, namesHtml, tableHtml, treeHtml } from './lists.ts';
import type { Markup } from './markup.ts';

type BlockOf<Type> = Extract<Block, { type: Type }>;

/** A shorter list is counted at a glance. */
const FEWEST_COUNTED = 4;

export function sectionsHtml(markup: Markup, sections: Section[]): string {
  let html = '';
  for (const { id, title, count = 0, blocks } of sections) {
    const size = count < FEWEST_COUNTED ? '' : `<small data-pagefind-ignore>${count}</small>`;
    const heading = title && `<h2 id="${escapeHtml(id)}">${escapeHtml(title)}${size}</h2>`;
    html += `<section>${heading}${blocksHtml(markup, blocks, title ? 3 : 2)}</section>`;
  }
  return html;
}

/** `level` is that of the highest heading in their prose. */
export function blocksHtml(markup: Markup, blocks: Block[], level = 4): string {
  let html = '';
  for (const block of blocks) html += blockHtml(markup, block, level);
  return html;
}

function blockHtml(markup: Markup, block: Block, level: number): string {
  switch (block.type) {
    case 'text':
      return `<div class="tp-prose">${markup.text(block.text, level)}</div>`;
    case 'note':
      return `<p class="tp-note" data-pagefind-ignore>${markup.text(block.text)}</p>`;
    case 'table':
      return `<div class="tp-table ${block.of}">${tableHtml(markup, block)}</div>`;
    case 'synopsis':
      return synopsisHtml(markup, block);
    case 'entry':
      return entryHtml(markup, block);
    case 'fields':
      return fieldsHtml(markup, block);
    case 'needs':
      return needsHtml(markup, block);
    case 'folded':
      return (
        `<details class="tp-folded"${block.open ? ' open' : ''}>` +
        `<summary data-pagefind-ignore>${markup.inert(block.summary)}</summary>${blocksHtml(markup, block.blocks)}</details>`
      );
    case 'names':
      return `<div data-pagefind-ignore>${namesHtml(markup, block.names)}</div>`;
    case 'program':
      return `<div class="tp-prose"><pre class="tp-code">${markup.code([block.text])}</pre></div>`;
    case 'links':
      return `<ul class="tp-links" data-pagefind-ignore>${markup.links(block.links)}</ul>`;
    case 'cards':
      return `<ul class="tp-cards" data-pagefind-ignore>${block.cards.map((card) => cardHtml(markup, card)).join('')}</ul>`;
    case 'tree':
      return `<ul class="tp-tree">${treeHtml(markup, block.nodes)}</ul>`;
    case 'diagrams':
      return `<div>${diagramsHtml(block.diagrams, markup.root, block.collapsed)}</div>`;
    case 'source':
      return `<pre class="tp-listing" tabindex="0">${markup.listing(block.text, block.declared)}</pre>`;
  }
}

function synopsisHtml(markup: Markup, { includes, declarations }: BlockOf<'synopsis'>): string {
  let html = '<div class="tp-synopsis">';
  for (const { text, url } of includes) {
    const header = markup.anchor(url, `&lt;${escapeHtml(text)}&gt;`);
    html += `<pre class="tp-include" data-pagefind-ignore><i class="d">#include</i> ${header}</pre>`;
  }
  return `${html}${declarations.length ? declarationsHtml(markup, declarations) : ''}</div>`;
}

function entryHtml(markup: Markup, { title, declarations, blocks }: BlockOf<'entry'>): string {
  const head = title ? `<p class="tp-numbers">${markup.text(title)}</p>` : declarationsHtml(markup, declarations);
  const body = blocks.length ? `<div class="tp-entry-body">${blocksHtml(markup, blocks)}</div>` : '';
  return `<div class="tp-entry${title ? ' numbered' : ''}">${head}${body}</div>`;
}

function fieldsHtml(markup: Markup, { fields }: BlockOf<'fields'>): string {
  let html = '<dl class="tp-fields">';
  for (const { label, blocks } of fields)
    html += `<div><dt>${escapeHtml(label)}</dt><dd>${blocksHtml(markup, blocks)}</dd></div>`;
  return `${html}</dl>`;
}

function needsHtml(markup: Markup, { head, needs, body = [], footer }: BlockOf<'needs'>): string {
  let html = `<div class="tp-needs">${head?.length ? `<p class="tp-needs-head">${markup.text(head)}</p>` : ''}`;
  let items = '';
  for (const { parameter, summary, blocks } of needs) {
    const name = parameter ? `<code class="p">${escapeHtml(parameter)}</code>` : 'Also';
    const remark = summary.length ? `<small>${markup.text(summary)}</small>` : '';
    items += `<div><dt>${name}${remark}</dt><dd>${blocksHtml(markup, blocks)}</dd></div>`;
  }
  if (items) html += `<dl data-pagefind-ignore>${items}</dl>`;
  html += blocksHtml(markup, body);
  if (footer.length) html += `<div class="tp-needs-footer" data-pagefind-ignore>${blocksHtml(markup, footer)}</div>`;
  return `${html}</div>`;
}

function cardHtml(markup: Markup, card: Card): string {
  const brief = card.brief.length ? `<p>${markup.inert(card.brief)}</p>` : '';
  return `<li><p>${markup.link(card)}</p> ${brief}${card.note ? ` <small>${escapeHtml(card.note)}</small>` : ''}</li>`;
}
