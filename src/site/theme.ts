// The entry of dist/theme/theme.js: the compiled components, with as much of Astro's runtime as draws them.
import type { SSRResult } from 'astro';
import { renderToString, type AstroComponentFactory } from 'astro/runtime/server/index.js';
import type { PageData, SiteFrame } from '../pages/page.ts';
import Content from './components/Content.astro';
import Layout from './components/Layout.astro';
import TopBar from './components/TopBar.astro';
import type { Markup } from './markup/markup.ts';
import { outlineHtml } from './markup/outline.ts';

/**
 * The components have no routes, islands, scripts or scoped styles, so they need no request and no manifest.
 * Leaving those out also keeps the paths of the build out of what ships.
 */
function contextFor(markup: Markup): SSRResult {
  const locals = { markup };
  const context = {
    partial: true,
    compressHTML: true,
    cancelled: false,
    clientDirectives: new Map(),
    componentMetadata: new Map(),
    renderers: [],
    _metadata: { hasRenderedHead: true, propagators: new Set() },
    createAstro: (_global: unknown, props: unknown) => ({ props, locals }),
  };
  return context as unknown as SSRResult;
}

/** The bar is the same on all pages at one depth. */
const topBars = new WeakMap<SiteFrame, Map<string, string>>();

export async function drawPage(page: PageData, markup: Markup): Promise<string> {
  const context = contextFor(markup);
  const draw = (component: unknown, props: object) =>
    renderToString(context, component as AstroComponentFactory, props, {}) as Promise<string>;
  const bars = topBars.get(page.site) ?? new Map<string, string>();
  const topBar = bars.get(markup.root) ?? (await draw(TopBar, { site: page.site }));
  topBars.set(page.site, bars.set(markup.root, topBar));
  const content = await draw(Content, { page });
  const outline = page.kind === 'source' ? '' : outlineHtml(content);
  return `<!doctype html>${await draw(Layout, { page, content, outline, topBar })}\n`;
}
