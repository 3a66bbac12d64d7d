// Bundles the command and the API, so that they start quickly and need few installed packages.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { astroPlugin } from './astro.mjs';

/** Gives the paths of all that went in. */
export async function buildCommand() {
  rmSync('dist/chunks', { recursive: true, force: true });
  const { metafile } = await build({
    entryPoints: { tparam: 'scripts/tparam.ts', 'page-worker': 'scripts/page-worker.ts', index: 'src/api/index.ts' },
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
    // Names stay, so that a stack trace can be read.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 500,
    sourcemap: true,
    sourcesContent: false,
    plugins: [astroPlugin],
    logLevel: 'warning',
    metafile: true,
    banner: {
      js: "import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);",
    },
  });
  return Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
}
