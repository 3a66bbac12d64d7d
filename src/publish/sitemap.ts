import { html } from '../support/html.ts';
import { canonicalUrl } from './page-head.ts';

export const SITEMAP = 'sitemap.xml';
/** The limit of the protocol for one file. */
const MOST_URLS = 50_000;

/** The sitemap, or for a large site an index of several, by their paths in the site. */
export function sitemapFiles(address: string, pages: string[]): [path: string, text: string][] {
  const urls = pages.map((page) => canonicalUrl(address, page)).sort();
  if (urls.length <= MOST_URLS) return [[SITEMAP, listOf('urlset', 'url', urls)]];
  const parts = Array.from({ length: Math.ceil(urls.length / MOST_URLS) }, (_, part): [string, string] => [
    `sitemap-${part + 1}.xml`,
    listOf('urlset', 'url', urls.slice(part * MOST_URLS, (part + 1) * MOST_URLS)),
  ]);
  return [
    ...parts,
    [
      SITEMAP,
      listOf(
        'sitemapindex',
        'sitemap',
        parts.map(([path]) => address + path),
      ),
    ],
  ];
}

function listOf(root: string, item: string, urls: string[]): string {
  const items = urls.map((url) => html`<${item}><loc>${url}</loc></${item}>\n`);
  return html`<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${items}</${root}>\n`
    .source;
}
