import { isStatic, typedSignatures } from '../../graphs/signature-types.ts';
import { isOperator } from '../../model/symbol-names.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { addTo } from '../../support/grouped.ts';
import { sortedBy } from '../collections.ts';
import type { Section } from '../blocks.ts';
import { folded, section } from '../compose.ts';
import type { PageContext } from '../context.ts';
import { perSite } from '../site-index.ts';
import { listedNames, names } from './listing.ts';
import { scopeOf } from './names.ts';

const MOST_OPEN = 12;
/** A type that most of a large library takes would fill its page with them. Search has them all. */
const MOST_LISTED = 200;

/** For each type, the functions that take it and those that return it. */
export const typeUses = perSite(({ model }) => {
  const uses = { takes: new Map<ApiSymbol, ApiSymbol[]>(), returns: new Map<ApiSymbol, ApiSymbol[]>() };
  for (const typed of typedSignatures(model))
    for (const side of ['takes', 'returns'] as const)
      for (const type of typed[side]) if (typeof type !== 'string') addTo(uses[side], type, typed.symbol);
  return uses;
});

/** Where a value of a page's types comes from, and where it can go. */
export function typeUseSections(context: PageContext, types: ApiSymbol[]): Section[] {
  const [first] = types.filter(({ kind }) => kind === 'class' || kind === 'enum' || kind === 'alias');
  if (!first) return [];
  const { index } = context;
  const sectionOf = (title: string, side: 'takes' | 'returns') => {
    // The page shows its own members anyway, but a static one that makes a value is an answer.
    const users = types
      .flatMap((type) => typeUses(index)[side].get(type) ?? [])
      .filter((user) => !context.holds(user) || (side === 'returns' && isStatic(user)));
    const rankOf = (user: ApiSymbol) => (isOperator(user) ? 2 : 0) + (user.brief ? 0 : 1);
    const sorted = sortedBy([...new Set(users)], (user) => `${rankOf(user)}${user.qualifiedName}`);
    const listed = listedNames(index, sorted, scopeOf(first));
    const open = listed.length > MOST_OPEN + 2 ? MOST_OPEN : listed.length;
    const rest = listed.slice(open, MOST_LISTED).map((name) => ({ ...name, brief: [] }));
    const summary =
      listed.length > MOST_LISTED ? `${rest.length} of the other ${listed.length - open}` : `${rest.length} more`;
    return section(title, [...names(listed.slice(0, open)), ...folded([summary], names(rest))], listed.length);
  };
  return [...sectionOf('Returned by', 'returns'), ...sectionOf('Taken by', 'takes')];
}
