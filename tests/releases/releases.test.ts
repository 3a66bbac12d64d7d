import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { releaseTags } from '../../src/releases/choose-tags.ts';
import { runTparam, temporaryFolder } from '../support/command.ts';
import { repositoryWith } from '../support/repository.ts';

test.each([
  ['2.0 2.1 v1.0 v1.10 v1.2 v1.9.1', '2.1 2.0 v1.10 v1.9.1 v1.2 v1.0'],
  ['v2.0-rc1 nightly 20240101 v3 v1.0 release-0.9 python-4.0 sub/1.1', 'v1.0 release-0.9'],
  ['geo-1.9.0 geo-1.10.0 geo-2.0.0.beta1 before-split-2', 'geo-1.10.0 geo-1.9.0'],
])('among the tags %s the releases are %s', (tags, releases) => {
  expect(releaseTags(tags.split(' ')).join(' ')).toBe(releases);
});

test('whole paths lead into each tag, and the repository stays as it was', async () => {
  const header = (name) => ({ 'lib/src/geo.hpp': `void ${name}();` });
  const top = repositoryWith([
    ['v1.0', header('oldest')],
    ['2.0', { ...header('released'), 'lib/Doxyfile': 'INPUT = $(WORKSPACE)/lib/src' }],
    ['next', header('today')],
  ]);
  const [out, scratch] = [temporaryFolder(), temporaryFolder()];
  const { status, stderr } = await runTparam(
    ['build', '--doxyfile', join(top, 'lib/Doxyfile'), '--out', out, '--releases', '1', '--as-version', 'dev'],
    { cwd: join(top, 'lib'), env: { WORKSPACE: top, TMPDIR: scratch } },
  );
  expect(status, stderr).toBe(0);
  const read = (name) => JSON.parse(readFileSync(join(out, name), 'utf8'));
  expect(read('versions.json').versions).toEqual(['dev', '2.0']);
  expect(read('2.0/model.json')).toMatchObject({ project: { version: '2.0' }, symbols: [{ name: 'released' }] });
  expect(execFileSync('git', ['status', '--short'], { cwd: top, encoding: 'utf8' })).toBe('');
  expect(readdirSync(scratch).filter((name) => name.startsWith('tparam-'))).toEqual([]);
});

test.each([
  [['--releases', '2'], '--releases needs --as-version'],
  [['--releases', '0', '--as-version', 'dev'], 'Give a whole number'],
  [['--releases', '2', '--as-version', 'dev'], 'cannot read the releases with git: fatal: not a git repository'],
])('%j is refused outside a repository', async (flags, message) => {
  const cwd = temporaryFolder({ 'include/a.hpp': 'void a();' });
  const result = await runTparam(['build', ...flags], { cwd, env: { LC_ALL: 'C' } });
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
