// Bundles the command, so that it starts quickly and needs few installed packages.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { writeConfigSchema, writeModelSchema } from './schemas.mjs';
import { buildTheme } from './theme.mjs';
import { whenChanged } from './when-changed.mjs';

rmSync('dist/chunks', { recursive: true, force: true });
await build({
  entryPoints: { tparam: 'scripts/tparam.ts' },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: ['pagefind'],
  banner: {
    js: "import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);",
  },
  logLevel: 'warning',
});

await whenChanged('config-schema', ['src/config/schema.ts', 'src/config/lints.ts'], writeConfigSchema);
await whenChanged('model-schema', ['src/model'], writeModelSchema);
const themeSources = ['src/site', 'src/graphs', 'src/search', 'src/model', 'src/support'];
await whenChanged('theme', [...themeSources, 'astro.config.mjs', 'scripts/package/theme.mjs'], buildTheme);
