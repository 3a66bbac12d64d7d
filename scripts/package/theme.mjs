// Compiles the theme into dist/theme: the components as one script, and the files that each site gets.
import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { build } from 'esbuild';
import config from '../../astro.config.mjs';

const OUT = 'dist/theme';
const FONTS = ['inter', 'jetbrains-mono', 'source-serif-4'].map((name) => `@fontsource-variable/${name}`);
const { resolve } = createRequire(import.meta.url);

const astroComponents = {
  name: 'astro',
  setup(bundler) {
    bundler.onLoad({ filter: /\.astro$/ }, async ({ path }) => {
      const { transform } = await import('@astrojs/compiler');
      const filename = relative('.', path).replaceAll('\\', '/');
      const { code, diagnostics } = await transform(readFileSync(path, 'utf8'), {
        filename,
        compact: config.compressHTML,
        internalURL: 'astro/compiler-runtime',
        resultScopedSlot: true,
        resolvePath: (specifier) => specifier,
      });
      const errors = diagnostics
        .filter(({ severity }) => severity === 1)
        .map(({ text, location }) => ({ text, location: { ...location, file: filename } }));
      return { contents: code, loader: 'ts', resolveDir: dirname(path), errors };
    });
  },
};

export async function buildTheme() {
  rmSync(OUT, { recursive: true, force: true });
  const site = config.srcDir;
  const shared = { bundle: true, minify: true, logLevel: 'warning' };
  await Promise.all([
    build({
      ...shared,
      entryPoints: [join(site, 'theme.ts')],
      outfile: join(OUT, 'theme.cjs'),
      plugins: [astroComponents],
      format: 'cjs',
      platform: 'node',
      // Astro asks whether each result is a Response. None is, and naming Node's own would load its HTTP client.
      define: { Response: 'NoResponse' },
      banner: { js: 'class NoResponse {}' },
    }),
    build({
      ...shared,
      entryPoints: [
        { in: join(site, 'browser/site.ts'), out: 'site' },
        { in: join(site, 'styles/site.css'), out: 'site' },
        { in: join(site, 'search/dialog.ts'), out: 'search' },
        { in: join(site, 'styles/icon.svg'), out: 'icon' },
      ],
      outdir: join(OUT, 'assets'),
      // Browsers refuse modules on a page that is opened from disk.
      format: 'iife',
      target: 'es2022',
      assetNames: '[name]',
      loader: { '.woff2': 'file', '.svg': 'copy' },
    }),
  ]);
  copyFileSync(resolve('mermaid/dist/mermaid.min.js'), join(OUT, 'assets/mermaid.min.js'));
  const licences = [...FONTS, 'mermaid'].map(
    (name) => `${name}\n\n${readFileSync(join(dirname(resolve(`${name}/package.json`)), 'LICENSE'), 'utf8')}`,
  );
  writeFileSync(join(OUT, 'assets/licences.txt'), licences.join('\n\n'));
}
