// Bundles the command, so that it starts quickly and needs few installed packages.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { writeDeclarations } from './declarations.mjs';
import { writeNotices } from './notices.mjs';
import { writeConfigSchema, writeModelSchema } from './schemas.mjs';
import { buildTheme } from './theme.mjs';
import { whenChanged } from './when-changed.mjs';

rmSync('dist/chunks', { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: {
    tparam: 'scripts/tparam.ts',
    index: 'src/api/index.ts',
    'page-worker': 'src/publish/drawing/page-worker.ts',
  },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // The CommonJS builds of some packages load their parts in ways that cannot be bundled.
  mainFields: ['module', 'main'],
  // The bundle names each CommonJS module by its path, which would leave the project if node_modules were a link.
  preserveSymlinks: true,
  metafile: true,
  // It is parsed at each start. Names stay, so that a stack trace can be read.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 500,
  external: ['pagefind'],
  banner: {
    js: "import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);",
  },
  logLevel: 'warning',
});

writeNotices(metafile);
await whenChanged('types', ['src/model', 'src/api/index.ts', 'src/config/config.ts', 'src/support/errors.ts'], () =>
  writeDeclarations('src/api/index.ts'),
);
await whenChanged('config-schema', ['src/config'], writeConfigSchema);
await whenChanged('model-schema', ['src/model'], writeModelSchema);
const themeSources = ['src/site', 'src/graphs', 'src/search', 'src/model', 'src/support'];
await whenChanged('theme', [...themeSources, 'astro.config.mjs', 'scripts/package/theme.mjs'], buildTheme);
