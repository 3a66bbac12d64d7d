import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { findClang, findCompiler } from '../../src/compiler/find-compiler.ts';
import { temporaryFolder } from '../support/command.ts';

const choice = (command?: string) => ({ compiler: { command, flags: [], timeoutSeconds: 60 } });
const pathOf = (program: string) => execFileSync('which', [program], { encoding: 'utf8' }).trim();

beforeEach(() => void vi.stubEnv('CXX', ''));
afterEach(() => void vi.unstubAllEnvs());

test('prefers the configured compiler to CXX, and CXX to g++', async () => {
  expect((await findCompiler(choice()))?.name).toMatch(/^g\+\+ \d+\.\d+\.\d+$/);
  vi.stubEnv('CXX', 'clang++-19');
  expect((await findCompiler(choice()))?.name).toMatch(/^clang\+\+ 19\./);
  expect((await findCompiler(choice('g++')))?.family).toBe('gcc');
});

test('takes a launcher or flags in CXX', async () => {
  vi.stubEnv('CXX', 'env g++ -O0');
  expect(await findCompiler(choice())).toMatchObject({ command: 'env', leadingArguments: ['g++', '-O0'] });
});

test('finds the newest compiler that has only a versioned name', async () => {
  const folder = temporaryFolder();
  for (const name of ['clang++-9', 'clang++-19']) symlinkSync(pathOf('clang++-19'), join(folder, name));
  vi.stubEnv('PATH', folder);
  expect((await findCompiler(choice()))?.command).toBe('clang++-19');
});

test('finds Clang beside a chosen g++', async () => {
  expect((await findClang(choice('g++')))?.family).toBe('clang');
});

test('finds nothing on a machine without a compiler', async () => {
  vi.stubEnv('PATH', temporaryFolder());
  expect(await findCompiler(choice())).toBeUndefined();
});

test('refuses a named compiler that does not run', async () => {
  vi.stubEnv('CXX', 'no-such-compiler');
  await expect(findCompiler(choice())).rejects.toThrow("CXX is 'no-such-compiler'");
});
