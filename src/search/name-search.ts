import { countWhile } from '../support/count-while.ts';
import {
  crowdShardOf,
  keyOf,
  NAME_INDEX_VERSION,
  NAME_TABLE_FILE,
  scopesOf,
  SEARCH_KINDS,
  shardFile,
  WEIGHT_SHIFT,
  type NameTable,
  type SearchKind,
  type Shard,
} from './format.ts';
import { FIT, isOneSlipApart, NameMatcher } from './name-matcher.ts';
import type { Query, Reading } from './query.ts';

/** What one reading of a query may load. In a huge index the matches are far apart, so each costs a shard. */
const MOST_SHARDS = { usual: 12, huge: 5 };
const SHARDS_OF_A_HUGE_INDEX = 100;
const MOST_NAMES = { bare: 30, qualified: 600 };
const GUESS_COST = 45;

export interface NameResult {
  name: string;
  scope: string;
  kind: SearchKind;
  url: string;
  brief: string;
  score: number;
}

/** Gives the data of a script in the site. */
export type LoadData = (path: string) => Promise<unknown>;

/** Searches the names of one site, and loads only the shards that a query needs. */
export class NameSearch {
  private readonly matcher: NameMatcher;
  private readonly shards = new Map<string, Promise<unknown>>();

  private constructor(
    readonly table: NameTable,
    private readonly load: LoadData,
  ) {
    this.matcher = new NameMatcher(table.names);
  }

  static async open(load: LoadData): Promise<NameSearch> {
    const table = (await load(NAME_TABLE_FILE)) as NameTable;
    if (table.formatVersion > NAME_INDEX_VERSION) throw new Error('its index was made by a newer tparam');
    return new NameSearch(table, load);
  }

  /** The best results first, each address once. */
  async find({ readings, kind }: Query, limit: number): Promise<NameResult[]> {
    const found = await Promise.all(readings.map((reading) => this.findReading(reading, kind)));
    return bestOf(found.flat(), limit);
  }

  private async findReading(reading: Reading, onlyKind: SearchKind | undefined): Promise<NameResult[]> {
    const scopeKeys = reading.scopes.map(keyOf);
    const lookUps = this.candidates(reading, onlyKind).map(async ({ index, fit }) => {
      const homes = [this.shardOf(index)];
      const innermost = scopeKeys.at(-1);
      if (innermost && this.table.crowded.includes(index)) homes.push(crowdShardOf(this.table, innermost));
      const shards = await Promise.all(homes.map((home) => this.shard<Shard>(shardFile(home))));
      const name = this.matcher.nameAt(index);
      const results: NameResult[] = [];
      for (const [scope, kindIndex, weight, url, brief] of shards.flatMap((shard) => shard[index] ?? [])) {
        const kind = SEARCH_KINDS[kindIndex];
        const scopeFit = fitOfScope(scope, reading.scopes, scopeKeys);
        if (!kind || scopeFit === undefined || (onlyKind && kind !== onlyKind)) continue;
        results.push({
          name,
          scope,
          kind,
          url,
          brief,
          score: fit + scopeFit + weight - (reading.guessed ? GUESS_COST : 0),
        });
      }
      return results;
    });
    return (await Promise.all(lookUps)).flat();
  }

  /** The most promising names, as far as a few shards hold them. */
  private candidates(reading: Reading, kind: SearchKind | undefined): { index: number; fit: number }[] {
    const kinds = kind ? 1 << SEARCH_KINDS.indexOf(kind) : -1;
    // Promises are small whole numbers, so buckets sort them in one pass.
    const byPromise: { index: number; fit: number }[][] = [];
    for (const [index, fit] of this.matcher.match(reading.name)) {
      const traits = this.table.traits[index] ?? 0;
      if (traits & kinds) (byPromise[fit + (traits >> WEIGHT_SHIFT)] ??= []).push({ index, fit });
    }
    const most = reading.scopes.length > 0 ? MOST_NAMES.qualified : MOST_NAMES.bare;
    const mostShards = this.table.shardStarts.length < SHARDS_OF_A_HUGE_INDEX ? MOST_SHARDS.usual : MOST_SHARDS.huge;
    const needed = new Set<number>();
    const chosen = [];
    for (const candidate of byPromise.reverse().flat()) {
      const shard = this.shardOf(candidate.index);
      if (needed.size >= mostShards && !needed.has(shard)) continue;
      needed.add(shard);
      if (chosen.push(candidate) >= most) break;
    }
    return chosen;
  }

  private shardOf(name: number): number {
    return countWhile(this.table.shardStarts, (start) => start <= name) - 1;
  }

  /** Loads each once. */
  shard<Content>(path: string): Promise<Content> {
    let shard = this.shards.get(path);
    if (!shard) {
      shard = this.load(`${path}?${this.table.stamp}`);
      this.shards.set(path, shard);
      shard.catch(() => this.shards.delete(path));
    }
    return shard as Promise<Content>;
  }
}

/** Sorts results, which may come from several sites, and keeps the best for each address. */
export function bestOf<Result extends NameResult>(results: Result[], limit: number): Result[] {
  const best = new Map<string, Result>();
  for (const result of results.sort((a, b) => b.score - a.score || a.scope.length - b.scope.length)) {
    if (best.size === limit) break;
    if (!best.has(result.url)) best.set(result.url, result);
  }
  return [...best.values()];
}

/** The typed scopes must all be there, in order. The whole qualified name beats a tail, and a tail beats one with gaps. */
export function fitOfScope(scope: string, typed: string[], typedKeys: string[]): number | undefined {
  if (typed.length === 0) return 0;
  const scopes = scopesOf(scope);
  let fit = 40;
  let at = scopes.length - 1;
  for (let part = typed.length - 1; part >= 0; part--, at--) {
    const key = typedKeys[part] ?? '';
    for (; ; at--, fit -= 16) {
      const written = scopes[at];
      if (written === undefined) return undefined;
      const cost = written === typed[part] ? 0 : costOfScope(keyOf(written), key);
      if (cost === undefined) continue;
      fit -= cost;
      break;
    }
  }
  return fit === 40 && at < 0 ? fit + (FIT.exact - FIT.sameKey) : fit;
}

function costOfScope(key: string, typedKey: string): number | undefined {
  if (key === typedKey) return 6;
  return key.startsWith(typedKey) || (typedKey.length > 3 && isOneSlipApart(key, typedKey)) ? 36 : undefined;
}
