import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { complaintsAbout, FIXTURES, neededLines } from '../archetypes/compile.ts';
import { runTparam, temporaryFolder } from '../../support/command.ts';

const LAB = join(FIXTURES, 'unconstrained.hpp');
const ALGORITHM = '/usr/include/boost/algorithm';

function archetypeOf(name: string, source: string, flags: string[] = [], env = {}) {
  return runTparam(['archetype', name, 'lib.hpp', ...flags], { cwd: temporaryFolder({ 'lib.hpp': source }), env });
}

test.each([
  ['lab::station', LAB, ['read', 'operator()']],
  ['lab::larger', LAB, ['operator<']],
  ['lab::total', LAB, ['value_type', 'begin', 'end', 'operator+=']],
  ['lab::buffer', LAB, ['cell', 'capacity', 'deallocate']],
  ['lab::prime', LAB, ['open', 'flush']],
  ['lab::owner_name', LAB, ['owner', 'name']],
  ['lab::repeatable', LAB, ['step']],
  ['lab::replace', LAB, ['operator=']],
  ['shop::step', join(FIXTURES, 'functions.hpp'), ['int state()', 'advance']],
  ['depot::pool', join(FIXTURES, 'classes.hpp'), ['void insert(const T&)']],
  ['boost::algorithm::copy_n', `${ALGORITHM}/cxx11/copy_n.hpp`, ['operator*', 'operator++', 'operator--']],
  ['boost::algorithm::iota_n', `${ALGORITHM}/cxx11/iota.hpp`, ['operator*', 'operator++']],
  ['boost::algorithm::mismatch', `${ALGORITHM}/cxx14/mismatch.hpp`, ['operator*', 'operator++']],
])('prints for %s a program that compiles, and not without any one requirement', async (name, header, needs) => {
  const { status, stdout, stderr } = await runTparam(['archetype', name, header]);
  expect([status, complaintsAbout(stdout)]).toEqual([0, '']);
  expect(stderr).toMatch(/Verified: .* accepts it/);
  for (const need of needs) expect(neededLines(stdout).join()).toContain(need);
  const lines = stdout.split('\n');
  const isSpare = (line: string, index: number) =>
    line.includes('// needed at ') && !complaintsAbout(lines.toSpliced(index, 1).join('\n'));
  expect(lines.filter(isSpare)).toEqual([]);
});

describe.each(['g++', 'clang++-19'])('with %s', (CXX) => {
  test('drops what the branch that is taken does not need', async () => {
    const source = 'template <class T> void f(T& t) { if constexpr (requires { t.fast(); }) t.fast(); t.go(); }';
    const { stdout, stderr } = await archetypeOf('f', source, [], { CXX });
    expect(neededLines(stdout)).toEqual(['void go();']);
    expect(stderr).toContain('without 1 inferred line');
  });

  test('adds what the analysis could not see, with the line that the compiler names', async () => {
    const source =
      'template <class T> void f(T& t) {\n  struct s { void g(T& u) {\n u.go();\n T c(u); } };\n s().g(t); }';
    const { stdout, stderr } = await archetypeOf('f', source, [], { CXX });
    expect(stdout).toMatch(/T\(const T&\); +\/\/ needed at lib.hpp:4\n +int go\(\) const; +\/\/ needed at lib.hpp:3/);
    expect(stderr).toContain('with 2 lines that it showed to be missing');
  });
});

test('leaves a parameter to its default when no type of its own will do', async () => {
  const source =
    'struct only {}; constexpr bool ok(only*) { return true; } template <class T = only> struct f { static_assert(ok((T*)0)); T t; void g() { T c(t); } };';
  const { stdout, stderr } = await archetypeOf('f', source);
  expect(stdout).toContain('template struct ::f<>;');
  expect(stderr).toContain('Verified');
});

test('says why an archetype is not verified, and fails only when strict', async () => {
  const source = 'template <class T> void f(T& t) { static_assert(sizeof(T) == 77, "odd size"); t.go(); }';
  const { status, stdout, stderr } = await archetypeOf('f', source);
  expect([status, neededLines(stdout)]).toEqual([0, ['void go();']]);
  expect(stderr).toMatch(/odd size.*lib.hpp:1[^]*Not verified/);
  expect((await archetypeOf('f', source, ['--strict'])).status).toBe(1);
});

test('works without a compiler, and says so', async () => {
  const { status, stdout, stderr } = await archetypeOf('f', 'template <class T> void f(T& t) { t.go(); }', [], {
    PATH: '',
    CXX: undefined,
  });
  expect([status, neededLines(stdout)]).toEqual([0, ['void go();']]);
  expect(stderr).toContain('Not verified: no compiler was found');
});

test('follows the branch that the compiler sees, not that for documentation', async () => {
  const source = `#ifdef LIB_DOXYGEN_INVOKED
    template <class T> unspecified f(T t);
    #else
    template <class T> void f(T& t) { t.real(); }
    #endif`;
  expect(neededLines((await archetypeOf('f', source)).stdout)).toEqual(['void real();']);
});

test('takes the name of a function object, or a name without its namespace', async () => {
  const source =
    'namespace n { struct fn { template <class T> void operator()(T& t) const { t.a(); } }; constexpr fn f{}; template <class T> void g(T& t) { t.b(); } }';
  expect(neededLines((await archetypeOf('n::f', source)).stdout)).toEqual(['void a();']);
  expect(neededLines((await archetypeOf('g', source)).stdout)).toEqual(['void b();']);
});

test.each([
  ['a::larg', /no template or concept is named a::larg; the nearest are a::larger/],
  ['a::plain', /a::plain is no public function, class or alias template/],
  ['larger', /larger could be any of: a::larger, b::larger/],
])('refuses the name %s', async (name, message) => {
  const source =
    'namespace a { void plain(); template <class T> void larger(T); } namespace b { template <class T> void larger(T); }';
  const { status, stdout, stderr } = await archetypeOf(name, source);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
});
