import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { extract } from '../../src/api/index.ts';
import { runProgram, runTparam, startTparam, temporaryFolder, TPARAM } from '../support/command.ts';

const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');
const UNDOCUMENTED = {
  'include/a.hpp': `/// \\ref gone\nstruct box {\n${lines(600, (index) => `int field${index};`)}\n};`,
};
const inShell = (script: string, cwd: string) => runProgram('sh', ['-c', script, process.execPath, TPARAM], { cwd });

describe('a closed pipe', () => {
  async function unread(args: string[], cwd: string): Promise<number> {
    const child = startTparam(args, { cwd });
    child.stdout.destroy();
    child.stderr.destroy();
    return (await once(child, 'exit'))[0];
  }

  test('leaves the exit code of a failed check', async () => {
    expect(await unread(['check', '--strict', '--format', 'json'], temporaryFolder(UNDOCUMENTED))).toBe(1);
  });

  test('does not stop a build', async () => {
    const cwd = temporaryFolder(UNDOCUMENTED);
    expect(await unread(['build'], cwd)).toBe(0);
    expect(existsSync(join(cwd, 'site/index.html'))).toBe(true);
  });
});

describe('no room on the disk', () => {
  test.runIf(existsSync('/dev/full'))('is an error for a result, and none for the log', async () => {
    const run = await inShell(
      '"$0" "$1" extract 2>/dev/full >/dev/null && "$0" "$1" extract -q >/dev/full',
      temporaryFolder(UNDOCUMENTED),
    );
    expect(run).toMatchObject({
      status: 2,
      stderr: 'tparam: error: cannot write to the standard output: the disk is full (ENOSPC)\n',
    });
  });

  test('leaves nothing of init behind', async () => {
    const cwd = temporaryFolder(UNDOCUMENTED);
    const run = await inShell('ulimit -f 8; "$0" "$1" init --ci none', cwd);
    expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining(`cannot write to ${cwd}: `) });
    expect(readdirSync(cwd)).toEqual(['include']);
  });
});

test.runIf(process.platform === 'linux')('a name that is not UTF-8 costs its file and a warning', async () => {
  const cwd = temporaryFolder({ 'include/a.hpp': 'struct a {};', 'include/\uFFFD.hpp': 'struct b {};' });
  writeFileSync(Buffer.from(`${cwd}/include/caf\xe9.hpp`, 'latin1'), 'struct c {};');
  mkdirSync(Buffer.from(`${cwd}/include/\xe9t\xe9`, 'latin1'));
  const { model, diagnostics } = await extract({ cwd });
  expect(model.symbols.map(({ name }) => name)).toEqual(['a', 'b']);
  expect(diagnostics).toMatchObject([
    { file: 'include/caf\uFFFD.hpp', message: expect.stringContaining('its name is not valid UTF-8') },
    { file: 'include/\uFFFDt\uFFFD' },
  ]);
  await expect(extract({ cwd, inputs: ['include/caf\uFFFD.hpp'] })).rejects.toThrow('its name is not valid UTF-8');
});

test('a site address with a space is refused for the space', async () => {
  const url = 'https://example.org/my docs/';
  expect((await runTparam(['build', '--site-url', url])).stderr).toContain('no space in it');
  await expect(extract({ site: { url } })).rejects.toThrow('no space in it');
  await expect(extract({ site: { url: 'example.org' } })).rejects.toThrow('starts with https://');
});

test("deps says when its diagram is beyond Mermaid's limits", async () => {
  const calls = lines(501, (index) => `f${index}();`);
  const cwd = temporaryFolder({ 'a.hpp': `${lines(501, (index) => `void f${index}();`)}\nvoid all() { ${calls} }` });
  const run = await runTparam(['deps', 'calls', 'all', 'a.hpp', '--format', 'mermaid'], { cwd });
  expect(run.stderr).toContain('the diagram has 501 edges, where Mermaid by default draws 500');
  expect(run.stdout.match(/-->/g)).toHaveLength(501);
});
