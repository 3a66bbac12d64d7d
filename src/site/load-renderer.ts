import { existsSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { PageData } from '../pages/page.ts';
import type { SiteAsset } from '../pages/plan.ts';
import { toolsFor } from './markup/lazy-tools.ts';
import { Markup } from './markup/markup.ts';
import type { drawPage } from './theme.ts';

export interface Renderer {
  render: (page: PageData) => Promise<string>;
  /** Styles, scripts and fonts, which each site needs. */
  assets: SiteAsset[];
}

/** The compiled theme, as seen from dist/, from a folder in it, and from this source file. */
const THEME_FOLDERS = ['./theme/', '../theme/', '../../dist/theme/'];

let loading: Promise<Renderer> | undefined;

export function loadRenderer(): Promise<Renderer> {
  return (loading ??= load());
}

async function load(): Promise<Renderer> {
  const folders = THEME_FOLDERS.map((path) => new URL(path, import.meta.url));
  const folder = folders.find((candidate) => existsSync(new URL('theme.js', candidate)));
  if (!folder) throw new Error('The theme is not compiled: run `npm run build`.');
  const theme = (await import(/* @vite-ignore */ new URL('theme.js', folder).href)) as { drawPage: typeof drawPage };
  return {
    render: async (page) => theme.drawPage(page, new Markup(page, await toolsFor(page.references))),
    assets: readdirSync(new URL('assets/', folder))
      .sort()
      .map((name) => ({ url: `assets/${name}`, path: fileURLToPath(new URL(`assets/${name}`, folder)) })),
  };
}
