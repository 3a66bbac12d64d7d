// Bundles the command and the API, so that they start quickly and need few installed packages.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { buildScript } from './script-format.mjs';

const SHARED = {
  // The CommonJS builds of some packages load their parts in ways that cannot be bundled.
  mainFields: ['module', 'main'],
  // The bundle names each CommonJS module by its path, which would leave the project if node_modules were a link.
  preserveSymlinks: true,
  // Names stay, so that a stack trace can be read.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 500,
  external: ['pagefind'],
  logLevel: 'warning',
};

/** Large packages that few builds need, and that the sources load with `import()`. */
const SELDOM_USED = /^(?:katex|shiki\/.*|@shikijs\/langs\/.*)$/;

/** Importing one of Node's modules loads all that it otherwise loads on demand, such as Web Crypto. */
const builtinsAsTheyAre = {
  name: 'builtins',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:/ }, ({ path }) => ({ path, namespace: 'builtin' }));
    bundler.onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule('${path}');`,
    }));
  },
};

/** Gives the paths of all that went in. */
export async function buildCommand(lowering) {
  rmSync('dist/chunks', { recursive: true, force: true });
  const chunks = {};
  const leaveToChunks = {
    name: 'seldom-used',
    setup: (bundler) =>
      bundler.onResolve({ filter: SELDOM_USED }, ({ path, kind }) => {
        if (kind !== 'dynamic-import') return undefined;
        const name = `chunks/${path.replace(/\W+/g, '-').replace(/^-/, '')}`;
        chunks[name] = path;
        return { path: `./${name}.js`, external: true };
      }),
  };
  const script = await buildScript({
    ...SHARED,
    entryPoints: ['scripts/command.ts'],
    outfile: 'dist/command.js',
    plugins: [leaveToChunks, lowering],
  });
  const { metafile } = await build({
    ...SHARED,
    entryPoints: { index: 'src/api/index.ts', ...chunks },
    outdir: 'dist',
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    plugins: [lowering],
    format: 'esm',
    platform: 'node',
    target: 'node20',
    metafile: true,
    banner: {
      js: "import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);",
    },
  });
  await build({
    ...SHARED,
    entryPoints: ['scripts/tparam.ts', 'scripts/page-worker.ts'],
    outdir: 'dist',
    bundle: true,
    format: 'esm',
    platform: 'node',
    plugins: [builtinsAsTheyAre],
  });
  return Object.keys({ ...script.inputs, ...metafile.inputs });
}
