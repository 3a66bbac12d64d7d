import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import { packageFile } from './package-file.ts';

/** The scripts that run in each build. As modules, Node 20 would compile them anew each time. */
export const BUNDLES = { command: 'dist/command.js', theme: 'dist/theme/theme.js' };
export const BYTECODE_FOLDER = 'dist/bytecode';

export type BundleName = keyof typeof BUNDLES;

/** What a bundle evaluates to; see `scripts/package/script-format.mjs`. */
type Wrapper = (
  module: { exports: unknown },
  require: NodeJS.Require,
  bundleUrl: string,
  importModule: (name: string) => Promise<unknown>,
) => void;

export function readBundle(name: BundleName): { source: string; filename: string; bytecodeFile: string } {
  const bytes = readFileSync(packageFile(BUNDLES[name]));
  // V8 itself compares little more than the length of the source, and bytecode of another build of Node can crash it.
  const key = createHash('sha1').update(`${process.version} ${process.platform} ${process.arch}`).update(bytes);
  const bytecodeFile = packageFile(`${BYTECODE_FOLDER}/${name}-${key.digest('hex')}`);
  // The name goes into the bytecode, so it holds no path of this machine.
  return { source: bytes.toString('latin1'), filename: `tparam/${BUNDLES[name]}`, bytecodeFile };
}

/** Takes the bytecode that was made with the package, where that fits this Node. */
export function compileBundle(name: BundleName): Script {
  const { source, filename, bytecodeFile } = readBundle(name);
  return new Script(source, {
    filename,
    cachedData: existsSync(bytecodeFile) ? readFileSync(bytecodeFile) : undefined,
  });
}

/** Gives the bundle's exports. */
export function runBundle(name: BundleName): unknown {
  const url = pathToFileURL(packageFile(BUNDLES[name])).href;
  const module = { exports: {} };
  const importModule = (path: string): Promise<unknown> =>
    import(/* @vite-ignore */ path.startsWith('.') ? new URL(path, url).href : path);
  (compileBundle(name).runInThisContext() as Wrapper)(module, createRequire(url), url, importModule);
  return module.exports;
}
