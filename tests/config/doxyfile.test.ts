import { join } from 'node:path';
import { existsSync } from 'node:fs';
import iconv from 'iconv-lite';
import { afterEach, expect, test, vi } from 'vitest';
import { parseDoxyfile } from '../../src/config/doxyfile/parse-doxyfile.ts';
import { runProgram, runTparam, temporaryFolder } from '../support/command.ts';
import { recordingReporter } from '../support/library.ts';
import { headersRead, load, SAVED_FORMS } from './settings.ts';

const TREE = Object.fromEntries(
  ['a.hpp', 'a_test.hpp', 'b.h', 'sub/c.hpp', 'sub/deep/d.hpp', 'test/e.hpp'].map((name) => [`include/${name}`, '']),
);

async function imported(text, files = {}, name = 'Doxyfile') {
  const folder = temporaryFolder({ ...TREE, ...files, [name]: text });
  const loaded = await load(folder, { doxyfile: name });
  return { ...loaded, folder, messages: loaded.diagnostics.map(({ line, message }) => `${line}: ${message}`) };
}

afterEach(() => vi.unstubAllEnvs());

test('takes each setting that has a meaning here', async () => {
  const { options, folder, messages, notes } = await imported(
    String.raw`PROJECT_NAME = "Geo Lib"
PROJECT_NUMBER = 1.2  # ours
PROJECT_BRIEF = Points, and lines
INPUT = include README.md
EXCLUDE_SYMBOLS = geo::impl *Test
INCLUDE_PATH = include/sub
PREDEFINED = DOC "API(x, y)=x y" EMPTY= \
             KEPT:=1
ALIASES = "effects=@par Effects^^" pair{2}="\1, \2"
ALIASES += "note=\"q\""
EXAMPLE_PATH = include/test
IMAGE_PATH = include\sub
INPUT_ENCODING = ISO-8859-1
ENABLED_SECTIONS = A, B
HIDE_UNDOC_MEMBERS = YES
DISTRIBUTE_GROUP_DOC = yes
USE_MDFILE_AS_MAINPAGE = README.md
TAGFILES = "std.tag = https://example.org/?a=b"
GENERATE_TAGFILE = html/geo.tag
GENERATE_LATEX = NO
HTML_HEADER =`,
    { 'README.md': '', 'std.tag': '' },
  );
  expect(options).toMatchObject({
    inputs: [join(folder, 'include'), join(folder, 'README.md')],
    excludeSymbols: ['geo::impl', '*Test'],
    includePaths: [join(folder, 'include/sub')],
    defines: ['DOC', 'API(x, y)=x y', 'EMPTY=', 'KEPT=1'],
    encoding: 'ISO-8859-1',
    hideUndocumented: { members: true, classes: false },
    comments: {
      aliases: { effects: '@par Effects^^', 'pair{2}': '\\1, \\2', note: '"q"' },
      enabledSections: ['A', 'B'],
      examplePaths: [join(folder, 'include/test')],
      imagePaths: [join(folder, 'include/sub')],
      distributeGroupDoc: true,
      mainPage: join(folder, 'README.md'),
    },
    tagFiles: [{ file: join(folder, 'std.tag'), url: 'https://example.org/?a=b' }],
    site: { title: 'Geo Lib', version: '1.2', description: 'Points, and lines', tagFile: 'geo.tag' },
  });
  expect(messages).toEqual([]);
  expect(notes).toEqual(['Doxyfile: set aside 1 key: GENERATE_LATEX']);
});

test('splits values as Doxygen does', async () => {
  const cwd = temporaryFolder({
    Doxyfile: String.raw`INPUT = a,b "c d" e\f \
  g # h
PREDEFINED = F(a,b)=a "G(x, y)=x y" I="a b" "K=\"s\"" L=
ALIASES = foo="bar # baz" "x{1}=\b \1" y{2}="\1, \2"
ALIASES += last=1
`,
    Again: '',
  });
  const { stdout } = await runProgram('sh', ['-c', 'doxygen -x Doxyfile | tee Again'], { cwd });
  const valuesIn = (name) =>
    [...parseDoxyfile(join(cwd, name), cwd, [cwd], recordingReporter().reporter).keys]
      .map(([key, values]) => [key, values.map(({ text }) => text)])
      .sort();
  expect(stdout).toContain('"I=a b"');
  expect(valuesIn('Doxyfile')).toEqual(valuesIn('Again'));
});

test("reads Doxygen's own template without a warning", async () => {
  const folder = temporaryFolder({ 'a.hpp': '', 'sub/b.hpp': '', 'c.py': '' });
  await runProgram('doxygen', ['-g'], { cwd: folder });
  const { options, diagnostics, notes } = await load(folder, { doxyfile: 'Doxyfile' });
  expect(diagnostics).toEqual([]);
  expect(headersRead(options, folder)).toEqual(['a.hpp']);
  expect(notes).toEqual([expect.stringMatching(/set aside \d+ keys: .*HTML_\*/)]);
});

test.each([
  ['RECURSIVE = NO', 'a.hpp a_test.hpp b.h'],
  ['INPUT += include/sub/deep', 'a.hpp a_test.hpp b.h sub/deep/d.hpp'],
  ['RECURSIVE = YES\nFILE_PATTERNS = *.hpp\nEXCLUDE = include/sub/deep/', 'a.hpp a_test.hpp sub/c.hpp test/e.hpp'],
  ['RECURSIVE = YES\nEXCLUDE_PATTERNS = */test/* *_test.* b.h', 'a.hpp sub/c.hpp sub/deep/d.hpp'],
  ['RECURSIVE = YES\nEXCLUDE_PATTERNS = */sub/*.hpp', 'a.hpp a_test.hpp b.h test/e.hpp'],
  ['RECURSIVE = YES\nEXCLUDE_PATTERNS = */su* */include/a*', 'b.h test/e.hpp'],
])('chooses the files of %j', async (text, names) => {
  const { options, folder } = await imported(`INPUT = include\n${text}`);
  expect(headersRead(options, join(folder, 'include')).join(' ')).toBe(names);
});

test('follows @INCLUDE, += and the environment', async () => {
  vi.stubEnv('GEO_VERSION', '3.1');
  const { options, settingsFiles, folder } = await imported(
    '@INCLUDE_PATH = conf\n@INCLUDE = base.cfg\nPREDEFINED += B $(GEO_NOT_SET)\nPROJECT_NUMBER = v$(GEO_VERSION)',
    { 'conf/base.cfg': 'INPUT = include\nPREDEFINED = A\nPROJECT_NUMBER = 0' },
  );
  expect(options).toMatchObject({ defines: ['A', 'B'], site: { version: 'v3.1' } });
  expect(settingsFiles).toContain(join(folder, 'conf/base.cfg'));
});

test('fills in what CMake would, and sets the rest aside', async () => {
  const { options, folder, messages } = await imported(
    `PROJECT_NAME = @PROJECT_NAME@
PROJECT_NUMBER = @Geo_VERSION_MAJOR@.\${PROJECT_VERSION_MINOR}
INPUT = @Geo_SOURCE_DIR@/include @CMAKE_CURRENT_SOURCE_DIR@/main.dox @CMAKE_BINARY_DIR@/include
EXCLUDE_PATTERNS = @PROJECT_SOURCE_DIR@/include/sub/*
RECURSIVE = YES
HIDE_UNDOC_CLASSES = @HIDE@`,
    { 'CMakeLists.txt': 'project(Geo # ours\n  VERSION 2.5.1 LANGUAGES CXX)', 'doc/main.dox': '' },
    'doc/Doxyfile.in',
  );
  expect(options).toMatchObject({
    inputs: [join(folder, 'include'), join(folder, 'doc/main.dox')],
    site: { title: 'Geo', version: '2.5' },
  });
  expect(headersRead(options, join(folder, 'include'))).toEqual(['a.hpp', 'a_test.hpp', 'b.h', 'test/e.hpp']);
  expect(messages).toEqual([
    '3: INPUT: @CMAKE_BINARY_DIR@/include is not found, and is set aside',
    '6: HIDE_UNDOC_CLASSES: @HIDE@ is not filled in, and is set aside',
  ]);
});

test.each(['include', '../include', '@DOXYGEN_INPUT@'])(
  'finds INPUT = %s of a Doxyfile in a subfolder',
  async (input) => {
    const { options, folder } = await imported(`INPUT = ${input}`, {}, 'doc/Doxyfile');
    expect(options.inputs).toEqual([join(folder, 'include')]);
  },
);

test('shows all under EXTRACT_ALL', async () => {
  expect((await imported('EXTRACT_ALL = YES\nHIDE_UNDOC_MEMBERS = YES')).options.hideUndocumented.members).toBe(false);
});

test.each(Object.entries(SAVED_FORMS))('reads a Doxyfile saved as %s', async (_, saved) => {
  const { options } = await imported(saved('PROJECT_NAME\t= "Géo €"\nPREDEFINED = A \\\n B'));
  expect(options).toMatchObject({ site: { title: 'Géo €' }, defines: ['A', 'B'] });
});

test('follows DOXYFILE_ENCODING', async () => {
  const { options } = await imported(iconv.encode('DOXYFILE_ENCODING = KOI8-R\nPROJECT_NAME = Точка', 'koi8-r'));
  expect(options.site.title).toBe('Точка');
});

test.each([
  ['@INCLUDE = Doxyfile', '@INCLUDE: Doxyfile includes itself'],
  ['@INCLUDE = other', '@INCLUDE: other is not found'],
  ['INPUT = src', 'no INPUT is found (src)'],
  ['Some words.', 'is not a Doxyfile'],
])('refuses %j', (text, message) => expect(imported(text)).rejects.toThrow(message));

test('gives the command its macros and aliases, and never runs a filter', async () => {
  const cwd = temporaryFolder({
    Doxyfile: 'PREDEFINED = "RESULT(t)=t"\nALIASES = "twice{1}=\\1 and \\1"\nINPUT_FILTER = "touch ran; cat"',
    'a.hpp': '#define RESULT(t) void\n/// Goes \\twice{on}.\nRESULT(int) f();',
  });
  const { stdout, stderr } = await runTparam(['extract', '--doxyfile', 'Doxyfile'], { cwd });
  expect(JSON.parse(stdout).symbols).toContainEqual(
    expect.objectContaining({ signature: 'int f()', brief: 'Goes on and on.' }),
  );
  expect(stderr).toContain('Doxyfile:3:1: warning: INPUT_FILTER: tparam never runs a filter command');
  expect(existsSync(join(cwd, 'ran'))).toBe(false);
});
