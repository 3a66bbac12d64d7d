import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { planSite, type ProsePage } from '../../src/pages/plan.ts';
import type { Library } from '../../src/passes/library.ts';
import { loadRenderer } from '../../src/site/load-renderer.ts';

export function planFor({ model, options, unit }: Library, extraPages: ProsePage[] = []) {
  const sources = new Map(unit.files.map(({ name, text }) => [name, text]));
  return planSite({ model, site: options.site, sourceOf: (file) => sources.get(file), extraPages });
}

/** Each page of a library as HTML, by its address. */
export async function renderPages(library: Library, extraPages: ProsePage[] = []) {
  const plan = planFor(library, extraPages);
  const { render } = await loadRenderer();
  const pages = new Map<string, string>();
  for (const url of plan.urls) pages.set(url, await render(plan.page(url)!));
  return pages;
}

/** Writes the pages and the theme's files, without the search indexes. */
export async function writePages(library: Library, folder: string) {
  const place = (url: string) => (mkdirSync(dirname(join(folder, url)), { recursive: true }), join(folder, url));
  const pages = await renderPages(library);
  for (const [url, html] of pages) writeFileSync(place(url), html);
  const { assets } = await loadRenderer();
  for (const { url, path } of [...assets, ...planFor(library).assets]) copyFileSync(path, place(url));
  for (const [url, path] of library.assetPaths) copyFileSync(path, place(url));
  return pages;
}
