import { bareName, bucketOf, keyOf, typeShardFile, type TypeEntry, type TypeShard } from './format.ts';
import { bestOf, fitOfScope, type NameResult, type NameSearch } from './name-search.ts';
import type { Query, Reading, TypeQuery } from './query.ts';

const TYPE_KINDS = ['class', 'alias', 'concept', 'enum'];
const MOST_GUESSES = 30;
const TARGET_COST = 40;
/** Above any match of a name, for a query that can be read both ways. */
const BASE_SCORE = 400;

/** All that one site has for a query, best first. */
export async function findIn(site: NameSearch, query: Query, limit: number): Promise<NameResult[]> {
  const found = await Promise.all([site.find(query, limit), query.types ? findByTypes(site, query.types) : []]);
  return bestOf(found.flat(), limit);
}

/** The functions that take and return all the types of a query: one result for each name, with its best overload. */
async function findByTypes(site: NameSearch, query: TypeQuery): Promise<NameResult[]> {
  const resolve = (types: Reading[]) => Promise.all(types.map((type) => resolveType(site, type)));
  const [takes, returns] = await Promise.all([resolve(query.takes), resolve(query.returns)]);
  const [fewest] = [...takes, ...returns].sort((a, b) => a.entries.length - b.entries.length);
  const results = new Map<string, NameResult>();
  const wanted = (taken: string[], returned: string[]) => [
    ...takes.map((type) => fitOf(type, taken)),
    ...returns.map((type) => fitOf(type, returned)),
  ];
  for (const [scope, name, weight, url, brief, taken, returned] of fewest?.entries ?? []) {
    const score = wanted(taken, returned).reduce(
      (sum, fit) => sum + fit,
      BASE_SCORE + weight - (name.startsWith('operator') ? 8 : 0),
    );
    if (score > (results.get(scope + name)?.score ?? 0))
      results.set(scope + name, { name, scope, kind: 'function', url, brief, score });
  }
  return [...results.values()];
}

/** A type of the query, with the functions that may fit it. */
interface Wanted extends Reading {
  entries: TypeEntry[];
  /** The class that it is an alias of. */
  target?: string;
}

/** A name that is no type's stands for the type that it comes nearest to, since the reader may still be typing. */
async function resolveType(site: NameSearch, type: Reading): Promise<Wanted> {
  let { name } = type;
  if (!(await lookUp(site, name))) {
    const guesses = await site.find({ text: name, readings: [type] }, MOST_GUESSES);
    name = guesses.find(({ kind }) => TYPE_KINDS.includes(kind))?.name ?? name;
  }
  const [, entries = [], target] = (await lookUp(site, name)) ?? [];
  const ofTarget = target === undefined ? undefined : await lookUp(site, bareName(target));
  return { ...type, name, target, entries: [...entries, ...(ofTarget?.[1] ?? [])] };
}

async function lookUp(site: NameSearch, name: string): Promise<TypeShard[number] | undefined> {
  const { typeShards } = site.table;
  if (!typeShards) return undefined;
  const shard = await site.shard<TypeShard>(typeShardFile(bucketOf(keyOf(name), typeShards)));
  return shard.find(([key]) => key === keyOf(name));
}

/** What it adds to a function's score. The class behind an alias may have other arguments, and so comes later. */
function fitOf({ scopes, name, target }: Wanted, types: string[]): number {
  const isNamed = types.some((type) => {
    const bare = bareName(type);
    return (
      keyOf(bare) === keyOf(name) && fitOfScope(type.slice(0, -bare.length), scopes, scopes.map(keyOf)) !== undefined
    );
  });
  return isNamed ? 0 : types.includes(target ?? '') ? -TARGET_COST : -Infinity;
}
