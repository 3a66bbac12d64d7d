import { FIXED_PAGES } from '../../model/address.ts';
import type { ConceptPage } from '../../model/concept.ts';
import type { Model } from '../../model/model.ts';
import type { Redirect } from '../../model/redirect.ts';
import { redirectsOfExcluded, type Marks } from './excluded-pages.ts';
import { distinctPaths } from './file-addresses.ts';
import { addressSymbols } from './symbol-addresses.ts';
import type { Has } from '../../sema/annotations.ts';
import type { Library } from '../../sema/library.ts';

type Addressed = Pick<Model, 'symbols' | 'headers' | 'guides' | 'groups' | 'concepts'>;

interface Takes extends Addressed, Has<'otherNames' | 'arityFamilies'> {
  library: Library;
  standardeseMarks: Marks;
}

/** Gives everything in the model its `url`. docs/addresses.md has the rules. */
export function assignAddresses({
  library,
  standardeseMarks,
  ...model
}: Takes): Has<'addresses'> & { redirects: Redirect[] } {
  const friends = new Set(library.entities.filter((entity) => entity.friendOf).map((entity) => entity.symbol.id));
  addressSymbols(model.symbols, friends);
  addressHeaders(model);
  addressTopics(model);
  addressConcepts(model);
  return {
    hasAddresses: true,
    redirects: [...redirectsOfHeaders(model), ...redirectsOfExcluded(library, standardeseMarks)],
  };
}

const headerUrls = (path: string) => ({ url: `headers/${path}.html`, sourceUrl: `source/${path}.html` });

function addressHeaders({ headers }: Addressed): void {
  for (const [header, path] of distinctPaths(headers, ({ file }) => file)) Object.assign(header, headerUrls(path));
}

function redirectsOfHeaders({ headers }: Addressed): Redirect[] {
  if (!headers.some(({ localName }) => localName)) return [];
  return [...distinctPaths(headers, ({ file, localName }) => localName ?? file)].flatMap(([header, path]) => {
    const { url, sourceUrl } = headerUrls(path);
    if (url === header.url) return [];
    return [
      { from: url, to: header.url },
      { from: sourceUrl, to: header.sourceUrl },
    ];
  });
}

function addressTopics({ guides, groups }: Addressed): void {
  const home = guides.find((guide) => guide.main);
  if (home) home.url = FIXED_PAGES.home;
  const guidePaths = distinctPaths(
    guides.filter((guide) => guide !== home),
    ({ id }) => id.replace(/\.(md|markdown|rst|dox)$/i, ''),
    ({ id }) => id,
  );
  for (const [guide, path] of guidePaths) guide.url = `guides/${path}.html`;
  for (const [group, path] of distinctPaths(groups, ({ id }) => id)) group.url = `topics/${path}.html`;
}

/** A concept that the library states is on the page of what states it. */
function addressConcepts({ concepts, symbols, groups, guides }: Addressed): void {
  if (concepts.length === 0) return;
  const [symbolUrls, groupUrls, guideUrls] = [urlsById(symbols), urlsById(groups), urlsById(guides)];
  for (const concept of concepts) {
    concept.url = symbolUrls.get(concept.symbol) ?? groupUrls.get(concept.group) ?? guideUrls.get(concept.guide) ?? '';
  }
}

export function addressSynthesized(concepts: ConceptPage[]): void {
  const paths = distinctPaths(
    concepts,
    ({ name }) => name.replaceAll('::', '/'),
    ({ id }) => id,
  );
  for (const [concept, path] of paths) concept.url = `concepts/${path}.html`;
}

function urlsById(items: { id: string; url: string }[]): Map<string | undefined, string> {
  return new Map(items.map(({ id, url }) => [id, url]));
}
