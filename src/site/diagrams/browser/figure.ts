import { element } from '../../browser/element.ts';
import { linkNodes } from './link-nodes.ts';
import type { Look, Painter } from './painter.ts';
import { attachArrowsAtSides } from './side-arrows.ts';
import { SMALLEST_OPENING, Viewer } from './viewer.ts';

/** One diagram of a page: its Mermaid text and list as they were served, and the picture once it is rendered. */
export class DiagramFigure {
  /** It holds the picture's place until then. */
  readonly frame = element('div', { class: 'tp-diagram-frame' });
  private readonly list: HTMLDetailsElement | null;
  private readonly source: string;
  private readonly authored: boolean;
  private viewer?: Viewer;
  private look?: Look;

  constructor(
    private readonly figure: HTMLElement,
    private readonly paint: Painter,
  ) {
    this.list = figure.querySelector('details.tp-diagram-list');
    this.source = figure.querySelector('.tp-diagram-source')?.textContent ?? '';
    this.authored = figure.hasAttribute('data-fence');
    figure.querySelector('.tp-diagram-notes, .tp-diagram-list')?.before(this.frame);
    if (this.list) this.list.open = false;
  }

  async render(): Promise<void> {
    const look = !this.authored ? 'site' : isDark() ? 'dark' : 'light';
    if (look === this.look) return;
    this.look = look;
    try {
      const sideways = !this.authored && /^flowchart (LR|RL)/.test(this.source);
      let svg = await this.paint(this.source, look);
      if (sideways && svg.viewBox.baseVal.width * SMALLEST_OPENING > this.frame.clientWidth)
        svg = await this.paint(this.source, 'narrow');
      const title = this.figure.querySelector(':scope > figcaption, :scope > summary')?.textContent;
      const viewer = (this.viewer ??= new Viewer(this.frame, title ?? 'Diagram'));
      if (!this.authored && this.list) linkNodes(svg, this.list, () => viewer.closeLarge());
      viewer.show(svg);
      if (sideways) attachArrowsAtSides(svg);
      this.figure.dataset.state = 'rendered';
    } catch (error) {
      const reason = error instanceof Error ? error.message.split('\n')[0]?.replace(/:$/, '.') : String(error);
      this.frame.replaceChildren(
        element('p', { class: 'tp-diagram-error' }, `This diagram could not be rendered. ${reason}`),
      );
      this.figure.dataset.state = 'failed';
      if (this.list) this.list.open = true;
    }
  }

  async followTheme(): Promise<void> {
    if (this.look) await this.render();
  }
}

function isDark(): boolean {
  const chosen = document.documentElement.dataset.theme;
  return chosen ? chosen === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
}
