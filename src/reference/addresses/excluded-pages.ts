// Version 0.1 gave pages to what standardese's `\exclude` hides, what a module does not export, and `detail_*` namespaces.
import { FIXED_PAGES } from '../../model/address.ts';
import type { Redirect } from '../../model/redirect.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { HIDDEN_NAMESPACE } from '../hide/bring-out.ts';
import { pageOfSymbol } from './symbol-addresses.ts';

export type Marks = ReadonlyMap<Entity, { isExcluded?: true }>;

export const isNewlyHidden = ({ kind, name }: Entity): boolean =>
  kind === 'namespace' && /^details?_(?![\d_]*$)/.test(name) && !/_detail[\d_]*$/.test(name);

/** Each leads to the nearest namespace that is listed. Call it once the listed symbols have their addresses. */
export function redirectsOfExcluded({ entities, global }: Library, marks: Marks): Redirect[] {
  const excluded = new Set(
    entities.filter((one) => marks.get(one)?.isExcluded ?? (one.markedInternal === 'unexported' || isNewlyHidden(one))),
  );
  const redirects = new Map<string, string>();
  for (const entity of excluded.size ? entities : []) {
    const scopes: Entity[] = [];
    for (let scope = entity.parent; scope && scope !== global; scope = scope.parent) scopes.push(scope);
    const hadPage = scopes.every(
      (one) => one.kind === 'namespace' && (!HIDDEN_NAMESPACE.test(one.name) || isNewlyHidden(one)),
    );
    if (!entity.hidden || !hadPage || ![entity, ...scopes].some((one) => excluded.has(one))) continue;
    const listed = scopes.find(({ hidden }) => !hidden)?.symbol.url ?? FIXED_PAGES.home;
    // A namespace that holds nothing else has lost its page too.
    for (const { symbol, hidden } of [entity, ...scopes]) if (hidden) redirects.set(pageOfSymbol(symbol), listed);
  }
  return [...redirects].map(([from, to]) => ({ from, to }));
}
