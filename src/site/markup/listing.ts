import type { PageLink } from '../../pages/blocks.ts';
import { Html } from '../../support/html.ts';
import { colourCpp } from './colour.ts';

/** Each line starts with its anchor, and the names that it declares lead to their pages. */
export function listingHtml(
  text: string,
  declared: Map<number, PageLink[]>,
  anchor: (url: string, name: string) => Html,
): Html {
  let line = 0;
  let lineEnd = -1;
  let links: PageLink[] | undefined;
  const { source } = colourCpp(text.replace(/\n$/, ''), (name, offset) => {
    for (; lineEnd < offset; links = declared.get(++line)) lineEnd = text.indexOf('\n', lineEnd + 1) >>> 0;
    const target = links?.find((link) => link.text === (text[offset] === '#' ? '#include' : name));
    return target && anchor(target.url, name);
  });
  let number = 0;
  const lineStart = () => `<u id="L${++number}"></u>`;
  return new Html(lineStart() + source.replaceAll('\n', () => `\n${lineStart()}`));
}
