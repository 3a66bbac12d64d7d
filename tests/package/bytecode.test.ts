import { appendFileSync, cpSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT_ROOT, runProgram, temporaryFolder } from '../support/command.ts';

/** Loaded before the command, it tells what became of each script's bytecode. */
const SPY = `const vm = require('node:vm');
vm.Script = class extends vm.Script {
  constructor(source, options) {
    super(source, options);
    const fate = !options.cachedData ? 'none' : this.cachedDataRejected ? 'refused' : 'taken';
    if (require('node:worker_threads').isMainThread) console.log(fate);
  }
};`;

async function fatesAfter(change, ...nodeFlags) {
  const folder = temporaryFolder({ 'spy.cjs': SPY, 'a.hpp': 'int a;' });
  const copy = join(folder, 'package');
  for (const name of ['dist', 'package.json']) cpSync(join(PROJECT_ROOT, name), join(copy, name), { recursive: true });
  symlinkSync(join(PROJECT_ROOT, 'node_modules'), join(copy, 'node_modules'));
  change(join(copy, 'dist'));
  const args = [...nodeFlags, '--require', './spy.cjs', 'package/dist/tparam.js', 'build', 'a.hpp'];
  const { status, stdout, stderr } = await runProgram(process.execPath, args, { cwd: folder });
  expect([status, stderr]).toEqual([0, expect.stringContaining('for 1 symbol')]);
  return stdout.trim().split('\n');
}

test('the command and the theme start from bytecode', async () => {
  expect(await fatesAfter(() => {})).toEqual(['taken', 'taken']);
});

test('a build does without it when there is none for this Node', async () => {
  expect(await fatesAfter((dist) => rmSync(join(dist, 'bytecode'), { recursive: true }))).toEqual(['none', 'none']);
});

test('a build does without it when V8 has other flags', async () => {
  expect(await fatesAfter(() => {}, '--max-lazy')).toEqual(['refused', 'refused']);
});

test('a bundle that has been changed does not get the bytecode of the old one', async () => {
  expect(await fatesAfter((dist) => appendFileSync(join(dist, 'command.js'), ' '))).toEqual(['none', 'taken']);
});
