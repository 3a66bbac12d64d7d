// The files of the name index, and what the build and the browser must agree on. Nothing here needs Node.

export const NAME_INDEX_VERSION = 1;

/** What a search can be narrowed to. An entry stores the index of its kind. */
export const SEARCH_KINDS = [
  'class',
  'function',
  'alias',
  'variable',
  'concept',
  'enum',
  'enumerator',
  'macro',
  'namespace',
  'header',
  'guide',
  'topic',
] as const;

export type SearchKind = (typeof SEARCH_KINDS)[number];

/** Every distinct name, in the order of their keys. It is all that a search loads before it knows the query. */
export interface NameTable {
  formatVersion: number;
  title: string;
  /** Changes with the shards, so that no browser mixes those of two builds. */
  stamp: string;
  /** One a line. */
  names: string;
  /** For each name, a bit for each kind that bears it, and above `WEIGHT_SHIFT` the weight of its best entry. */
  traits: number[];
  /** For each shard, the index of its first name. */
  shardStarts: number[];
  /** The names that have more entries than their shard holds. The rest are in the crowd shards. */
  crowded: number[];
  crowdShards: number;
  /** How many shards the index of types has. A site that an earlier release built has none. */
  typeShards?: number;
  /** The folders of the Pagefind indexes. */
  fullText: string[];
  /** The addresses of the sites that are searched with this one. */
  merged: string[];
}

export const WEIGHT_SHIFT = 16;

/** `scope` ends in its separator: `boost::proto::`, `boost/proto/`. */
export type Entry = [scope: string, kind: number, weight: number, url: string, brief: string];

/** The entries of some names, by the index of the name. */
export type Shard = Record<number, Entry[]>;

/** A function, with the qualified names of the types and concepts that it takes and returns. */
export type TypeEntry = [
  scope: string,
  name: string,
  weight: number,
  url: string,
  signature: string,
  takes: string[],
  returns: string[],
];

/** The functions of some types, best first, by the key of the type's bare name. An alias also names its class. */
export type TypeShard = [key: string, entries: TypeEntry[], target?: string][];

export const NAME_TABLE_FILE = 'search/names.js';

export function shardFile(shard: number): string {
  return `search/names-${shard}.js`;
}

export function typeShardFile(shard: number): string {
  return `search/types-${shard}.js`;
}

/** The shard for those entries of a crowded name, such as `type`, whose innermost scope has `scopeKey`. */
export function crowdShardOf(table: Pick<NameTable, 'shardStarts' | 'crowdShards'>, scopeKey: string): number {
  return table.shardStarts.length + bucketOf(scopeKey, table.crowdShards);
}

export function bucketOf(key: string, buckets: number): number {
  let hash = 0;
  for (let at = 0; at < key.length; at++) hash = (Math.imul(hash, 31) + key.charCodeAt(at)) >>> 0;
  return hash % buckets;
}

/** What is compared: `deep_copy`, `DeepCopy` and `deep copy` have one key. It keeps line ends. */
export function keyOf(name: string): string {
  // A name of underscores alone is its own key.
  return name.toLowerCase().replace(/^(_+)$|[_ ]+/gm, '$1');
}

export const bareName = (qualifiedName: string): string => qualifiedName.slice(qualifiedName.lastIndexOf(':') + 1);

export function scopesOf(scope: string): string[] {
  return scope.split(/::|\//).filter(Boolean);
}

/** Data as a classic script, the only thing that a page opened from disk may load. */
export function scriptOf(data: unknown): string {
  return `document.currentScript.data=${JSON.stringify(data)}\n`;
}
