import type { ApiSymbol } from './symbol.ts';

/** What a user can call, then what a derived class can. Each part keeps its order. */
export function publicFirst(members: ApiSymbol[]): ApiSymbol[] {
  return [undefined, 'protected', 'private'].flatMap((access) => members.filter((member) => member.access === access));
}
