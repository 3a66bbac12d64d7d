import type { ListedName, ShownDeclaration, Table, TreeNode } from '../../pages/blocks.ts';
import { escapeHtml } from '../../support/escape-html.ts';
import type { Markup } from './markup.ts';

/** A label shows on a phone, where a row is a card without headings. */
const COLUMN_ATTRIBUTES: Record<string, string> = {
  Source: ' class="source" data-pagefind-ignore',
  ...Object.fromEntries(
    ['Kind', 'Default', 'Constraint', 'Gives', 'Result', 'Needed by'].map((title) => [title, ` data-label="${title}"`]),
  ),
};

const MOST_COLUMN_WIDTH = 30;

const idOf = (anchors: string[] | undefined) => (anchors?.[0] === undefined ? '' : ` id="${escapeHtml(anchors[0])}"`);

export function declarationsHtml(markup: Markup, declarations: ShownDeclaration[]): string {
  let html = '<div class="tp-declarations">';
  for (const { anchors, number, code, asWritten, source, notes } of declarations) {
    html += `<div class="tp-declaration"${idOf(anchors)}>${markup.extraAnchors(anchors)}<pre>${markup.code(code)}</pre>`;
    html += '<span class="tp-margin" data-pagefind-ignore>';
    if (source) html += `<a href="${markup.hrefAttribute(source.url)}" title="${escapeHtml(source.text)}">source</a>`;
    html += `${number === undefined ? '' : `<b>(${number})</b>`}</span>`;
    if (notes.length) html += `<p class="tp-note">${markup.text(notes)}</p>`;
    if (asWritten)
      html += `<details data-pagefind-ignore><summary>as written</summary><pre>${markup.code(asWritten)}</pre></details>`;
    html += '</div>';
  }
  return `${html}</div>`;
}

export function tableHtml(markup: Markup, { of, columns, rows }: Table): string {
  const attributes = columns.map(([title]) => (typeof title === 'string' && COLUMN_ATTRIBUTES[title]) || '');
  const heads = columns.map((title, column) => `<th${attributes[column]}>${markup.text(title)}</th>`);
  let html = `<table><thead data-pagefind-ignore><tr>${heads.join('')}</tr></thead><tbody>`;
  for (const { heading, anchors, cells } of rows) {
    if (heading) html += `<tr class="band"><th colspan="${columns.length}">${markup.text(heading)}</th></tr>`;
    html += `<tr${idOf(anchors)}>`;
    // A requirement takes the room of the empty cells after it.
    const filled = of === 'requirements' ? cells.findIndex((cell, column) => column > 0 && cell.length) : 1;
    const span = filled < 0 ? cells.length : filled;
    html += `<td${span > 1 ? ` colspan="${span}"` : ''}>${markup.extraAnchors(anchors)}${markup.text(cells[0] ?? [])}</td>`;
    for (let column = span; column < cells.length; column++)
      html += `<td${attributes[column]}>${markup.text(cells[column] ?? [])}</td>`;
    html += '</tr>';
  }
  return `${html}</tbody></table>`;
}

/** Names with their briefs as rows; names that mostly have none as columns, after the few that do. */
export function namesHtml(markup: Markup, names: ListedName[]): string {
  const nameHtml = (name: ListedName) =>
    markup.link(name) + (name.deprecated ? ' <span class="tp-badge warn">deprecated</span>' : '');
  const described = names.filter((name) => name.brief.length);
  const [rows, rest] =
    described.length * 2 >= names.length ? [names, []] : [described, names.filter((name) => !name.brief.length)];
  const longest = Math.min(
    MOST_COLUMN_WIDTH,
    rest.reduce((most, name) => Math.max(most, name.text.length), 0),
  );
  const rowsHtml = rows.map((name) => `<dt>${nameHtml(name)}</dt><dd>${markup.text(name.brief)}</dd>`).join('');
  const restHtml = rest.map((name) => `<li>${nameHtml(name)}</li>`).join('');
  return (
    (rowsHtml && `<dl class="tp-names">${rowsHtml}</dl>`) +
    (restHtml && `<ul class="tp-columns" style="--longest:${longest}">${restHtml}</ul>`)
  );
}

export function treeHtml(markup: Markup, nodes: TreeNode[]): string {
  let html = '';
  for (const node of nodes) {
    html += `<li>${markup.link(node)}${node.brief.length ? ` <span>${markup.text(node.brief)}</span>` : ''}`;
    html += `${node.children.length ? `<ul>${treeHtml(markup, node.children)}</ul>` : ''}</li>`;
  }
  return html;
}
