import { elementOf } from './anchors.ts';

/** A heading above this height, in pixels, has been reached. */
const READING_LINE = 160;

/** Marks, in the outline, the section that is being read. */
export function startOutline(): void {
  const entries = [...document.querySelectorAll<HTMLAnchorElement>('.tp-outline a')].map((link) => ({
    link,
    heading: elementOf(document, link.hash),
  }));
  if (!entries.length) return;
  const mark = () => {
    const current = entries.findLast(({ heading }) => heading && heading.getBoundingClientRect().top < READING_LINE);
    for (const entry of entries) entry.link.ariaCurrent = entry === current ? 'location' : null;
  };
  addEventListener('scroll', mark, { passive: true });
  mark();
}
