import { bucketOf, keyOf, typeShardFile, type TypeEntry, type TypeShard } from './format.ts';
import { bestOf, fitOfScope, type NameResult, type NameSearch } from './name-search.ts';
import type { Query, Reading, TypeQuery } from './query.ts';

const TYPE_KINDS = ['class', 'alias', 'concept', 'enum'];
const MOST_GUESSES = 30;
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
  for (const [scope, name, weight, url, brief, taken, returned] of fewest?.entries ?? []) {
    if (!takes.every((type) => isAmong(type, taken)) || !returns.every((type) => isAmong(type, returned))) continue;
    const score = BASE_SCORE + weight - (name.startsWith('operator') ? 8 : 0);
    if (!results.has(scope + name)) results.set(scope + name, { name, scope, kind: 'function', url, brief, score });
  }
  return [...results.values()];
}

/** A name that is no type's stands for the type that it comes nearest to, since the reader may still be typing. */
async function resolveType(site: NameSearch, type: Reading): Promise<Reading & { entries: TypeEntry[] }> {
  const entries = await entriesOf(site, type.name);
  if (entries.length) return { ...type, entries };
  const guesses = await site.find({ text: type.name, readings: [type] }, MOST_GUESSES);
  const name = guesses.find(({ kind }) => TYPE_KINDS.includes(kind))?.name;
  return name ? { ...type, name, entries: await entriesOf(site, name) } : { ...type, entries };
}

async function entriesOf(site: NameSearch, name: string): Promise<TypeEntry[]> {
  const { typeShards } = site.table;
  if (!typeShards) return [];
  const shard = await site.shard<TypeShard>(typeShardFile(bucketOf(keyOf(name), typeShards)));
  return shard.find(([key]) => key === keyOf(name))?.[1] ?? [];
}

function isAmong({ scopes, name }: Reading, qualifiedNames: string[]): boolean {
  return qualifiedNames.some((qualified) => {
    const cut = qualified.lastIndexOf(':') + 1;
    if (keyOf(qualified.slice(cut)) !== keyOf(name)) return false;
    return fitOfScope(qualified.slice(0, cut), scopes, scopes.map(keyOf)) !== undefined;
  });
}
