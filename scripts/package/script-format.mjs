import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { build } from 'esbuild';

/** Bundles to a script that `runBundle` in src/support/bundle.ts can run, and gives esbuild's list of its inputs. */
export async function buildScript(options) {
  const { outputFiles, metafile } = await build({
    ...options,
    bundle: true,
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    define: { ...options.define, 'import.meta.url': 'bundleUrl' },
    banner: { js: `(function (module, require, bundleUrl, importModule) { 'use strict'; ${options.banner?.js ?? ''}` },
    footer: { js: '})' },
    metafile: true,
    write: false,
  });
  // A script that comes from bytecode cannot import by itself.
  let [{ text }] = outputFiles;
  for (const { path, kind } of Object.values(metafile.outputs)[0].imports)
    if (kind === 'dynamic-import') text = text.replaceAll(`import("${path}")`, `importModule("${path}")`);
  // Only regular expressions still hold more than ASCII, and one such character would double the source in memory.
  text = text.replace(/[^\0-\x7f]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
  mkdirSync(dirname(options.outfile), { recursive: true });
  writeFileSync(options.outfile, text);
  return metafile;
}
