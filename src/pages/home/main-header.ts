import type { Header } from '../../model/header.ts';
import { walkProse } from '../../model/prose.ts';
import type { SiteIndex } from '../site-index.ts';

const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*[<"]([^>"\n]+)/gm;
const MOST_CANDIDATES = 20;

/** The header that gives most of the library. Among several, the one that the guides include most often. */
export function mainHeader(index: SiteIndex): Header | undefined {
  const { guides, headers } = index.model;
  const written = new Map<string, number>();
  for (const { body } of guides)
    walkProse(body, (node) => {
      if (typeof node === 'string' || node.type !== 'code') return;
      for (const [, file = ''] of node.text.matchAll(INCLUDE)) written.set(file, (written.get(file) ?? 0) + 1);
    });
  const included = new Set(headers.flatMap(({ includes }) => includes.map(({ target }) => target)));
  const timesOf = ({ file }: Header) => written.get(file) ?? 0;
  const isUmbrella = ({ file }: Header) =>
    index.inFile(file).every(({ kind }) => kind === 'macro' || kind === 'namespace');
  const candidates = headers
    .filter((header) => timesOf(header) > 0 || !included.has(header.file))
    .sort(
      (a, b) =>
        timesOf(b) - timesOf(a) ||
        a.file.split('/').length - b.file.split('/').length ||
        b.includes.length - a.includes.length,
    )
    .slice(0, MOST_CANDIDATES)
    .map((header) => ({ header, share: shareOf(index, header) }))
    .filter(({ header, share }) => share > (timesOf(header) && isUmbrella(header) ? 1 / 4 : 1 / 2));
  return candidates.sort((a, b) => timesOf(b.header) - timesOf(a.header) || b.share - a.share)[0]?.header;
}

/** How much of the library's pages a header and those that it includes declare. */
function shareOf(index: SiteIndex, header: Header): number {
  const reached = new Set([header.file]);
  for (const file of reached) for (const { target } of index.header(file)?.includes ?? []) reached.add(target);
  const pages = [...index.symbolsByPage.values()];
  return pages.filter(([{ file }]) => reached.has(file)).length / pages.length;
}
