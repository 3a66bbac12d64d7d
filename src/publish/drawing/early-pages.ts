import { pageOf } from '../../model/address.ts';
import type { Model } from '../../model/model.ts';
import { mayShareConcept } from '../../passes/concepts/synthesized.ts';

/**
 * The pages of symbols that may be drawn before inference has ended, each with the ids of the symbols that it waits
 * for. The page of a concept is none of them, since it looks at all the other concepts.
 */
export function awaitedByPage({ symbols, concepts }: Model): Map<string, string[]> {
  const pages = new Map<string, string[]>();
  for (const { id, url, calls = [] } of symbols) {
    const ids = pages.get(pageOf(url)) ?? [];
    ids.push(id);
    for (const call of calls) if (call.id !== undefined) ids.push(call.id);
    pages.set(pageOf(url), ids);
  }
  for (const { url } of concepts) pages.delete(pageOf(url));
  return pages;
}

/** The same pages with those first that can be drawn ahead, whether they were or not: the index depends on the order. */
export function earlyOnesFirst(model: Model, urls: string[]): string[] {
  const sharing = new Set(model.symbols.filter(mayShareConcept).map(({ id }) => id));
  const early = new Set(model.headers.map(({ url }) => url));
  for (const [url, ids] of awaitedByPage(model)) if (!ids.some((id) => sharing.has(id))) early.add(url);
  return [...early].concat(urls.filter((url) => !early.has(url)));
}
