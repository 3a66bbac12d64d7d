import { edgeEnds, nodeIndex } from './side-arrows.ts';

const SVG = 'http://www.w3.org/2000/svg';

/**
 * Makes each node a link to where its list entry leads. A node with no page but with entries under it, such as a folded
 * one, shows them in the list. Addresses never pass through Mermaid, so its strict mode can stay on.
 */
export function linkNodes(svg: SVGSVGElement, list: HTMLDetailsElement, beforeReveal: () => void): void {
  for (const node of svg.querySelectorAll('g.node')) {
    const index = nodeIndex(node);
    traceOnHover(svg, node, index);
    const entry = list.querySelector<HTMLElement>(`li[data-node="${index}"]`);
    if (!entry) continue;
    const name = entry.firstChild?.textContent ?? '';
    const tip = [name, entry.querySelector(':scope > small')?.textContent].filter(Boolean).join(': ');
    node.prepend(Object.assign(document.createElementNS(SVG, 'title'), { textContent: tip }));

    const href = node.classList.contains('folded') ? null : entry.querySelector(':scope > a')?.getAttribute('href');
    if (!href && !entry.querySelector('ul')) continue;
    const link = document.createElementNS(SVG, 'a');
    link.setAttribute('aria-label', href ? name : `${name}: show in the list`);
    link.setAttribute('href', href ?? '#');
    link.append(...node.childNodes);
    node.append(link);
    if (href) continue;
    link.addEventListener('click', (event) => {
      event.preventDefault();
      beforeReveal();
      list.open = true;
      entry.tabIndex = -1;
      entry.focus({ preventScroll: true });
      entry.scrollIntoView({ block: 'nearest' });
    });
  }
}

/** A node's own arrows stand out while it is pointed at or focused. */
function traceOnHover(svg: SVGSVGElement, node: Element, index: string | undefined): void {
  const edges = [...svg.querySelectorAll('.flowchart-link')].filter((edge) => edgeEnds(edge).includes(index ?? ''));
  const trace = (on: boolean) => () => edges.forEach((edge) => edge.classList.toggle('traced', on));
  node.addEventListener('pointerenter', trace(true));
  node.addEventListener('pointerleave', trace(false));
  // A focus listener on the node itself would make it a tab stop in Chromium.
  svg.addEventListener('keyup', () => trace(node.contains(document.activeElement))());
}
