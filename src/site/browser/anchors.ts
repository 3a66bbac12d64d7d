export function elementOf(page: Document, hash: string): HTMLElement | null {
  try {
    return page.getElementById(decodeURIComponent(hash.slice(1)));
  } catch {
    return null;
  }
}

/** Opens what is folded around the place that the address names, and all that is folded while the page is printed. */
export function startAnchors(): void {
  const reveal = () => {
    const target = elementOf(document, location.hash);
    let folded = target?.closest<HTMLDetailsElement>('details:not([open])');
    if (!folded) return;
    for (; folded; folded = folded.closest<HTMLDetailsElement>('details:not([open])')) folded.open = true;
    target?.scrollIntoView();
  };
  reveal();
  addEventListener('hashchange', reveal);

  addEventListener('beforeprint', () => {
    const closed = document.querySelectorAll<HTMLDetailsElement>('details.tp-folded:not([open])');
    for (const details of closed) details.open = true;
    addEventListener('afterprint', () => closed.forEach((details) => (details.open = false)), { once: true });
  });

  document.querySelector('.tp-listing')?.addEventListener('click', ({ target }) => {
    if (target instanceof HTMLElement && target.matches('u[id]')) location.hash = target.id;
  });

  for (const heading of document.querySelectorAll('main :is(h2, h3)[id]')) {
    const link = Object.assign(document.createElement('a'), { className: 'tp-permalink', href: `#${heading.id}` });
    link.ariaLabel = 'Link to this section';
    heading.append(link);
  }
}
