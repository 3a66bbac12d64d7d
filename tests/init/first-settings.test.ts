import { cpSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { extract } from '../../src/api/index.ts';
import { initProject } from '../../src/init/init-project.ts';
import { runTparam, temporaryFolder } from '../support/command.ts';

const PROJECT = {
  'CMakeLists.txt': 'project(GEO VERSION 1.4)',
  'README.md': 'Geo is small. See [this](docs/gone.md).',
  'docs/doxy.in': 'INPUT = ../src missing\nFILE_PATTERNS = *.h\nPROJECT_NUMBER = v$(TPARAM_TEST_UNSET)',
  'docs/md/tour.md': '# Tour\n![a](gone.png) \\ref nothing',
  'docs/sample.h': 'struct sample {};',
  'src/a.h': '/// See \\ref gone.\n/// \\include gone.cpp\nvoid f();\nvoid g();',
};

test('the first check passes, also in another checkout, and --no-baseline shows what was recorded', async () => {
  const [folder, checkout] = [temporaryFolder(PROJECT), temporaryFolder()];
  const { advice } = await initProject(folder, [], { ci: 'none' });
  cpSync(folder, checkout, { recursive: true });
  const check = async (...flags: string[]) =>
    JSON.parse((await runTparam(['check', '--format', 'json', ...flags], { cwd: checkout })).stdout);
  expect(await check()).toMatchObject({ passed: true, diagnostics: [], baseline: { mended: 0 } });
  const all = await check('--no-baseline');
  expect(all.passed).toBe(false);
  expect(advice[0]).toContain(`today's ${all.diagnostics.length} faults`);
});

test('a project with no fault gets no baseline', async () => {
  const folder = temporaryFolder({ 'include/a.h': '/// Runs.\nvoid f();' });
  await initProject(folder, [], { ci: 'none' });
  expect(readdirSync(folder)).toEqual(['include', 'tparam.config.json']);
});

test('a run with no configuration reads what one after init does', async () => {
  const cwd = temporaryFolder(PROJECT);
  const { model } = await extract({ cwd });
  expect(model.project).toEqual({ title: 'Geo', version: '1.4' });
  expect(model.symbols.map(({ name }) => name)).toEqual(['f', 'g']);
  expect(model.guides.map(({ title }) => title)).toEqual(['Geo', 'Tour']);
  await initProject(cwd, [], { ci: 'none' });
  expect((await extract({ cwd })).model).toEqual(model);
  expect((await extract({ cwd, inputs: ['src'] })).model.guides.map(({ title }) => title)).not.toContain('Tour');
});

test('beside a configuration that fails the check, init says how to record the faults', async () => {
  const folder = temporaryFolder({ ...PROJECT, 'tparam.config.json': '{ "inputs": ["src"] }' });
  const { written, advice } = await initProject(folder, [], { ci: 'none' });
  expect(written).toEqual([]);
  expect(advice[0]).toMatch(/fails with 2 errors.*--update-baseline/);
});
