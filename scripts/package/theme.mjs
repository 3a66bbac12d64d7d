// Compiles the theme into dist/theme: the components as one module, and the files that each site gets.
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import config from '../../astro.config.mjs';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const OUT = join(ROOT, 'dist/theme');
const STAMP = join(ROOT, '.astro/theme.json');
const FONTS = ['inter', 'jetbrains-mono', 'source-serif-4'].map((name) => `@fontsource-variable/${name}`);
const { resolve } = createRequire(import.meta.url);

const astroComponents = {
  name: 'astro',
  setup(bundler) {
    bundler.onLoad({ filter: /\.astro$/ }, async ({ path }) => {
      const { transform } = await import('@astrojs/compiler');
      const filename = relative(ROOT, path).replaceAll('\\', '/');
      const { code, diagnostics } = await transform(readFileSync(path, 'utf8'), {
        filename,
        compact: config.compressHTML,
        internalURL: 'astro/compiler-runtime',
        resultScopedSlot: true,
        resolvePath: (specifier) => specifier,
      });
      const errors = diagnostics.filter(({ severity }) => severity === 1).map(({ text, location }) => ({ text, location: { ...location, file: filename } }));
      return { contents: code, loader: 'ts', resolveDir: dirname(path), errors };
    });
  },
};

async function compile() {
  const site = join(ROOT, config.srcDir);
  const shared = { absWorkingDir: ROOT, bundle: true, minify: true, metafile: true, logLevel: 'warning' };
  const results = await Promise.all([
    build({ ...shared, entryPoints: [join(site, 'theme.ts')], outdir: OUT, format: 'esm', platform: 'node', target: 'node20', plugins: [astroComponents] }),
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
  const licences = [...FONTS, 'mermaid'].map((name) => `${name}\n\n${readFileSync(join(dirname(resolve(`${name}/package.json`)), 'LICENSE'), 'utf8')}`);
  writeFileSync(join(OUT, 'assets/licences.txt'), licences.join('\n\n'));
  return results.flatMap(({ metafile }) => Object.keys(metafile.inputs)).filter((input) => !input.includes('node_modules'));
}

function digestOf(inputs) {
  const hash = createHash('sha256');
  for (const input of [...inputs, 'package-lock.json', 'astro.config.mjs', 'scripts/package/theme.mjs'])
    hash.update(existsSync(join(ROOT, input)) ? readFileSync(join(ROOT, input)) : 'missing');
  return hash.digest('hex');
}

/** Does nothing when no source has changed since the last time. */
export default async function buildTheme() {
  if (existsSync(STAMP) && existsSync(join(OUT, 'theme.js'))) {
    const { inputs, digest } = JSON.parse(readFileSync(STAMP, 'utf8'));
    if (digest === digestOf(inputs)) return;
  }
  for (const path of [STAMP, OUT]) rmSync(path, { recursive: true, force: true });
  const inputs = await compile();
  mkdirSync(dirname(STAMP), { recursive: true });
  writeFileSync(STAMP, JSON.stringify({ inputs, digest: digestOf(inputs) }));
}
