// Compiles the bundles ahead. It runs in a process of its own, since V8 takes bytecode only under the same flags.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { BUNDLES, BYTECODE_FOLDER, readBundle, type BundleName } from '../../src/support/bundle.ts';
import { tuneForShortRun } from '../cli/tune-engine.ts';

tuneForShortRun();
rmSync(BYTECODE_FOLDER, { recursive: true, force: true });
mkdirSync(BYTECODE_FOLDER);
for (const name of Object.keys(BUNDLES) as BundleName[]) {
  const { source, filename, bytecodeFile } = readBundle(name);
  // V8 would otherwise leave each function until it is called.
  setFlagsFromString('--no-lazy');
  const script = new Script(source, { filename });
  setFlagsFromString('--lazy');
  writeFileSync(bytecodeFile, script.createCachedData());
}
