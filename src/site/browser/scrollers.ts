/** What scrolls sideways can be reached with the keyboard; what fits stays out of the tab order. */
export function startScrollers(): void {
  const observer = new ResizeObserver((entries) => {
    const measured = entries.map(({ target }) => ({ target, scrolls: target.scrollWidth > target.clientWidth }));
    for (const { target, scrolls } of measured) {
      if (scrolls) target.setAttribute('tabindex', '0');
      else target.removeAttribute('tabindex');
    }
  });
  for (const element of document.querySelectorAll('.tp-table, .tp-code, .tp-formula, .tp-graph, .tp-declaration pre'))
    observer.observe(element);
}
