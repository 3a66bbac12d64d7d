import { readFile } from 'node:fs/promises';
import { setImmediate as yieldToEvents } from 'node:timers/promises';
import { FIXED_PAGES, pageOf } from '../model/address.ts';
import { TREE_SCRIPT } from '../model/site-tree.ts';
import { planSite, type SitePlan } from '../pages/plan.ts';
import { redirectHtml, resolveRedirects } from '../publish/redirects.ts';
import { assetsOf, siteInputOf } from '../publish/site-plan.ts';
import { modelFiles } from '../publish/write-model.ts';
import { scriptOf } from '../search/format.ts';
import { FULL_TEXT_FOLDER, FullTextIndex } from '../search/full-text-index.ts';
import { indexedHtml } from '../search/indexed-html.ts';
import { nameIndexFiles } from '../search/name-index.ts';
import type { Renderer } from '../site/load-renderer.ts';
import type { Extraction } from '../pipeline/stages.ts';

type Files = Map<string, string | Uint8Array>;

/** The site of one reading of a library. Each part is made when it is first asked for. */
export class SiteOnDemand {
  private readonly plan: SitePlan;
  private tree: string | undefined;
  private names: Files | undefined;
  private fullText: Promise<Files> | undefined;
  private isReplaced = false;

  constructor(
    readonly extraction: Extraction,
    private readonly renderer: Renderer,
  ) {
    this.plan = planSite(siteInputOf(extraction));
  }

  async page(url: string): Promise<string | undefined> {
    const page = this.plan.page(url);
    if (page) return this.renderer.render(page, this.plan.addresses);
    const target = url.endsWith('.html') && resolveRedirects(this.extraction.model, this.plan.urls).get(url);
    return target ? redirectHtml(url, target) : undefined;
  }

  /** Pages about one thing, and the files that they load. Lists of the whole library would be short of entries. */
  showsBeforeAnalysis(path: string): boolean {
    const { symbols, guides, groups, headers } = this.extraction.model;
    const isOf = ({ url }: { url: string }) => pageOf(url) === path;
    return (
      [FIXED_PAGES.home, TREE_SCRIPT, ...headers.map(({ sourceUrl }) => sourceUrl)].includes(path) ||
      [symbols, guides, groups, headers].some((subjects) => subjects.some(isOf)) ||
      this.assetAt(path) !== undefined
    );
  }

  private assetAt(path: string) {
    const { extraction, plan, renderer } = this;
    return [...renderer.assets, ...plan.assets, ...assetsOf(extraction)].find(
      ({ url }) => decodeURIComponent(url) === path,
    );
  }

  /** Any file of the site that is not a page. */
  async file(path: string): Promise<string | Uint8Array | undefined> {
    const { extraction } = this;
    const asset = this.assetAt(path);
    if (asset) return readFile(asset.path).catch(() => undefined);
    if (path === TREE_SCRIPT) return (this.tree ??= scriptOf(this.plan.tree()));
    if (path.startsWith('search/')) {
      const besides = { fullText: [FULL_TEXT_FOLDER], merged: extraction.options.site.mergeSearch };
      return (this.names ??= new Map(nameIndexFiles(extraction.model, besides))).get(path);
    }
    if (path.startsWith(`${FULL_TEXT_FOLDER}/`)) return (await (this.fullText ??= this.indexText())).get(path);
    const pieces = modelFiles(extraction).get(path)?.();
    return pieces && Buffer.concat([...pieces].map((piece) => Buffer.from(piece)));
  }

  /** Stops work whose result nobody will ask for. */
  retire(): void {
    this.isReplaced = true;
  }

  private async indexText(): Promise<Files> {
    const listings = new Set(this.extraction.model.headers.map(({ sourceUrl }) => sourceUrl));
    const urls = this.plan.urls.filter((url) => !listings.has(url));
    const index = FullTextIndex.start(this.extraction.model, Infinity);
    try {
      for (const url of urls) {
        if (this.isReplaced) return new Map();
        const page = this.plan.page(url);
        if (page?.searchable) {
          const html = await this.renderer.render(page, this.plan.addresses);
          await index.add({ ...page, indexed: indexedHtml(html) });
        }
        await yieldToEvents();
      }
      await index.finish();
      return new Map(index.takeFiles());
    } finally {
      index.close();
    }
  }
}
