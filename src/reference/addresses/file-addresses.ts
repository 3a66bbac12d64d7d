import { segmentOf, tagOf } from '../../model/address-spelling.ts';

/**
 * Paths, without an ending, for things that are named like files: headers, guides and groups. Each is spelled as its
 * author did. Only where two would be one on a disk that ignores case does the less plain get a tag.
 */
export function distinctPaths<Item>(items: Item[], nameOf: (item: Item) => string, idOf = nameOf): Map<Item, string> {
  const paths = new Map(items.map((item) => [item, nameOf(item).split('/').filter(Boolean).map(segmentOf)]));
  const spellings = spellingsOfFolders(paths.values());
  const uses = new Map([['index', 2]]);
  const keyOf = (segments: string[]) => segments.join('/').toLowerCase();
  for (const segments of paths.values()) uses.set(keyOf(segments), (uses.get(keyOf(segments)) ?? 0) + 1);

  const distinct = new Map<Item, string>();
  const taken = new Set(['index']);
  for (const [item, segments] of paths) {
    const key = keyOf(segments);
    const path = segments.map((segment, depth) => {
      const isClashingFolder =
        depth < segments.length - 1 && spellings.get(keyOf(segments.slice(0, depth + 1))) === null;
      return isClashingFolder ? segment.toLowerCase() : segment;
    });
    const keepsName = key !== '' && !taken.has(key) && (uses.get(key) === 1 || nameOf(item) === key);
    if (keepsName) taken.add(key);
    distinct.set(item, keepsName ? path.join('/') : `${path.join('/') || 'unnamed'}-${tagOf(idOf(item))}`);
  }
  return distinct;
}

/** How each folder is spelled, or `null` for one that is spelled in two ways. */
function spellingsOfFolders(paths: Iterable<string[]>): Map<string, string | null> {
  const spellings = new Map<string, string | null>();
  for (const segments of paths) {
    let key = '';
    for (const segment of segments.slice(0, -1)) {
      key += (key && '/') + segment.toLowerCase();
      spellings.set(key, spellings.has(key) && spellings.get(key) !== segment ? null : segment);
    }
  }
  return spellings;
}
