import type { SearchKind } from '../../search/format.ts';
import type { Site } from './sites.ts';

/** The part of Pagefind's browser API that is used here. */
interface PagefindIndex {
  search(text: string, options: { filters?: { kind: string } }): Promise<{ results: PagefindHit[] }>;
}

interface PagefindHit {
  score: number;
  data(): Promise<
    PagefindSection & { meta: { title?: string }; filters: { kind?: string[] }; sub_results: PagefindSection[] }
  >;
}

interface PagefindSection {
  url: string;
  excerpt: string;
  locations: number[];
}

export interface TextResult {
  title: string;
  kind: string;
  url: string;
  /** Plain text, in which every second part matched. */
  excerpt: string[];
}

const EXCERPT_WORDS = 24;
const indexes = new Map<string, Promise<PagefindIndex>>();

export async function findText(
  sites: Site[],
  text: string,
  kind: SearchKind | undefined,
  limit: number,
): Promise<TextResult[]> {
  const searches = sites.flatMap(({ root, names }) =>
    names.table.fullText.map(async (folder) => {
      const index = await indexAt(root, folder);
      return (await index.search(text, kind ? { filters: { kind } } : {})).results.slice(0, limit);
    }),
  );
  const answers = await Promise.allSettled(searches);
  if (answers.length > 0 && answers.every(({ status }) => status === 'rejected')) throw new Error('No index answered');
  const hits = answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []));
  return Promise.all(
    hits
      .sort((a, b) => b.score - a.score)
      .slice(0, limit)
      .map(resultOf),
  );
}

function indexAt(root: string, folder: string): Promise<PagefindIndex> {
  const basePath = `${root}${folder}/`;
  let index = indexes.get(basePath);
  if (!index) {
    const module = import(/* @vite-ignore */ `${basePath}pagefind.js`) as Promise<{
      createInstance(options: object): PagefindIndex;
    }>;
    index = module.then((pagefind) =>
      pagefind.createInstance({ basePath, baseUrl: root, excerptLength: EXCERPT_WORDS }),
    );
    indexes.set(basePath, index);
  }
  return index;
}

async function resultOf(hit: PagefindHit): Promise<TextResult> {
  const page = await hit.data();
  const { url, excerpt } = page.sub_results.toSorted((a, b) => b.locations.length - a.locations.length)[0] ?? page;
  return {
    title: page.meta.title ?? url,
    kind: page.filters.kind?.[0] ?? 'page',
    url,
    // Pagefind escapes these two signs and no other.
    excerpt: excerpt.split(/<\/?mark>/).map((part) => part.replaceAll('&lt;', '<').replaceAll('&gt;', '>')),
  };
}
