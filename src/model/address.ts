/** The pages that stand for no symbol, header, guide or group. The router gives none of these to anything else. */
export const FIXED_PAGES = {
  home: 'index.html',
  /** The global namespace. */
  reference: 'api/index.html',
  macros: 'macros/index.html',
  headers: 'headers/index.html',
  guides: 'guides/index.html',
  topics: 'topics/index.html',
  concepts: 'concepts/index.html',
  changes: 'changes.html',
  notFound: '404.html',
} as const;

/** An address without its anchor. */
export function pageOf(url: string): string {
  const hash = url.indexOf('#');
  return hash < 0 ? url : url.slice(0, hash);
}

export function anchorOf(url: string): string | undefined {
  const hash = url.indexOf('#');
  return hash < 0 ? undefined : url.slice(hash + 1);
}

/** What leads from a page back to the site's root: `../../`, or nothing at the root. */
export function rootFrom(page: string): string {
  const path = pageOf(page);
  let root = '';
  for (let at = path.indexOf('/'); at >= 0; at = path.indexOf('/', at + 1)) root += '../';
  return root;
}

/** The shortest relative link from one address of the site to another. */
export function relativeUrl(from: string, to: string): string {
  const page = pageOf(from);
  if (to.startsWith(page) && to[page.length] === '#') return to.slice(page.length);
  let shared = 0;
  for (let at = 0; at < page.length && page[at] === to[at]; at++) if (page[at] === '/') shared = at + 1;
  return rootFrom(page.slice(shared)) + to.slice(shared);
}

/** The anchor of a page's section. */
export function sectionId(title: string): string {
  return `tp-${(title.toLowerCase().match(/[a-z0-9]+/g) ?? ['section']).join('-')}`;
}

/** Where the index of headers lists a folder. */
export function folderUrl(folder: string): string {
  return folder ? `${FIXED_PAGES.headers}#${sectionId(folder)}` : FIXED_PAGES.headers;
}
