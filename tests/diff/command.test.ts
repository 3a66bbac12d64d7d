import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { CHANGE_REPORTS } from '../../src/diff/change-report.ts';
import { diffModels } from '../../src/diff/diff-models.ts';
import { readModel } from '../../src/diff/read-model.ts';
import { modelJson } from '../../src/model/model-json.ts';
import { runTparam, temporaryFolder, writeFiles } from '../support/command.ts';
import { libraryAt, libraryOf } from '../support/library.ts';

const cwd = temporaryFolder({
  'old/geo.hpp': 'void gone();\nvoid scale(int by = 1);\n',
  'new/geo.hpp': 'void fresh();\nvoid scale(int by = 2);\n',
  'more/geo.hpp': 'void gone();\nvoid scale(int factor = 1);\nvoid fresh();\n',
});
const REPORT = `Removed
  gone (function) [breaking]
    - void gone()

Changed
  scale (function) [breaking]
    - void scale(int by = 1)
    + void scale(int by = 2)
    ! the default argument of parameter \`by\` changed from \`1\` to \`2\`

Added
  fresh (function)
    + void fresh()

`;

test('compares two header trees, and exits 1 only on a break', async () => {
  expect(await runTparam(['diff', 'old', 'new'], { cwd })).toMatchObject({ status: 1, stdout: REPORT });
  const { status, stdout } = await runTparam(['diff', 'old', 'more', '--format', 'json'], { cwd });
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ breaking: false, changes: [{ type: 'added', name: 'fresh' }] });
});

test('compares a model with a tree, also as PowerShell saves it', async () => {
  const { stdout } = await runTparam(['extract', 'old'], { cwd });
  writeFiles(cwd, { 'old.json': Buffer.from(`\uFEFF${stdout.replaceAll('\n', '\r\n')}`, 'utf16le') });
  expect(await runTparam(['diff', 'old.json', 'new'], { cwd })).toMatchObject({ status: 1, stdout: REPORT });
});

test('reads each checkout as its own configuration says', async () => {
  const folder = temporaryFolder({
    'a/tparam.config.json': '{ "inputs": ["src"] }',
    'a/src/x.hpp': 'void f();',
    'a/test/t.hpp': 'void helper();',
    'b/tparam.config.json': '{ "inputs": ["include"] }',
    'b/include/x.hpp': 'void f();',
  });
  expect(await runTparam(['diff', 'a', 'b'], { cwd: folder })).toMatchObject({ status: 0, stdout: '' });
});

test.each([
  ['{"formatVersion": 2, "symbols": []}', 'has format version 2, and this tparam reads up to 1; update tparam'],
  ['{"name": "x"}', 'is not a tparam model'],
  ['{"formatVersion": 1, "headers": [], "symbols": [{"id": 1}]}', 'symbols[0] is not a whole symbol'],
  ['{"formatVersion": 1, "symb', 'is not valid JSON'],
])('refuses the model %s', async (text, message) => {
  writeFiles(cwd, { 'bad.json': text });
  expect(await runTparam(['diff', 'bad.json', 'new'], { cwd })).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('keeps text from the headers text in Markdown', () => {
  const changes = diffModels(
    libraryOf('void f(); void g();').model,
    libraryOf('[[deprecated("<img src=x> *a* ```")]] void f();').model,
  );
  const html = new MarkdownIt({ html: true }).render([...CHANGE_REPORTS.markdown(changes)].join(''));
  expect(html).toContain('<li>&lt;img src=x&gt; *a* ```</li>');
  expect(html).toContain('<code>g</code> (function): <strong>breaking</strong>');
});

test('writes a real model in pieces, reads it back by line, and finds no change in it', () => {
  const { model } = libraryAt(['/usr/include/boost/mp11', '/usr/include/nlohmann']);
  const pieces = [...modelJson(model)];
  expect(pieces.length).toBeGreaterThan(2);
  const folder = temporaryFolder({ 'model.json': pieces.join(''), 'cut.json': pieces.slice(0, -1).join('') });
  const read = readModel(join(folder, 'model.json'), 0);
  expect(JSON.stringify(read)).toBe(JSON.stringify(JSON.parse(readFileSync(join(folder, 'model.json'), 'utf8'))));
  expect(diffModels(read, model)).toEqual([]);
  expect(() => readModel(join(folder, 'cut.json'), 0)).toThrow('ends too early');
});
