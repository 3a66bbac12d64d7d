import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { COMMANDS } from '../../scripts/commands/index.ts';
import { runProgram, runTparam, temporaryFolder, TPARAM } from '../support/command.ts';

test('prints its version and its help on stdout', async () => {
  expect(await runTparam(['--version'])).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  expect(await runTparam(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('Usage: tparam') });
});

test('answers wrong usage with one line and exit 2', async () => {
  expect(await runTparam(['--nonsense'])).toEqual({
    status: 2,
    stdout: '',
    stderr: "tparam: error: unknown option '--nonsense'\n",
  });
});

test.each(Object.keys(COMMANDS))('%s has help of its own', async (name) => {
  const { status, stdout } = await runTparam([name, '--help']);
  expect(status).toBe(0);
  expect(stdout).toMatch(new RegExp(`^Usage: tparam ${name} [^]*Arguments:`));
});

const cwd = temporaryFolder({
  'lib/a.hpp':
    '#include <b.hpp>\n#if B && ON && !defined(OFF) && __cplusplus == 201703L\nnamespace detail { int x; }\n#endif',
  'deps/b.hpp': '#define B 1',
  'warns.hpp': '/// \\nonsense\nvoid f();',
  'many.hpp': Array.from({ length: 3000 }, (_, index) => `int n${index};`).join('\n'),
  'empty/notes.txt': '',
});

test('hands the shared flags to the reader', async () => {
  const flags = ['-Ideps', '-D', 'ON', '-DOFF', '-U', 'OFF', '--std=gnu++17', '--internal'];
  const { stdout } = await runTparam(['extract', 'lib', ...flags], { cwd });
  expect(JSON.parse(stdout).symbols.map(({ qualifiedName }) => qualifiedName)).toEqual(['detail', 'detail::x']);
});

test('exits 0 on a warning, and 1 under --strict', async () => {
  const plain = await runTparam(['extract', 'warns.hpp', '--timings', 'times.json'], { cwd });
  expect(plain).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^warns.hpp:1:\d+: warning: .* \[unknown-command\]$/m),
  });
  expect(JSON.parse(readFileSync(join(cwd, 'times.json'), 'utf8')).stages.at(-1).name).toBe('printing');
  expect((await runTparam(['extract', 'warns.hpp', '--strict'], { cwd })).status).toBe(1);
});

test.each([['missing'], ['empty'], ['lib', '--std', 'c++7'], ['lib', '-D', '=1']])(
  'refuses extract %s in one line',
  async (...args) => {
    const { status, stderr } = await runTparam(['extract', '--quiet', ...args], { cwd });
    expect(status).toBe(2);
    expect(stderr).toMatch(/^tparam: error: .*\n$/);
  },
);

test('ends quietly when its reader leaves', async () => {
  const run = await runProgram('sh', ['-c', '"$0" "$1" extract -q many.hpp | head -c 1', process.execPath, TPARAM], {
    cwd,
  });
  expect(run).toEqual({ status: 0, stdout: '{', stderr: '' });
});
