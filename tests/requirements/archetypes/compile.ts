import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

export const FIXTURES = resolve(import.meta.dirname, '../../fixtures/requirements');

/** What the compiler has against a program; empty when it accepts it. */
export function complaintsAbout(program: string, compiler = 'g++', folder = FIXTURES): string {
  const flags = ['-std=c++20', '-fsyntax-only', '-w', '-I', folder, '-x', 'c++', '-'];
  const { status, stderr } = spawnSync(compiler, flags, { input: program, encoding: 'utf8' });
  return status === 0 ? '' : stderr || 'the compiler did not run';
}

export const neededLines = (program: string) =>
  program.split('\n').flatMap((line) => (line.includes('// needed at ') ? line.split('//')[0]!.trim() : []));
