import { element } from '../../browser/element.ts';

/** Below this, labels are too small to read: a wider diagram opens scrolled instead. */
export const SMALLEST_OPENING = 0.75;
const LARGEST_OPENING_LARGE = 1.5;
const ZOOM = { step: 1.25, least: 0.2, most: 4 };
const DRAG_THRESHOLD = 4;

/** Shows a picture that can be zoomed, dragged and opened large, by pointer or by keyboard. */
export class Viewer {
  private readonly stage = element('div', { class: 'tp-diagram-stage' });
  private readonly view = element('div', { class: 'tp-diagram-view' });
  private readonly largeButton: HTMLButtonElement;
  private dialog?: HTMLDialogElement;
  private svg?: SVGSVGElement;
  private scale = 1;
  private zoomed = false;

  constructor(
    private readonly frame: HTMLElement,
    private readonly title: string,
  ) {
    const actions: Record<string, () => void> = {
      '-': () => this.zoomBy(1 / ZOOM.step),
      '+': () => this.zoomBy(ZOOM.step),
      '=': () => this.zoomBy(ZOOM.step),
      '0': () => this.fit(),
    };
    this.largeButton = button('', '', () => (this.dialog ? this.closeLarge() : this.openLarge()));
    this.nameLargeButton();
    const tools = element('div', { class: 'tp-diagram-tools' });
    tools.append(
      button('−', 'Zoom out', () => actions['-']?.()),
      button('+', 'Zoom in', () => actions['+']?.()),
      button('Fit', 'Fit the whole diagram', () => this.fit()),
      this.largeButton,
    );
    Object.assign(this.view, {
      tabIndex: 0,
      role: 'group',
      ariaLabel: `${title}. Plus and minus zoom, arrows scroll.`,
    });
    this.stage.append(tools, this.view);
    frame.replaceChildren(this.stage);

    this.stage.addEventListener('keydown', (event) => {
      const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : actions[event.key];
      if (action) event.preventDefault();
      action?.();
    });
    this.view.addEventListener('wheel', (event) => this.zoomByWheel(event), { passive: false });
    dragToScroll(this.view);
    new ResizeObserver(() => this.zoomed || requestAnimationFrame(() => this.open())).observe(tools);
  }

  show(svg: SVGSVGElement): void {
    this.svg = svg;
    svg.removeAttribute('style');
    this.view.replaceChildren(svg);
    this.open();
  }

  closeLarge(): void {
    const { dialog } = this;
    if (!dialog) return;
    this.dialog = undefined;
    this.frame.append(this.stage);
    this.frame.style.minHeight = '';
    dialog.remove();
    this.moved();
  }

  private openLarge(): void {
    const dialog = (this.dialog = element('dialog', { class: 'tp-diagram-large' }));
    dialog.ariaLabel = this.title;
    dialog.addEventListener('close', () => this.closeLarge());
    // The page behind keeps its length.
    this.frame.style.minHeight = `${this.frame.offsetHeight}px`;
    dialog.append(this.stage);
    this.frame.append(dialog);
    dialog.showModal();
    this.moved();
  }

  private moved(): void {
    this.nameLargeButton();
    this.open();
    this.largeButton.focus();
  }

  private nameLargeButton(): void {
    const name = this.dialog ? 'Close' : 'Open large';
    Object.assign(this.largeButton, { textContent: name, title: name, ariaLabel: name });
  }

  /** As large as fits and still reads, with the subject in sight. */
  private open(): void {
    this.zoomed = false;
    this.view.style.height = '';
    this.resize(Math.max(SMALLEST_OPENING, this.fittingScale()));
    const box = this.view.getBoundingClientRect();
    const subject = (this.svg?.querySelector('.focus') ?? this.svg)?.getBoundingClientRect() ?? box;
    this.view.scrollLeft += subject.left + subject.width / 2 - (box.left + box.width / 2);
  }

  private fit(): void {
    this.zoomBy(this.fittingScale() / this.scale);
  }

  private fittingScale(): number {
    const { width = 1, height = 1 } = this.svg?.viewBox.baseVal ?? {};
    const across = (this.view.clientWidth - 2) / width;
    return this.dialog
      ? Math.min(LARGEST_OPENING_LARGE, across, (this.view.clientHeight - 2) / height)
      : Math.min(1, across);
  }

  private zoomByWheel(event: WheelEvent): void {
    // A plain wheel scrolls the page. A pinch on a touchpad arrives with `ctrlKey`.
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    this.zoomBy(ZOOM.step ** Math.max(-1, Math.min(1, -event.deltaY / 50)), event);
  }

  /** The point under the pointer, or else the middle, stays where it is. */
  private zoomBy(factor: number, pointer?: MouseEvent): void {
    if (!this.svg) return;
    const box = this.view.getBoundingClientRect();
    const [x, y] = [pointer?.clientX ?? box.left + box.width / 2, pointer?.clientY ?? box.top + box.height / 2];
    if (!this.dialog) this.view.style.height = `${box.height}px`;
    this.zoomed = true;
    const before = this.svg.getBoundingClientRect();
    this.resize(Math.max(ZOOM.least, Math.min(ZOOM.most, this.scale * factor)));
    const after = this.svg.getBoundingClientRect();
    this.view.scrollLeft += after.left + ((x - before.left) / before.width) * after.width - x;
    this.view.scrollTop += after.top + ((y - before.top) / before.height) * after.height - y;
  }

  private resize(scale: number): void {
    this.scale = scale;
    const { width = 0, height = 0 } = this.svg?.viewBox.baseVal ?? {};
    if (width) Object.assign(this.svg?.style ?? {}, { width: `${width * scale}px`, height: `${height * scale}px` });
  }
}

function button(text: string, name: string, action: () => void): HTMLButtonElement {
  const made = Object.assign(element('button', {}, text), { type: 'button', title: name, ariaLabel: name });
  made.addEventListener('click', action);
  return made;
}

/** For a mouse only: a finger scrolls by itself. */
function dragToScroll(view: HTMLElement): void {
  let last: PointerEvent | undefined;
  view.addEventListener('dragstart', (event) => event.preventDefault());
  view.addEventListener('pointerdown', (event) => (last = event.pointerType === 'mouse' ? event : undefined));
  view.addEventListener('pointermove', (event) => {
    if (!last || event.buttons !== 1) return;
    const [dx, dy] = [last.clientX - event.clientX, last.clientY - event.clientY];
    if (!view.hasPointerCapture(event.pointerId) && Math.hypot(dx, dy) < DRAG_THRESHOLD) return;
    // With the pointer captured, the click that ends a drag follows no link.
    view.setPointerCapture(event.pointerId);
    view.scrollBy(dx, dy);
    last = event;
  });
}
