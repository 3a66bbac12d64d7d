import { setImmediate as yieldToEvents } from 'node:timers/promises';
import { FIXED_PAGES } from '../model/address.ts';
import { TREE_SCRIPT } from '../model/site-tree.ts';
import { PAGES_SCRIPT } from '../model/versions.ts';
import { planSite, type ProsePage } from '../pages/plan.ts';
import { scriptOf } from '../search/format.ts';
import { FullTextIndex } from '../search/full-text-index.ts';
import { nameIndexFiles } from '../search/name-index.ts';
import { loadRenderer } from '../site/load-renderer.ts';
import { copyFiles } from './copy-files.ts';
import type { RenderedPage } from './rendering/page-queue.ts';
import { copyOfSite } from './rendering/page-worker.ts';
import { renderPages } from './rendering/render-pages.ts';
import { secondThreadFor } from './rendering/second-thread.ts';
import type { OutputFolder } from './output/output-folder.ts';
import type { Publication } from './page-head.ts';
import { redirectHtml, resolveRedirects } from './redirects.ts';
import { assetsOf, siteInputOf, type SiteSource } from './site-plan.ts';
import { sitemapFiles } from './sitemap.ts';
import { writeModelFiles } from './write-model.ts';

/** The last pages are written while Pagefind finishes, when a core would be idle. */
const HELD_PAGES = 1500;
/** Pagefind's pipe is served only when writing lets go. */
const PAGES_PER_TURN = 16;

/** Writes the whole site, and gives the number of its pages. */
export async function writeHtml(
  source: SiteSource,
  folder: OutputFolder,
  publication: Publication,
  extraPages: ProsePage[] = [],
): Promise<number> {
  const { model, options, reporter } = source;
  reporter.stage('rendering');
  const renderer = loadRenderer();
  const input = { ...siteInputOf(source), extraPages };
  const plan = planSite(input);
  const listings = new Set(model.headers.map(({ sourceUrl }) => sourceUrl));
  const pages = plan.urls.filter((url) => url !== FIXED_PAGES.notFound);
  const readable = pages.filter((url) => !listings.has(url));
  const unindexed = [
    ...pages.filter((url) => listings.has(url)),
    ...(publication.address ? [FIXED_PAGES.notFound] : []),
  ];
  const total = readable.length + unindexed.length;
  const thread = secondThreadFor(total, model.symbols.length);
  const second = thread && { thread, site: copyOfSite(input) };
  const fullText = FullTextIndex.start(model);
  const writeIndex = () => {
    for (const [path, content] of fullText.takeFiles()) folder.write(path, content);
  };

  const rendered = renderPages([...readable, ...unindexed], { plan, renderer, publication }, second);
  let done = 0;
  const held: RenderedPage[] = [];
  const writePage = ({ url, bytes }: RenderedPage) => {
    if (url === FIXED_PAGES.notFound) folder.writeUnlessTaken(url, bytes);
    else folder.write(url, bytes);
  };
  const writePages = async (upTo: number) => {
    for (let next; done < upTo && !(next = await rendered.next()).done; reporter.progress(++done, total)) {
      const page = next.value;
      await fullText.add(page);
      writeIndex();
      if (done < readable.length && done >= readable.length - HELD_PAGES) held.push(page);
      else writePage(page);
      if (done % PAGES_PER_TURN === 0) await yieldToEvents();
    }
  };

  const writeTheRest = async () => {
    reporter.stage('indexing');
    await yieldToEvents();
    const copied = [...renderer.assets, ...plan.assets, ...assetsOf(source)];
    copyFiles(folder, copied);
    const redirects = resolveRedirects(model, [...plan.urls, ...copied.map(({ url }) => url)]);
    for (const [from, to] of redirects) folder.writeUnlessTaken(from, redirectHtml(from, to));
    const besides = { fullText: fullText.folders, merged: options.site.mergeSearch };
    for (const [path, text] of nameIndexFiles(model, besides)) folder.write(path, text);
    folder.write(TREE_SCRIPT, scriptOf(plan.tree()));
    writeModelFiles(source, folder, second?.site.modelJson);
    if (publication.address)
      for (const [path, text] of sitemapFiles(publication.address, readable)) folder.write(path, text);
    // Without it, GitHub Pages leaves out each page whose name starts with an underscore.
    folder.writeUnlessTaken('.nojekyll', '');
    if (publication.versionName) folder.write(PAGES_SCRIPT, scriptOf([...pages, ...redirects.keys()]));
    reporter.stage('rendering');
    for (const [index, page] of held.entries()) {
      writePage(page);
      if (index % PAGES_PER_TURN === 0) await yieldToEvents();
    }
    await writePages(total);
    thread?.stop();
    reporter.stage('indexing');
  };

  try {
    await writePages(readable.length);
    // Pagefind builds its index on another core while all that it does not index is written.
    const outcomes = await Promise.allSettled([fullText.finish(), writeTheRest()]);
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
    writeIndex();
  } finally {
    thread?.stop();
    fullText.close();
  }
  return total;
}
