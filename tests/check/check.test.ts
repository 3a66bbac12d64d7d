import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkLibrary } from '../../src/check/check-library.ts';
import { runTparam, temporaryFolder, writeFiles } from '../support/command.ts';
import { libraryOf } from '../support/library.ts';

function checked(source) {
  const library = libraryOf(source);
  const coverage = checkLibrary(library);
  return { coverage, faults: library.diagnostics.map(({ line, name, message }) => `${line} ${name}: ${message}`) };
}

describe('parameters', () => {
  test('names a wrong one at its own line, with the one that was meant', () => {
    expect(
      checked(
        '/// Scales.\n/// \\tparam U A type.\n/// \\param[in] shpae A shape.\ntemplate <class T> void f(T shape);',
      ).faults,
    ).toEqual([
      '3 wrong-param: \\param shpae names no parameter of f; did you mean shape?',
      '1 missing-param: the parameter shape of f has no \\param',
      '2 wrong-tparam: \\tparam U names no template parameter of f; did you mean T?',
      '1 missing-tparam: the template parameter T of f has no \\tparam',
    ]);
  });

  test('finds one that is given twice, and one on a function that has none', () => {
    expect(checked('/// \\param a A.\n/// \\param a B.\nvoid f(int a);\n/// \\param x X.\nvoid g();').faults).toEqual([
      '1 wrong-param: \\param a is given twice for f',
      '4 wrong-param: \\param x names no parameter of g',
    ]);
  });

  test.each([
    ['a comment that describes none', '/// Adds.\nint f(int a, int b);'],
    ['several in one command', '/// \\param a,b Terms.\nint f(int a, int b, int);'],
    ['the names of a later declaration', 'int f(int);\n/// \\param n N.\nint f(int n) { return n; }'],
    ['a pack', '/// \\tparam Ts... Types.\n/// \\param xs... Values.\ntemplate <class... Ts> void f(Ts... xs);'],
    ['a variadic macro', '/// \\param a A.\n/// \\param ... More.\n#define M(a, ...) a'],
    ['a function object', '/// \\param x X.\ninline constexpr auto f = [](auto x) { return x; };'],
    ['a function pointer', '/// \\param x X.\nusing f = void (*)(int x);'],
    ['a comment beside the parameter', '/// \\param a A.\nvoid f(int a, int b ///< B.\n);'],
  ])('accepts %s', (_, source) => expect(checked(source).faults).toEqual([]));
});

test('counts what needs a comment, by header', () => {
  const { coverage, faults } = checked({
    'a.hpp':
      'namespace n {\n/// S.\ntemplate <class T> struct s { ~s(); s() = default;\nvoid f(int, T*); };\ntemplate <> struct s<int> { int x; };\n}',
    'b.hpp': '/// G.\nvoid g();\nnamespace detail { void h(); }',
  });
  expect(faults).toEqual(['4 undocumented: n::s::f(int, T*) has no comment']);
  expect(coverage).toEqual({
    documented: 2,
    total: 3,
    percent: 66.6,
    headers: [
      { file: 'a.hpp', documented: 1, total: 2, percent: 50 },
      { file: 'b.hpp', documented: 1, total: 1, percent: 100 },
    ],
  });
});

describe('the command', () => {
  const HEADER = '/// See \\ref nowhere.\nvoid f();\nvoid g();\n';
  const project = (files = {}) => temporaryFolder({ 'include/geo/a, b.hpp': HEADER, ...files });
  const check = (cwd, ...args) => runTparam(['check', ...args], { cwd });

  test('prints coverage on stdout and faults on stderr, and fails on an error', async () => {
    const { status, stdout, stderr } = await check(project());
    expect(status).toBe(1);
    expect(stdout).toMatch(/^geo\/a, b.hpp +1\/2 +50.0%\nTotal +1\/2 +50.0%$/m);
    expect(stderr).toMatch(/^include\/geo\/a, b.hpp:1:\d+: error: .*nowhere.* \[broken-reference\]$/m);
    expect(stderr).toContain('include/geo/a, b.hpp:3:1: warning: g() has no comment [undocumented]');
  });

  test('follows the levels, the minimum and --strict', async () => {
    const cwd = project({ 'tparam.config.json': '{ "lints": { "broken-reference": "off" } }' });
    const runs = [
      [],
      ['--strict'],
      ['--lint', 'undocumented=error'],
      ['--min-coverage', '50'],
      ['--min-coverage', '50.1'],
      ['--lint', 'undocumnted=off'],
    ];
    const results = await Promise.all(runs.map((args) => check(cwd, ...args)));
    expect(results.map(({ status }) => status)).toEqual([0, 1, 1, 0, 1, 2]);
    expect(results[4].stderr).toContain('coverage is 50%, below the minimum of 50.1%');
    expect(results[5].stderr).toContain('the nearest is undocumented');
  });

  test('fails on new faults only, wherever the old ones have moved', async () => {
    const cwd = project({ 'tparam.config.json': '{ "check": { "baseline": "known.json" }, "strict": true }' });
    expect(await check(cwd)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--update-baseline writes one'),
    });
    expect((await check(cwd, '--update-baseline')).status).toBe(0);
    writeFiles(cwd, { 'include/geo/a, b.hpp': `\n\n${HEADER}` });
    expect((await check(cwd)).status).toBe(0);
    writeFiles(cwd, { 'include/geo/a, b.hpp': 'void g(int);\nvoid g();\n' });
    const { status, stdout } = await check(cwd, '--format', 'json');
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      passed: false,
      diagnostics: [{ line: 1, message: 'g(int) has no comment' }],
      baseline: { known: 1, mended: 1 },
    });
  });

  test.each(['{ "formatVersion": 2, "faults": [] }', '{ "formatVersion": 1 }', 'notes'])(
    'neither reads nor overwrites %s as a baseline',
    async (text) => {
      const cwd = project({ 'known.json': text });
      expect((await check(cwd, '--baseline', 'known.json', '--update-baseline')).status).toBe(2);
      expect(readFileSync(join(cwd, 'known.json'), 'utf8')).toBe(text);
    },
  );

  test('annotates for GitHub, with its escapes', async () => {
    const { stdout } = await check(project({ 'include/geo/c.hpp': 'int operator%(s, s);' }), '--format', 'github');
    expect(stdout).toContain(
      '::warning file=include/geo/a%2C b.hpp,line=3,col=1,title=undocumented::g() has no comment\n',
    );
    expect(stdout).toContain('::operator%25(s, s) has no comment\n');
  });

  test('writes SARIF whose results lead to their rules and files', async () => {
    const { version, runs } = JSON.parse((await check(project(), '--format', 'sarif')).stdout);
    const [{ tool, results }] = runs;
    expect(version).toBe('2.1.0');
    expect(results.map(({ ruleIndex, level }) => [tool.driver.rules[ruleIndex].id, level])).toEqual([
      ['broken-reference', 'error'],
      ['undocumented', 'warning'],
    ]);
    expect(results[1].locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: 'include/geo/a%2C%20b.hpp' },
      region: { startLine: 3, startColumn: 1 },
    });
  });
});
