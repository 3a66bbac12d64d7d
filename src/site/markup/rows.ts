// The items that pages have by the dozen. As Astro's templates, they made rendering a third slower.
import type { ListEntry } from '../../graphs/diagrams/diagram.ts';
import type { Row, Table } from '../../pages/blocks.ts';
import type { Neighbours } from '../../pages/page.ts';
import { html, type Html } from '../../support/html.ts';
import { breakable } from './code-markup.ts';
import type { Markup } from './markup.ts';

/** A label shows on a phone, where a row is a card without headings. */
const COLUMN_ATTRIBUTES = new Map<unknown, Html>([
  ['Source', html` class="source" data-pagefind-ignore`],
  ...['Kind', 'Default', 'Constraint', 'Gives', 'Result', 'Needed by'].map(
    (title) => [title, html` data-label="${title}"`] as const,
  ),
]);

export function tableRows(markup: Markup, { of, columns, rows }: Table): Html {
  const attributes = columns.map(([title]) => COLUMN_ATTRIBUTES.get(title));
  const row = ({ heading, anchors, cells }: Row) => {
    const band = heading && html`<tr class="band"><th colspan="${columns.length}">${markup.text(heading)}</th></tr>`;
    // A requirement takes the room of the empty cells after it.
    const filled = of === 'requirements' ? cells.findIndex((cell, column) => column > 0 && cell.length) : 1;
    const span = filled < 0 ? cells.length : filled;
    const first = html`<td${span > 1 && html` colspan="${span}"`}>${markup.extraAnchors(anchors)}${markup.text(cells[0] ?? [])}</td>`;
    const others = cells.slice(span).map((cell, at) => html`<td${attributes[span + at]}>${markup.text(cell)}</td>`);
    return html`${band}<tr${anchors?.[0] !== undefined && html` id="${anchors[0]}"`}>${first}${others}</tr>`;
  };
  const heads = columns.map((title, column) => html`<th${attributes[column]}>${markup.text(title)}</th>`);
  return html`<thead data-pagefind-ignore><tr>${heads}</tr></thead><tbody>${rows.map(row)}</tbody>`;
}

export function sidebarItems(markup: Markup, links: Neighbours['links'], area?: string): Html {
  return html`${links.map(({ text, url, nested }) => {
    const current = url === markup.page.url ? html` aria-current="page"` : url === area && html` aria-current="true"`;
    return html`<li${nested && html` class="nested"`}><a href="${markup.href(url)}"${current}>${breakable(text)}</a></li>`;
  })}`;
}

/** The browser gives each node of the diagram the link and the name of its `data-node`. */
export function diagramItems(entries: ListEntry[], root: string): Html {
  return html`${entries.map(({ text, url, remark, node, entries: inner = [] }) => {
    const name = [url ? html`<a href="${root + url}">${text}</a>` : text, remark && html` <small>${remark}</small>`];
    const list = inner.length > 0 && html`<ul>${diagramItems(inner, root)}</ul>`;
    return html`<li${node !== undefined && html` data-node="${node}"`}>${name}${list}</li>`;
  })}`;
}
