import type { ListEntry } from '../../graphs/diagrams/diagram.ts';
import { escapeHtml } from '../../support/escape-html.ts';

/** The items of a diagram's list form. The browser gives each node the link and the name of its `data-node`. */
export function listHtml(entries: ListEntry[], root: string): string {
  let html = '';
  for (const { text, url, remark, node, entries: inner } of entries) {
    html += node === undefined ? '<li>' : `<li data-node="${node}">`;
    html += url ? `<a href="${escapeHtml(root + url)}">${escapeHtml(text)}</a>` : escapeHtml(text);
    if (remark) html += ` <small>${escapeHtml(remark)}</small>`;
    if (inner?.length) html += `<ul>${listHtml(inner, root)}</ul>`;
    html += '</li>';
  }
  return html;
}
