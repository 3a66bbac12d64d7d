import { escapeHtml } from '../../support/escape-html.ts';

/** An author's own Mermaid diagram. Its text shows until it is drawn, and stays when it cannot be. */
export function mermaidFenceHtml(text: string): string {
  const source = `<pre class="tp-diagram-source tp-code" data-language="mermaid" tabindex="0">${escapeHtml(text)}</pre>`;
  const details = `<details class="tp-diagram-list" open><summary>As text</summary>${source}</details>`;
  return `<figure class="tp-diagram" data-fence data-pagefind-ignore="all">${details}</figure>`;
}
