import { setImmediate as yieldToEvents } from 'node:timers/promises';
import { FIXED_PAGES } from '../model/address.ts';
import { PAGES_SCRIPT } from '../model/versions.ts';
import type { ProsePage } from '../pages/plan.ts';
import type { Library } from '../passes/library.ts';
import { scriptOf } from '../search/format.ts';
import { FullTextIndex } from '../search/full-text-index.ts';
import { nameIndexFiles } from '../search/name-index.ts';
import { loadRenderer } from '../site/load-renderer.ts';
import { copyFiles } from './copy-files.ts';
import type { OutputFolder } from './output/output-folder.ts';
import { withPublication, type Publication } from './page-head.ts';
import { assetsOf, planOf } from './site-plan.ts';
import { sitemapFiles } from './sitemap.ts';
import { writeModelFiles } from './write-model.ts';

/** Pagefind's pipe and the signals are served only when rendering lets go. */
const PAGES_PER_TURN = 8;

/** Writes the whole site, and gives the number of its pages. */
export async function writeHtml(
  library: Library,
  folder: OutputFolder,
  publication: Publication,
  extraPages: ProsePage[] = [],
): Promise<number> {
  const { model, options, reporter } = library;
  reporter.stage('rendering');
  const renderer = await loadRenderer();
  const plan = planOf(library, extraPages);
  const listings = new Set(model.headers.map(({ sourceUrl }) => sourceUrl));
  const pages = plan.urls.filter((url) => url !== FIXED_PAGES.notFound);
  const readable = pages.filter((url) => !listings.has(url));
  const unindexed = [
    ...pages.filter((url) => listings.has(url)),
    ...(publication.address ? [FIXED_PAGES.notFound] : []),
  ];
  const total = readable.length + unindexed.length;
  const fullText = await FullTextIndex.start(model, readable.length, (path, content) => folder.write(path, content));

  let done = 0;
  const writePages = async (urls: string[]) => {
    for (const url of urls) {
      const page = plan.page(url);
      if (!page) throw new Error(`The plan lists ${url} and has no such page`);
      const html = withPublication(await renderer.render(page), url, publication);
      if (url === FIXED_PAGES.notFound) folder.writeUnlessTaken(url, html);
      else folder.write(url, html);
      if (page.searchable) await fullText.add(page, html);
      reporter.progress(++done, total);
      if (done % PAGES_PER_TURN === 0) await yieldToEvents();
    }
  };

  const writeTheRest = async () => {
    await writePages(unindexed);
    reporter.stage('indexing');
    copyFiles(folder, [...renderer.assets, ...plan.assets, ...assetsOf(library)]);
    const besides = { fullText: fullText.folders, merged: options.site.mergeSearch };
    for (const [path, text] of nameIndexFiles(model, besides)) folder.write(path, text);
    await yieldToEvents();
    writeModelFiles(library, folder);
    if (publication.address)
      for (const [path, text] of sitemapFiles(publication.address, readable)) folder.write(path, text);
    // Without it, GitHub Pages leaves out each page whose name starts with an underscore.
    folder.writeUnlessTaken('.nojekyll', '');
    if (publication.versionName) folder.write(PAGES_SCRIPT, scriptOf(pages));
  };

  try {
    await writePages(readable);
    // Pagefind builds its index on another core while all that it does not index is written.
    const outcomes = await Promise.allSettled([fullText.finish(), writeTheRest()]);
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  } finally {
    await fullText.close();
  }
  return total;
}
