import type { Diagram } from '../../graphs/diagrams/diagram.ts';
import { mermaidOf } from '../../graphs/diagrams/mermaid.ts';
import { escapeHtml } from '../../support/escape-html.ts';
import { listHtml } from './list.ts';

export function diagramsHtml(diagrams: Diagram[], root: string, collapsed = false): string {
  let html = '';
  for (const diagram of diagrams) html += diagramHtml(diagram, root, collapsed);
  return html;
}

/** The Mermaid text for the browser to draw, and the list form. A `collapsed` one shows only its title until opened. */
export function diagramHtml(diagram: Diagram, root: string, collapsed = false): string {
  const [frame, title] = collapsed ? ['details', 'summary'] : ['figure', 'figcaption'];
  const notes = diagram.notes.join(' ');
  return (
    `<${frame} class="tp-diagram" data-pagefind-ignore="all"><${title}>${escapeHtml(diagram.title)}</${title}>` +
    `<pre class="tp-diagram-source" data-language="mermaid" hidden>${escapeHtml(mermaidOf(diagram))}</pre>` +
    (notes && `<p class="tp-diagram-notes">${escapeHtml(notes)}</p>`) +
    `<details class="tp-diagram-list"><summary>As a list</summary><ul>${listHtml(diagram.list, root)}</ul></details>` +
    `</${frame}>`
  );
}
