import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as api from '../../src/api/index.ts';
import { temporaryFolder } from '../support/command.ts';

const cwd = temporaryFolder({
  'tparam.config.json': '{ "inputs": ["src"], "site": { "title": "Geo" }, "lints": { "unknown-command": "error" } }',
  'src/a.hpp': '/// \\nonsense\nvoid f();\n#ifdef MORE\nvoid g();\n#endif',
});

test('exports little', () => {
  expect(Object.keys(api).sort()).toEqual(['InputError', 'build', 'extract']);
});

test('extracts with the configuration, under the options, and returns the faults', async () => {
  const { model, diagnostics } = await api.extract({ cwd, defines: ['MORE'] });
  expect(model).toMatchObject({ project: { title: 'Geo' }, symbols: [{ name: 'f' }, { name: 'g' }] });
  expect(diagnostics).toMatchObject([{ name: 'unknown-command', severity: 'error', line: 1 }]);
});

test('builds a version', async () => {
  const { folder, model } = await api.build({ cwd, out: 'site', asVersion: '1.0' });
  expect(folder).toBe(join(cwd, 'site/1.0'));
  expect(model.project.version).toBe('1.0');
  expect(existsSync(join(folder, 'api/f.html'))).toBe(true);
});

test('rejects a wrong option or a missing input with an InputError', async () => {
  await expect(api.extract({ cwd, input: ['src'] })).rejects.toThrow('did you mean "inputs"?');
  await expect(api.extract({ cwd, inputs: ['gone'] })).rejects.toBeInstanceOf(api.InputError);
  await expect(api.build({ cwd })).rejects.toBeInstanceOf(api.InputError);
});
