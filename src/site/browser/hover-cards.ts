// A card is cut from the page that the link leads to, so that no page has to carry those of its links.
import { elementOf } from './anchors.ts';

const OPEN_MS = 350;
const CLOSE_MS = 200;
const MOST_PAGES = 20;
const CARD_ID = 'tp-hover-card';
const pages = new Map<string, Promise<Document | undefined>>();

export function startHoverCards(root: string): void {
  const card = Object.assign(document.createElement('div'), { id: CARD_ID, role: 'tooltip', hidden: true });
  document.body.append(card);
  let wanted: HTMLAnchorElement | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const close = () => {
    clearTimeout(timer);
    wanted?.removeAttribute('aria-describedby');
    wanted = undefined;
    card.hidden = true;
  };
  const open = async (link: HTMLAnchorElement) => {
    const page = await pageOf(link);
    const parts = page ? partsOf(page, link.hash) : [];
    if (link !== wanted || !parts.length) return;
    card.replaceChildren(...parts);
    card.hidden = false;
    link.setAttribute('aria-describedby', CARD_ID);
    place(card, link);
  };
  const follow = ({ target }: Event) => {
    if (!(target instanceof Element)) return;
    const link = target.closest('article a:not(.tp-margin a, .tp-permalink, svg a)');
    if (card.contains(target) || (link === wanted && !card.hidden)) return clearTimeout(timer);
    if (
      link instanceof HTMLAnchorElement &&
      /^(?:api|macros|concepts|topics|headers)\//.test(link.href.replace(root, ''))
    ) {
      close();
      wanted = link;
      timer = setTimeout(() => void open(link), OPEN_MS);
    } else if (wanted) {
      clearTimeout(timer);
      timer = setTimeout(close, CLOSE_MS);
    }
  };
  document.addEventListener('pointerover', (event) => event.pointerType === 'touch' || follow(event));
  document.addEventListener('focusin', (event) => (event.target as Element).matches(':focus-visible') && follow(event));
  document.addEventListener('keydown', ({ key }) => key === 'Escape' && close());
  addEventListener('hashchange', close);
}

function pageOf({ href, pathname }: HTMLAnchorElement): Promise<Document | undefined> {
  if (pathname === location.pathname) return Promise.resolve(document);
  // A page that is opened from disk may not read another.
  if (location.protocol === 'file:') return Promise.resolve(undefined);
  if (pages.size > MOST_PAGES) pages.clear();
  const page =
    pages.get(pathname) ??
    fetch(href)
      .then(async (response) =>
        response.ok ? new DOMParser().parseFromString(await response.text(), 'text/html') : undefined,
      )
      .catch(() => undefined);
  pages.set(pathname, page);
  return page;
}

function partsOf(page: Document, hash: string): Element[] {
  const target = hash ? elementOf(page, hash) : null;
  const declaration = target?.closest('.tp-declaration');
  const entry = declaration?.closest('.tp-entry');
  const row = target?.closest('tr');
  let parts: (Element | null | undefined)[];
  if (entry)
    parts = [declaration?.querySelector('pre'), entry.querySelector(':scope > .tp-entry-body > .tp-prose > p')];
  else if (row) parts = [...row.cells].filter((cell) => cell.querySelector('code, p'));
  else {
    const signature = (declaration ?? page.querySelector('.tp-synopsis .tp-declaration'))?.querySelector('pre');
    parts = [page.querySelector('.tp-label'), page.querySelector('h1'), signature, page.querySelector('.tp-brief')];
  }
  return parts.flatMap((part) => (part ? [inertCopy(part)] : []));
}

/** Its links and images are relative to another page, and its ids belong there. */
function inertCopy(original: Element): Element {
  const source = original.cloneNode(true) as Element;
  for (const link of source.querySelectorAll('a')) link.removeAttribute('href');
  for (const element of source.querySelectorAll('[id], img')) element.remove();
  const copy = document.createElement(original.localName === 'pre' ? 'pre' : 'div');
  copy.className = original.localName === 'h1' ? 'tp-card-title' : original.className;
  copy.append(...source.childNodes);
  return copy;
}

function place(card: HTMLElement, link: Element): void {
  const gap = 8;
  const { left, top, bottom } = link.getBoundingClientRect();
  card.style.left = '0';
  const { width, height } = card.getBoundingClientRect();
  const isAbove = bottom + gap + height > innerHeight && top > height + gap;
  card.style.left = `${Math.max(gap, Math.min(left, document.documentElement.clientWidth - width - gap))}px`;
  card.style.top = `${scrollY + (isAbove ? top - height - gap : bottom + gap)}px`;
}
