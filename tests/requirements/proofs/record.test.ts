import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defaultOptions, type Options } from '../../../src/config/options.ts';
import { extractLibrary } from '../../../src/pipeline/extract.ts';
import { codeOf } from '../../../src/requirements/proofs/digests.ts';
import { temporaryFolder, writeFiles } from '../../support/command.ts';
import { recordingReporter, symbolNamed } from '../../support/library.ts';
import { complaintsAbout } from '../archetypes/compile.ts';

const HEADERS = {
  'include/copy.hpp':
    '#ifndef LIB_DOXYGEN_INVOKED\n#include "../parts/real.hpp"\n#endif\ntemplate <class T> void copy(T& t) { real(t); }',
  'parts/real.hpp': 'template <class T> void real(T& t) { T other(t); }',
  'include/same.hpp': 'template <class T> bool same(T& t) { return t == t; }',
};

async function build(root: string, proofs: Partial<Options['proofs']> = {}, more: Partial<Options> = {}) {
  const { reporter, notes } = recordingReporter();
  const options = { ...defaultOptions(root), inputs: [join(root, 'include')], ...more };
  Object.assign(options.proofs, proofs);
  const library = await extractLibrary(options, reporter);
  const provedOf = (name: string) => {
    const { verifiedBy, list, whyUnproved } = symbolNamed(library, name).needs ?? {};
    return verifiedBy ? list!.map((need) => need.name).join() : whyUnproved;
  };
  const archetypeOf = (name: string) => symbolNamed(library, name).requirements?.archetype;
  return { provedOf, archetypeOf, notes: notes.join('\n') };
}

test('shows recorded answers while their code is unchanged, and proves again only what a change touches', async () => {
  const root = temporaryFolder(HEADERS);
  expect((await build(root, { enabled: true })).notes).toMatch(/2 of 2 .*\(0 up to date\)/);
  const record = readFileSync(join(root, 'tparam.proofs.json'), 'utf8');
  expect(record).not.toContain(root);

  // Another checkout, with other comments and line ends.
  const commented = `/// Compares.\r\n${HEADERS['include/same.hpp']} // itself\r\n`;
  const moved = temporaryFolder({ ...HEADERS, 'include/same.hpp': commented, 'tparam.proofs.json': record });
  const plain = await build(moved);
  expect([plain.provedOf('copy'), plain.provedOf('same')]).toEqual(['CopyConstructible', 'EqualityComparable']);
  expect((await build(moved, {}, { defines: ['FAST'] })).provedOf('same')).toBeUndefined();

  writeFiles(moved, { 'parts/real.hpp': 'template <class T> void real(T& t) { t = t; }' });
  const stale = await build(moved);
  expect([stale.provedOf('copy'), stale.provedOf('same')]).toEqual([undefined, 'EqualityComparable']);
  expect(stale.notes).toContain('1 recorded proof left out');

  const again = await build(moved, { enabled: true });
  expect([again.provedOf('copy'), again.notes]).toEqual(['CopyAssignable', expect.stringContaining('(1 up to date)')]);
});

test('a faulty header or a missing dependency costs only its own templates', async () => {
  const root = temporaryFolder({
    'include/a.hpp': 'int a = nothing;\ntemplate <class T> void broken(T&) {}',
    'include/b.hpp': '#include <absent/thing.hpp>\ntemplate <class T> void lacking(T&) {}',
    'include/all.hpp': '#define COPY(x) T copy(x)\n#include "part.hpp"\n#undef COPY',
    'include/part.hpp': '#pragma once\ntemplate <class T> void part(T& t) { COPY(t); }',
    'include/c.hpp': 'struct twin {};\ntemplate <class T> void one(T&) { T(); }',
    'include/d.hpp': 'struct twin {};\ntemplate <class T> void other(T&) { T(); }',
  });
  const { provedOf } = await build(root, { enabled: true });
  expect(provedOf('broken')).toMatch(/do not compile: .*nothing.* \(a\.hpp:1\)/);
  expect(provedOf('part')).toBe('CopyConstructible');
  expect(provedOf('lacking')).toContain('does not find absent/thing.hpp');
  expect([provedOf('one'), provedOf('other')]).toEqual(['DefaultConstructible', 'DefaultConstructible']);
  expect(readFileSync(join(root, 'tparam.proofs.json'), 'utf8')).not.toContain('lacking');
});

test('records nothing of what the budget cut off', async () => {
  const root = temporaryFolder(HEADERS);
  const { provedOf } = await build(root, { enabled: true, budgetSeconds: 0.001 });
  expect([provedOf('same'), existsSync(join(root, 'tparam.proofs.json'))]).toEqual(['the time budget ran out', false]);
});

test.runIf(process.platform === 'linux')('tries again what a limit stopped, once the limit is raised', async () => {
  const root = temporaryFolder({ 'include/same.hpp': HEADERS['include/same.hpp'] });
  expect((await build(root, { enabled: true, memoryMegabytes: 20 })).provedOf('same')).toMatch(/^the compiler /);
  expect((await build(root, { enabled: true })).provedOf('same')).toBe('EqualityComparable');
});

test.each([
  ['{ "formatVersion": 1, "resu', /delete it and run with --prove/],
  ['{ "formatVersion": 1, "results": { "f": { "file": 1 } } }', /results\.f\.file is not what tparam writes/],
  ['{ "formatVersion": 2, "results": {} }', /format version 2.*update tparam/],
])('refuses the record %s, and leaves it alone', async (text, message) => {
  const root = temporaryFolder({ ...HEADERS, 'tparam.proofs.json': text });
  await expect(build(root, { enabled: true })).rejects.toThrow(message);
  expect(readFileSync(join(root, 'tparam.proofs.json'), 'utf8')).toBe(text);
});

test('what looks like a comment inside a literal is code', () => {
  const literal = (word: string) => fc.constantFrom(`"// ${word}"`, `"\\" /* ${word} */"`, `R"x(" // ${word})x"`);
  const before = fc.constantFrom('', "1'000 + ", `'"' + `, '/* " */ ');
  fc.assert(
    fc.property(before, literal('a'), (start, text) => {
      expect(codeOf(`${start}${text}; // gone`).endsWith(`${text};`)).toBe(true);
    }),
    { seed: 1 },
  );
});

test("what a proof has replaced in a class does not stay behind as a member's own need", async () => {
  const root = temporaryFolder({
    'include/lib.hpp': `template <class T> constexpr bool is_number = false;
      template <> constexpr bool is_number<int> = true;
      template <class T> struct holder {
        static_assert(is_number<T>);
        using sum = decltype(T() + T());
        void never(T& kept) { kept.only_here(); }
      };`,
  });
  const { reporter } = recordingReporter();
  const options = { ...defaultOptions(root), inputs: [join(root, 'include')] };
  const readOf = async () => {
    const { list } = symbolNamed(await extractLibrary(options, reporter), 'holder::never').needs;
    return list.filter(({ evidence }) => evidence === 'inferred').map(({ name }) => name);
  };
  expect(await readOf()).toEqual(expect.arrayContaining(['DefaultConstructible', 'kept.only_here()']));
  options.proofs.enabled = true;
  expect(await readOf()).toEqual(['kept.only_here()']);
});

test('records the archetype that a proof leads to, in place of what reading wrote', async () => {
  const root = temporaryFolder({
    'include/lib.hpp': `template <class T> void hidden(T& t) { struct s { void g(T& u) { T c(u); } }; s().g(t); t.go(); }
      template <class T> struct box { T held; void run() { held.state(); } template <class U> void take(U& u) { u.go(); } };
      template <class T> struct torn { void a(T& t) { static_assert(sizeof(T) == 77); t.go(); } };`,
  });
  await build(root, { enabled: true });
  const { archetypeOf } = await build(root);
  expect(archetypeOf('hidden')).toEqual({
    text: expect.stringMatching(/struct T : minimal \{\n {2}T\(const T&\);\n {2}void go\(\);\n\};/),
    verifiedBy: expect.stringContaining('++'),
  });
  expect(complaintsAbout(archetypeOf('box').text, 'g++', join(root, 'include'))).toBe('');
  expect(archetypeOf('box').text).toContain('void state();');
  expect(archetypeOf('box::take')).toEqual({ text: expect.stringContaining('void go();') });
  expect(archetypeOf('torn')).toBeUndefined();
});
