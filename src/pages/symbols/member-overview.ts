import type { ApiSymbol } from '../../model/symbol.ts';
import type { Field, PageLink, Section } from '../blocks.ts';
import { fields, section } from '../compose.ts';
import type { SiteIndex } from '../site-index.ts';
import { listedNames } from './listing.ts';
import { linkTo, scopeOf } from './names.ts';

/** A class with more names than this opens with all of them at a glance. */
const MOST_WITHOUT_OVERVIEW = 12;

const field = (label: string, links: PageLink[]): Field => ({
  label,
  blocks: links.length ? [{ type: 'links', links: links.map(({ text, url }) => ({ text, url, isCode: true })) }] : [],
});

export function memberOverview(index: SiteIndex, owner: ApiSymbol, byTitle: [string, ApiSymbol[]][]): Section[] {
  const namesOf = (members: ApiSymbol[]) =>
    listedNames(index, members, members[0] && scopeOf(members[0])).filter(({ text }) => /^[\w~]/.test(text));
  const groups = byTitle.map(([label, members]) => ({ label, links: namesOf(members) }));
  if (groups.reduce((sum, { links }) => sum + links.length, 0) <= MOST_WITHOUT_OVERVIEW) return [];
  const bases = (owner.inherited ?? []).flatMap(({ from }) => index.symbol(from) ?? []);
  return section(
    'Members at a glance',
    fields([
      ...groups.map(({ label, links }) => field(label, links)),
      field('Friends and related', namesOf(index.relatedTo(owner.id))),
      field(
        'More inherited from',
        bases.map((base) => linkTo(base, base.name)),
      ),
    ]),
  );
}
