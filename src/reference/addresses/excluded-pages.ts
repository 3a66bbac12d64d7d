// Version 0.1 did not know standardese's `\exclude`, and gave such declarations pages.
import { FIXED_PAGES } from '../../model/address.ts';
import type { Redirect } from '../../model/redirect.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { HIDDEN_NAMESPACE } from '../hide/bring-out.ts';
import { pageOfSymbol } from './symbol-addresses.ts';

/** Each leads to the nearest namespace that is listed. Call it once the listed symbols have their addresses. */
export function redirectsOfExcluded({ entities, global }: Library, excluded: ReadonlySet<Entity>): Redirect[] {
  const redirects = new Map<string, string>();
  for (const entity of excluded.size ? entities : []) {
    const scopes: Entity[] = [];
    for (let scope = entity.parent; scope && scope !== global; scope = scope.parent) scopes.push(scope);
    const hadPage = scopes.every(({ kind, name }) => kind === 'namespace' && !HIDDEN_NAMESPACE.test(name));
    if (!entity.hidden || !hadPage || ![entity, ...scopes].some((one) => excluded.has(one))) continue;
    redirects.set(pageOfSymbol(entity.symbol), scopes.find(({ hidden }) => !hidden)?.symbol.url ?? FIXED_PAGES.home);
  }
  return [...redirects].map(([from, to]) => ({ from, to }));
}
