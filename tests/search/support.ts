import { runInNewContext } from 'node:vm';
import type { Model } from '../../src/model/model.ts';
import { nameIndexFiles } from '../../src/search/name-index.ts';
import { NameSearch } from '../../src/search/name-search.ts';
import { parseQuery } from '../../src/search/query.ts';
import { findIn } from '../../src/search/type-search.ts';

/** Searches the very files that a site would have. `loaded` lists those that were needed. */
export async function searchOf(model: Model) {
  const files = new Map(nameIndexFiles(model, { fullText: [], merged: [] }));
  const loaded: string[] = [];
  const names = await NameSearch.open(async (url) => {
    const path = url.replace(/\?.*/, '');
    loaded.push(path);
    return runInNewContext(files.get(path)!, { document: { currentScript: {} } });
  });
  return { find: (typed: string, limit = 20) => findIn(names, parseQuery(typed), limit), loaded, files };
}
