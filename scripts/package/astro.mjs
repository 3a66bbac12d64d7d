// Compiles Astro components, for esbuild when the package is built and for Vite when it is tested.
import { readFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import config from '../../astro.config.mjs';

const portable = (path) => path.replaceAll('\\', '/');

/** As in JSX, a line break between two tags or expressions is no space. */
const LINE_BREAK = /(?<=[>}])\s*\n\s*(?=[<{])/g;

/** Gives TypeScript. */
export async function compileComponent(path) {
  const { transform } = await import('@astrojs/compiler');
  const filename = portable(relative('.', path));
  const source = readFileSync(path, 'utf8').replace(/\n---\n[^]*/, (template) => template.replace(LINE_BREAK, ''));
  const { code, diagnostics } = await transform(source, {
    filename,
    compact: config.compressHTML,
    internalURL: `./${portable(relative(dirname(path), config.srcDir)) || '.'}/astro-runtime.ts`,
    resultScopedSlot: true,
    resolvePath: (specifier) => specifier,
  });
  const error = diagnostics.find(({ severity }) => severity === 1);
  if (error) throw new Error(`${filename}: ${error.text}`);
  return code;
}

/** Astro's container imports these for projects with Markdown, islands or sessions. They would add 1.5 MB to load. */
const UNUSED = {
  shiki: 'export const bundledThemes = {};',
  '@astrojs/markdown-remark': `export const syntaxHighlightDefaults = { type: 'shiki' }, markdownConfigDefaults = {
    syntaxHighlight: false, shikiConfig: { themes: {}, transformers: [], wrap: false },
    remarkPlugins: [], rehypePlugins: [], remarkRehype: {}, gfm: false, smartypants: false };`,
  esbuild: 'export let build;',
  unstorage: 'export let builtinDrivers, createStorage;',
};

export const astroPlugin = {
  name: 'astro',
  setup(bundler) {
    bundler.onLoad({ filter: /\.astro$/ }, async ({ path }) => ({
      contents: await compileComponent(path),
      loader: 'ts',
    }));
    bundler.onResolve({ filter: new RegExp(`^(${Object.keys(UNUSED).join('|')})$`) }, ({ path, importer }) =>
      portable(importer).includes('/node_modules/astro/') ? { path, namespace: 'unused' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'unused' }, ({ path }) => ({ contents: UNUSED[path] }));
  },
};
