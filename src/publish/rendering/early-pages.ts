import { pageOf } from '../../model/address.ts';
import type { Model } from '../../model/model.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { mayShareConcept } from '../../requirements/concepts/synthesized.ts';

export interface EarlyPage {
  url: string;
  /** Those whose requirements it shows. */
  symbols: ApiSymbol[];
}

/**
 * The pages of symbols that may be drawn before inference has ended, in the order in which it gets done with them.
 * The page of a concept is none of them, since it looks at all the other concepts.
 */
export function earlyPagesOf({ symbols, concepts }: Model): EarlyPage[] {
  const positions = new Map(symbols.map(({ id }, position) => [id, position]));
  const pages = new Map<string, EarlyPage & { last: number }>();
  for (const { id, url, calls = [] } of symbols) {
    const page = pages.get(pageOf(url)) ?? { url: pageOf(url), symbols: [], last: 0 };
    pages.set(page.url, page);
    for (const shown of [id, ...calls.map((call) => call.id ?? '')]) {
      const position = positions.get(shown);
      if (position === undefined) continue;
      page.symbols.push(symbols[position]!);
      page.last = Math.max(page.last, position);
    }
  }
  for (const { url } of concepts) pages.delete(pageOf(url));
  return [...pages.values()].sort((one, other) => one.last - other.last);
}

/** Otherwise it may come to link to a synthesized concept, and those are known last. */
export const staysAsItIs = ({ symbols }: EarlyPage): boolean => !symbols.some(mayShareConcept);

/** The same pages with those first that can be drawn ahead, whether they were or not: the index depends on the order. */
export function earlyOnesFirst(model: Model, urls: string[]): string[] {
  const early = [...model.headers, ...earlyPagesOf(model).filter(staysAsItIs)].map(({ url }) => url);
  return [...new Set([...early, ...urls])];
}
