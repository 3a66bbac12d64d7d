import type { ApiSymbol } from '../../model/symbol.ts';
import type { Section } from '../blocks.ts';
import { fields, section } from '../compose.ts';
import type { SiteIndex } from '../site-index.ts';
import { listedNames } from './listing.ts';
import { scopeOf } from './names.ts';

/** A class with more names than this opens with all of them at a glance. */
const MOST_WITHOUT_OVERVIEW = 12;

export function memberOverview(index: SiteIndex, byTitle: [string, ApiSymbol[]][]): Section[] {
  const groups = byTitle.map(([label, members]) => ({
    label,
    links: listedNames(index, members, members[0] && scopeOf(members[0])).filter(({ text }) => /^[\w~]/.test(text)),
  }));
  if (groups.reduce((sum, { links }) => sum + links.length, 0) <= MOST_WITHOUT_OVERVIEW) return [];
  return section(
    'Members at a glance',
    fields(
      groups.map(({ label, links }) => ({
        label,
        blocks: links.length
          ? [{ type: 'links', links: links.map(({ text, url }) => ({ text, url, isCode: true })) }]
          : [],
      })),
    ),
  );
}
