// Makes dist/theme: the styles, scripts and fonts that each site gets.
import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build as bundle } from 'esbuild';
import config from '../../astro.config.mjs';
import { whenChanged } from './when-changed.mjs';

const OUT = 'dist/theme';
const FONTS = ['inter', 'jetbrains-mono', 'source-serif-4'].map((name) => `@fontsource-variable/${name}`);
const { resolve } = createRequire(import.meta.url);

export const buildTheme = () =>
  whenChanged('theme', [config.srcDir, 'src/search', 'src/model', 'src/support', 'scripts/package/theme.mjs'], build);

async function build() {
  rmSync(OUT, { recursive: true, force: true });
  const site = config.srcDir;
  await bundle({
    entryPoints: [
      { in: join(site, 'browser/site.ts'), out: 'site' },
      { in: join(site, 'styles/site.css'), out: 'site' },
      { in: join(site, 'search/dialog.ts'), out: 'search' },
      { in: join(site, 'styles/icon.svg'), out: 'icon' },
    ],
    outdir: join(OUT, 'assets'),
    bundle: true,
    minify: true,
    logLevel: 'warning',
    // Browsers refuse modules on a page that is opened from disk.
    format: 'iife',
    target: 'es2022',
    assetNames: '[name]',
    loader: { '.woff2': 'file', '.svg': 'copy' },
  });
  copyFileSync(resolve('mermaid/dist/mermaid.min.js'), join(OUT, 'assets/mermaid.min.js'));
  const licences = [...FONTS, 'mermaid'].map(
    (name) => `${name}\n\n${readFileSync(join(dirname(resolve(`${name}/package.json`)), 'LICENSE'), 'utf8')}`,
  );
  writeFileSync(join(OUT, 'assets/licences.txt'), licences.join('\n\n'));
}
