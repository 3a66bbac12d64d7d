import { expect, test } from 'vitest';
import { parseInstance } from '../../../src/requirements/proofs/fits.ts';
import { runTparam, temporaryFolder } from '../../support/command.ts';

const cwd = temporaryFolder({
  'include/lib.hpp': `namespace lib {
    template <class T> struct less { bool operator()(const T& a, const T& b) const { return a < b; } };
    template <class T, class Order = less<T>> struct box {
      T* held;
      void set(const T& t) { *held = t; }
      bool is_below(const T& t) const { return Order()(*held, t); }
      bool is_above(const T& t) const { return Order()(t, *held); }
      void ring() { held->ring(2); }
    };
    template <class T> void small(T&) { static_assert(sizeof(T) < 64, "too large"); }
    template <class T> concept loud = requires(T t) { t.ring(1); };
  }`,
  'mine.hpp': `struct T { const int id; void ring(int); };
    struct bell { void ring(int); };
    struct by_address { bool operator()(const bell&, const bell&) const; };
    struct huge { char bytes[99]; };`,
});
const fits = (instance: string) => runTparam(['fits', instance, 'include', '--with', 'mine.hpp'], { cwd });

test('needs tells of a class which members have each need', async () => {
  const { stdout } = await runTparam(['needs', 'box', 'include'], { cwd });
  expect(stdout).toContain('  T: LessThanComparable, for is_below, is_above\n  T: CopyAssignable, for set\n');
  expect(stdout).toContain('  Order: callable as bool(T&, const T&), for is_below\n');
  expect(stdout).toMatch(/ {2}proved by \S+\+\+ [\d.]+\n$/);
});

test('needs says that it has no proof when there is no compiler', async () => {
  const { status, stdout } = await runTparam(['needs', 'box::set', 'include', '--format', 'json'], {
    cwd,
    env: { PATH: '', CXX: undefined },
  });
  const { verified, needs, overloads } = JSON.parse(stdout);
  expect([status, verified, overloads[0].whyUnproved]).toEqual([0, false, expect.stringContaining('no compiler')]);
  expect(needs.filter(({ evidence }) => evidence === 'compiler')).toEqual([]);
});

test.each([
  ['lib::box<T>', 1, 'T = T misses CopyAssignable, for set\nT = T misses LessThanComparable, for is_below, is_above\n'],
  ['lib::box<bell, by_address>', 0, /fits: .* accepts 4 functions/],
  ['lib::box<huge>::ring', 1, /^T = huge misses .*ring\(int\), for ring\n$/],
  ['lib::loud<huge>', 1, /^the compiler says: .*t\.ring\(1\).*\n$/],
  ['lib::small<huge>', 1, /^the compiler says: .*too large.* \(lib\.hpp:10\)\n$/],
])('fits %s', async (instance, status, output) => {
  const run = await fits(instance);
  expect(run.stdout).toMatch(output);
  expect(run.status).toBe(status);
});

test.each([
  ['lib::box', /not a template with its arguments/],
  ['lib::box<unknown>', /'unknown' does not name a type/],
  ['lib::box<bell>::open', /no public function named open/],
  ['lib::box<bell, bell, bell>', /no definition that takes 3/],
])('fits refuses %s', async (instance, message) => {
  const { status, stderr } = await fits(instance);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test('reads arguments with commas and brackets of their own', () => {
  expect(parseInstance('a::b<map<x, y>, int (*)(int, char), 3>::operator>')).toEqual({
    name: 'a::b',
    given: ['map<x, y>', 'int (*)(int, char)', '3'],
    member: 'operator>',
  });
});

test('needs asks which friend is meant, where several namespaces have one of that name', async () => {
  const box = 'template <class T> struct box { T t; friend void ring(box& b) { b.t.ring(); } };';
  const cwd = temporaryFolder({ 'lib.hpp': `namespace a { ${box} } namespace b { ${box} namespace a { ${box} } }` });
  const unclear = await runTparam(['needs', 'ring', 'lib.hpp'], { cwd });
  expect(unclear).toMatchObject({ status: 2, stderr: expect.stringContaining('any of: a::ring, b::ring, b::a::ring') });
  const { stdout } = await runTparam(['needs', 'a::ring', 'lib.hpp', '--format', 'json'], { cwd });
  expect(JSON.parse(stdout).overloads).toHaveLength(1);
});
