import { existsSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { PageData, SiteAddresses } from '../pages/page.ts';
import type { SiteAsset } from '../pages/plan.ts';
import { packageFile } from '../support/package-file.ts';
import { LazyTools } from './markup/lazy-tools.ts';
import { Markup } from './markup/markup.ts';
import type { drawPage } from './theme.ts';

export interface Renderer {
  render: (page: PageData, addresses: SiteAddresses) => Promise<string>;
  /** Styles, scripts and fonts, which each site needs. */
  assets: SiteAsset[];
}

let loaded: Renderer | undefined;

export function loadRenderer(): Renderer {
  return (loaded ??= load());
}

function load(): Renderer {
  const folder = packageFile('dist/theme');
  if (!existsSync(folder)) throw new Error('The theme is not compiled: run `npm run build`.');
  const theme = createRequire(import.meta.url)(join(folder, 'theme.cjs')) as { drawPage: typeof drawPage };
  return {
    async render(page, addresses) {
      const tools = new LazyTools();
      const html = await theme.drawPage(page, new Markup(page, addresses, tools));
      if (!tools.isMissingAny) return html;
      await tools.loadMissing();
      return theme.drawPage(page, new Markup(page, addresses, tools));
    },
    assets: readdirSync(join(folder, 'assets'))
      .sort()
      .map((name) => ({ url: `assets/${name}`, path: join(folder, 'assets', name) })),
  };
}
