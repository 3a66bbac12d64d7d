import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { PageData, SiteAddresses } from '../pages/page.ts';
import type { SiteAsset } from '../pages/plan.ts';
import { packageFile } from '../support/package-file.ts';
import { LazyTools } from './markup/lazy-tools.ts';
import { Markup } from './markup/markup.ts';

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
  if (!existsSync(folder)) throw new Error('The theme is not built: run `npm run build`.');
  const opening = import('./container.ts').then(({ openContainer }) => openContainer());
  return {
    async render(page, addresses) {
      const renderPage = await opening;
      for (;;) {
        const tools = new LazyTools();
        const html = await renderPage(new Markup(page, addresses, tools));
        if (!tools.isMissingAny) return `<!doctype html>${html}\n`;
        await tools.loadMissing();
      }
    },
    assets: readdirSync(join(folder, 'assets'))
      .sort()
      .map((name) => ({ url: `assets/${name}`, path: join(folder, 'assets', name) })),
  };
}
