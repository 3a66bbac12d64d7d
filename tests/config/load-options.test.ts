import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { defaultOptions } from '../../src/config/options.ts';
import { parseConfig } from '../../src/config/read-config.ts';
import { runTparam, temporaryFolder } from '../support/command.ts';
import { headersRead, load, SAVED_FORMS } from './settings.ts';

const config = (value) => ({ 'tparam.config.json': JSON.stringify(value) });

test('starts paths at the configuration, and those of the request at its own folder', async () => {
  const folder = temporaryFolder({
    'doc/c.json': JSON.stringify({
      inputs: ['../src'],
      includePaths: ['deps'],
      site: { css: ['a.css'] },
      comments: { mainPage: '../README.md' },
    }),
  });
  const { options, settingsFiles } = await load(folder, { includePaths: ['first'] }, 'doc/c.json');
  expect(options).toMatchObject({
    root: join(folder, 'doc'),
    inputs: [join(folder, 'src'), join(folder, 'README.md')],
    includePaths: [join(folder, 'first'), join(folder, 'doc/deps')],
    site: { css: [join(folder, 'doc/a.css')], tagFile: 'tparam.tag' },
  });
  expect(settingsFiles).toEqual([join(folder, 'doc/c.json')]);
});

test('lets flags win over the configuration, and that over the Doxyfile', async () => {
  const folder = temporaryFolder({
    Doxyfile: 'PROJECT_NAME = Old\nPROJECT_NUMBER = 1\nPREDEFINED = A=1 B=1 C=1 D=1',
    ...config({
      doxyfile: 'Doxyfile',
      inputs: ['a'],
      defines: ['B=2', 'C=2'],
      undefines: ['E'],
      site: { title: 'New' },
    }),
  });
  const { options } = await load(folder, { inputs: ['b'], defines: ['C=3', 'E'], undefines: ['D'] });
  expect(options).toMatchObject({
    inputs: [join(folder, 'b')],
    defines: ['A=1', 'B=2', 'C=3', 'E'],
    undefines: ['D'],
    site: { title: 'New', version: '1' },
  });
});

test('reads include/ with the defaults when nothing is set, and else asks for paths', async () => {
  const folder = temporaryFolder({ 'include/a.hpp': '' });
  expect((await load(folder)).options).toEqual({ ...defaultOptions(folder), inputs: [join(folder, 'include')] });
  await expect(load(temporaryFolder())).rejects.toThrow('name the headers to read');
});

test('excludes by folder, by name and by glob, whatever the folders above are called', async () => {
  const top = 'test/my (lib) [2]';
  const files = ['a.hpp', 'b.inl', 'old/c.hpp', 'x/test/d.hpp', 'x/e.hpp', 'x/gen_f.hpp'].map((name) => [
    `${top}/include/${name}`,
    '',
  ]);
  const folder = join(temporaryFolder(Object.fromEntries(files)), top);
  const { options } = await load(folder, { exclude: ['include/old', '*.inl', '**/test/**', 'include/*/gen_*'] });
  expect(headersRead(options, folder)).toEqual(['include/a.hpp', 'include/x/e.hpp']);
});

test.each(Object.entries(SAVED_FORMS))('reads a configuration saved as %s', async (_, saved) => {
  const text = '// ours\n{\n\t"inputs": ["a"],\n\t"site": { "title": "Géo €" },\n}';
  expect((await load(temporaryFolder({ 'tparam.config.json': saved(text) }))).options.site.title).toBe('Géo €');
});

test('says so when it has to guess the encoding', async () => {
  const folder = temporaryFolder({ 'tparam.config.json': SAVED_FORMS['Windows-1252']('{\n"inputs": ["é"] }') });
  expect((await load(folder)).diagnostics).toMatchObject([{ name: 'encoding', file: 'tparam.config.json' }]);
});

describe('a wrong configuration', () => {
  test.each([
    ['{"inclduePaths": []}', 'unknown key "inclduePaths"; did you mean "includePaths"?'],
    ['{"INCLUDE_PATH": []}', 'did you mean "includePaths"?'],
    ['{"site": {"titel": "x"}}', 'unknown key "site.titel"; did you mean "title"?'],
    ['{"title": "x"}', '"title" belongs inside "site"'],
    ['{"site": {"strict": true}}', '"strict" belongs at the top level'],
    ['{"lints": {"undocumneted": "off"}}', 'did you mean "undocumented"?'],
    ['{"check": {"zzzzzz": 1}}', 'of minCoverage, baseline'],
    ['{"inputs": "include"}', 'inputs: expected a list, received "include"'],
    ['{"tagFiles": [{"file": "a"}]}', 'tagFiles[0].url: expected a string, received nothing'],
    ['{"lints": {"encoding": "warn"}}', 'lints.encoding: expected "off" or "warning" or "error", received "warn"'],
    ['{"check": {"minCoverage": 101}}', 'expected at most 100, received 101'],
    ['{"site": {"url": "javascript:x"}}', 'expected an address that starts with https://'],
    ['{"site": {"accent": "7a3ea1"}}', 'expected a CSS colour'],
    ['{"formatVersion": 2, "future": 1}', 'its format version is 2, and this tparam reads up to 1; update tparam'],
    ['{"std": "c++17", "std": "c++20"}', 'the key "std" is given twice'],
    ['{"inputs": ["src\\geo"]}', 'a backslash must be written as two'],
    ['{"a": 1 "b": 2}', 'not valid JSON: comma expected'],
    ['[]', 'the configuration: expected an object'],
  ])('%s', (text, message) => expect(() => parseConfig(text, 'c.json')).toThrow(message));

  test('is refused when it nests without end', () => {
    expect(() => parseConfig('['.repeat(100_000), 'c.json')).toThrow('nested more than 64 deep');
  });

  test('gets a line for each fault, with its place, and exit 2', async () => {
    const cwd = temporaryFolder({ 'tparam.config.json': '{\n  "inptus": [],\n  "site": { "version": 2 }\n}' });
    expect(await runTparam(['extract'], { cwd })).toEqual({
      status: 2,
      stdout: '',
      stderr:
        'tparam.config.json:2:3: error: unknown key "inptus"; did you mean "inputs"?\n' +
        'tparam.config.json:3:24: error: site.version: expected a string, received 2\n',
    });
  });

  test('is refused when it is named and missing', async () => {
    await expect(load(temporaryFolder(), {}, 'c.json')).rejects.toThrow(
      /cannot read the configuration .*c.json: no such file/,
    );
  });
});

test('a title is one line without control characters, which no page may hold', async () => {
  const { options } = await load(temporaryFolder({ 'include/a.hpp': '' }), { site: { title: ' Geo\0\n\tKit ' } });
  expect(options.site.title).toBe('Geo Kit');
});
