import type { PageLink } from '../../pages/blocks.ts';
import { colourCpp, NAME } from './colour.ts';

const PIECE = new RegExp(
  String.raw`(<i class=d>#[ \t]*include[ \t]*</i>)<i class=s>(.*?)</i>|<i class=\w>[^]*?</i>|&\w+;|${NAME.source}`,
  'g',
);

/** Each line starts with its anchor, and the names that it declares lead to their pages. */
export function listingHtml(
  text: string,
  declared: Map<number, PageLink[]>,
  anchor: (url: string, html: string) => string,
): string {
  const plain = numbered(text);
  let html = '';
  let copied = 0;
  for (const [line, links] of [...declared].sort(([one], [other]) => one - other)) {
    const found = plain.indexOf(lineStart(line), copied);
    if (found < 0) continue;
    const start = found + lineStart(line).length;
    const end = plain.indexOf('\n', start) >>> 0;
    const linked = (name: string, shown: string) => {
      const target = links.find((link) => link.text === name);
      return target && anchor(target.url, shown);
    };
    html += plain.slice(copied, start);
    html += plain.slice(start, end).replace(PIECE, (piece, directive?: string, header = '') => {
      const link = directive ? linked('#include', header as string) : linked(piece, piece);
      return link ? (directive ?? '') + link : piece;
    });
    copied = end;
  }
  return html + plain.slice(copied);
}

const lineStart = (line: number): string => `<u id="L${line}"></u>`;

function numbered(text: string): string {
  let line = 1;
  return lineStart(1) + colourCpp(text.replace(/\n$/, '')).replaceAll('\n', () => `\n${lineStart(++line)}`);
}
