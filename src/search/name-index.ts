import { createHash } from 'node:crypto';
import type { Model } from '../model/model.ts';
import { entriesOf, type NamedEntry } from './entries.ts';
import {
  crowdShardOf,
  keyOf,
  NAME_INDEX_VERSION,
  NAME_TABLE_FILE,
  scopesOf,
  scriptOf,
  SEARCH_KINDS,
  shardFile,
  typeShardFile,
  WEIGHT_SHIFT,
  type Entry,
  type NameTable,
  type Shard,
} from './format.ts';
import { typeShards } from './type-index.ts';

const SHARD_ENTRIES = 400;
/** How many entries of one name and kind its own shard holds. */
const CROWD = 60;

/** The files of the name index, by their path in the site. */
export function* nameIndexFiles(
  model: Model,
  besides: Pick<NameTable, 'fullText' | 'merged'>,
): Generator<[path: string, text: string]> {
  const named = groupedByName(entriesOf(model));
  const shards: Shard[] = [];
  const shardStarts: number[] = [];
  const traits: number[] = [];
  const crowd: [name: number, entry: Entry][] = [];
  let shard: Shard = {};
  let size = SHARD_ENTRIES;

  named.forEach(({ entries }, name) => {
    if (size >= SHARD_ENTRIES) {
      shards.push((shard = {}));
      shardStarts.push(name);
      size = 0;
    }
    entries.sort((a, b) => b.weight - a.weight);
    const counts: number[] = [];
    const held: Entry[] = (shard[name] = []);
    let kinds = 0;
    for (const { scope, kind: kindName, weight, url, brief } of entries) {
      const kind = SEARCH_KINDS.indexOf(kindName);
      kinds |= 1 << kind;
      const count = (counts[kind] = (counts[kind] ?? 0) + 1);
      if (count <= CROWD) held.push([scope, kind, weight, url, brief]);
      else crowd.push([name, [scope, kind, weight, url, brief]]);
    }
    traits.push(kinds | ((entries[0]?.weight ?? 0) << WEIGHT_SHIFT));
    size += held.length;
  });

  const layout = { shardStarts, crowdShards: Math.ceil(crowd.length / SHARD_ENTRIES) };
  for (let added = 0; added < layout.crowdShards; added++) shards.push({});
  for (const [name, entry] of crowd) {
    const home = shards[crowdShardOf(layout, keyOf(scopesOf(entry[0]).at(-1) ?? ''))] ?? {};
    (home[name] ??= []).push(entry);
  }

  const stamp = createHash('sha1');
  const types = typeShards(model);
  for (const [path, content] of [
    ...shards.map((names, number) => [shardFile(number), names] as const),
    ...types.map((functions, number) => [typeShardFile(number), functions] as const),
  ]) {
    const text = scriptOf(content);
    stamp.update(text);
    yield [path, text];
  }
  const table: NameTable = {
    formatVersion: NAME_INDEX_VERSION,
    title: model.project.title,
    stamp: stamp.digest('hex').slice(0, 8),
    names: named.map(({ name }) => name).join('\n'),
    traits,
    crowded: [...new Set(crowd.map(([name]) => name))],
    ...layout,
    typeShards: types.length,
    ...besides,
  };
  yield [NAME_TABLE_FILE, scriptOf(table)];
}

/** Sorted by key, so that the names with one beginning share a few shards. */
function groupedByName(entries: NamedEntry[]): { name: string; entries: NamedEntry[] }[] {
  const groups = new Map<string, { name: string; order: string; entries: NamedEntry[] }>();
  for (const entry of entries) {
    const { name } = entry;
    const group = groups.get(name);
    if (group) group.entries.push(entry);
    else groups.set(name, { name, order: `${keyOf(name)} ${name}`, entries: [entry] });
  }
  return [...groups.values()].sort((a, b) => (a.order < b.order ? -1 : 1));
}
