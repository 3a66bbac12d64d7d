import { DiagramFigure } from './figure.ts';
import { createPainter } from './painter.ts';

/** Renders each diagram of the page when it comes into view. Mermaid is not fetched before then. */
export function startDiagrams(mermaidUrl: string): void {
  const elements = document.querySelectorAll<HTMLElement>('.tp-diagram');
  if (!elements.length) return;
  const paint = createPainter(mermaidUrl);
  const figures = new Map<Element, DiagramFigure>();
  const observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      if (!isIntersecting || !target.checkVisibility()) continue;
      observer.unobserve(target);
      void figures.get(target)?.render();
    }
  });
  for (const element of elements) {
    const figure = new DiagramFigure(element, paint);
    figures.set(figure.frame, figure);
    observer.observe(figure.frame);
    if (!(element instanceof HTMLDetailsElement)) continue;
    element.addEventListener('toggle', () => void figure.render(), { once: true });
  }

  const followTheme = (): void => figures.forEach((figure) => void figure.followTheme());
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', followTheme);
  new MutationObserver(followTheme).observe(document.documentElement, { attributeFilter: ['data-theme'] });
}
