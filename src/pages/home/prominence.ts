// What a newcomer should see first, judged by what the library's own guides, examples and declarations use.
import { pageOf } from '../../model/address.ts';
import type { Prose } from '../../model/comment.ts';
import { proseOf, walkProse } from '../../model/prose.ts';
import { resolveExampleNames } from '../example-names.ts';
import { perSite, type SiteIndex } from '../site-index.ts';
import { isListed, scopeOf } from '../symbols/names.ts';
import { typeUses } from '../symbols/type-uses.ts';

/** What a doubling of each kind of evidence is worth. */
const WEIGHTS = { guides: 4, comments: 2, signatures: 1 };
/** An example often calls its variable after the type, and never declares it: `registry.emplace(e)`. */
const OBJECT = /(?<![\w.:>])[A-Za-z_]\w{3,}(?=\.\w+[<(])/g;

/** How often prose links to each page, or names it in an example. */
function mentionsIn(index: SiteIndex, prose: Prose[], scope: string): Map<string, number> {
  const counts = new Map<string, number>();
  const count = (url: string | undefined) => url && counts.set(pageOf(url), (counts.get(pageOf(url)) ?? 0) + 1);
  walkProse(prose, (node) => {
    if (typeof node === 'string') return;
    if (node.type === 'link' && node.target && node.target.kind !== 'external')
      count(index[node.target.kind](node.target.id)?.url);
    else if (node.type === 'code') {
      const names = new Map<string, string>();
      resolveExampleNames(index, node.text, scope, names);
      for (const [name] of node.text.matchAll(OBJECT)) {
        const type = index
          .named(name)
          .find((symbol) => ['class', 'alias'].includes(symbol.kind) && isListed(index, symbol));
        if (type) names.set(name, type.url);
      }
      new Set(names.values()).forEach(count);
    }
  });
  return counts;
}

/** A score for each page that others use, by its address. */
export const prominence = perSite((index) => {
  const { guides, symbols, groups } = index.model;
  const tallies = {
    guides: new Map<string, number>(),
    comments: new Map<string, number>(),
    signatures: new Map<string, number>(),
  };
  const add = (kind: keyof typeof WEIGHTS, page: string, amount: number) =>
    tallies[kind].set(page, (tallies[kind].get(page) ?? 0) + amount);

  for (const guide of guides)
    for (const [page, count] of mentionsIn(index, guide.body, '')) add('guides', page, Math.sqrt(count));
  const seen = new Set<string>();
  for (const owner of [...symbols, ...groups]) {
    if (!owner.comment) continue;
    const from = pageOf(owner.url);
    for (const page of mentionsIn(
      index,
      proseOf(owner.comment),
      'kind' in owner ? scopeOf(owner).slice(0, -2) : '',
    ).keys())
      if (page !== from && seen.size < seen.add(`${from} ${page}`).size) add('comments', page, 1);
  }
  for (const [type, users] of [...typeUses(index).takes, ...typeUses(index).returns]) {
    const others = new Set(users.map(({ url }) => pageOf(url)));
    others.delete(pageOf(type.url));
    add('signatures', pageOf(type.url), others.size);
  }

  const scores = new Map<string, number>();
  for (const kind of ['guides', 'comments', 'signatures'] as const)
    for (const [page, tally] of tallies[kind])
      scores.set(page, (scores.get(page) ?? 0) + WEIGHTS[kind] * Math.log2(1 + tally));
  return scores;
});
