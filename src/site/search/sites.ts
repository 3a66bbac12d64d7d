import { NameSearch } from '../../search/name-search.ts';
import { loadScript } from './load.ts';

export interface Site {
  root: string;
  names: NameSearch;
}

/** This site and those whose search is merged into it. One that cannot be reached costs only its own results. */
export interface Sites {
  own: Site;
  others: Promise<Site | undefined>[];
}

export async function openSites(root: string): Promise<Sites> {
  const own = await openSite(root);
  const roots = new Set(own.names.table.merged.map((url) => new URL(url.replace(/\/?$/, '/'), root).href));
  roots.delete(root);
  return { own, others: [...roots].map((other) => openSite(other).catch(() => undefined)) };
}

async function openSite(root: string): Promise<Site> {
  return { root, names: await NameSearch.open((path) => loadScript(root + path)) };
}
