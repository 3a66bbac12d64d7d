import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { withTodaysNames } from '../../src/check/baseline.ts';
import { temporaryFolder } from '../support/command.ts';
import { libraryAt, libraryOf, symbolNamed } from '../support/library.ts';
import { planFor } from '../support/site.ts';

const includeOf = (library, name: string) => symbolNamed(library, name).include ?? symbolNamed(library, name).file;

function repository(files: Record<string, string>, input = 'vek', options = {}) {
  const root = temporaryFolder(files);
  return libraryAt([join(root, input)], { root, ...options });
}

const VEK = {
  'vek/length.hpp': '#pragma once\n#include "extra/dot.hpp"\ndouble length();',
  'vek/extra/dot.hpp': '#pragma once\ndouble dot();',
};
const USED = { ...VEK, 'tests/unit/a.cpp': '#include <vek/length.hpp>' };

describe('the folder from which headers are named', () => {
  const cmake = (text: string) => ({ 'CMakeLists.txt': `project(vek)\n${text}` });
  it.each([
    ['a test', USED],
    ['an example', { 'examples/a.cc': '#  include "vek/length.hpp"' }],
    ['the README', { 'README.md': '```cpp\n#include <vek/length.hpp>\n```' }],
    ['a target', cmake('target_include_directories(v INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)')],
    ['a target with both folders', cmake('target_include_directories(v PUBLIC vek .)')],
    ['an installed folder', cmake('install(DIRECTORY vek DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})')],
  ])('is shown by %s', (_, files) => {
    expect(includeOf(repository({ ...VEK, ...files }), 'dot')).toBe('vek/extra/dot.hpp');
  });

  it.each([
    ['nothing', {}],
    ['a relative path', { 'test/a.cpp': '#include "../vek/length.hpp"' }],
    ['a bare name from a subfolder', { 'test/a.cpp': '#include "dot.hpp"' }],
    ['a private folder of a target', cmake('target_include_directories(v PRIVATE .)')],
  ])('is not changed by %s', (_, files) => {
    expect(includeOf(repository({ ...VEK, ...files }), 'dot')).toBe('extra/dot.hpp');
  });

  it('may lie below the input', () => {
    const files = { 'lib/vek/dot.hpp': 'double dot();', 'test/a.cpp': '#include <vek/dot.hpp>' };
    expect(includeOf(repository(files, '.'), 'dot')).toBe('vek/dot.hpp');
  });
});

describe('a header that gains a prefix', () => {
  it('keeps its addresses and its place in a baseline', () => {
    const { model } = repository(USED);
    expect(model.redirects).toEqual(
      expect.arrayContaining([
        { from: 'headers/length.hpp.html', to: 'headers/vek/length.hpp.html' },
        { from: 'source/extra/dot.hpp.html', to: 'source/vek/extra/dot.hpp.html' },
      ]),
    );
    const faults = ['length.hpp', 'vek/length.hpp'].map((file) => ({ file, name: '', message: '', count: 1 }));
    expect(withTodaysNames(faults, model.headers).map(({ file }) => file)).toEqual(Array(2).fill('vek/length.hpp'));
  });

  it.each(['main/{file}', 'main/vek/{file}'])('is found in the repository by %s', (ending) => {
    const library = repository(USED);
    library.options.site.sourceUrl = `https://example.org/${ending}`;
    const page = planFor(library).page('headers/vek/length.hpp.html');
    expect(JSON.stringify(page)).toContain('"https://example.org/main/vek/length.hpp"');
  });
});

describe('an umbrella header', () => {
  const PARTS = {
    'vek/vek.hpp': '#include <vek/a.hpp>\n#include <vek/b.hpp>',
    'vek/a.hpp': '#pragma once\nvoid a();',
    'vek/b.hpp': '#pragma once\nvoid b();',
    'vek/c.hpp': '#pragma once\nvoid c();',
  };
  const includesWith = (...programs: string[]) => {
    const tests = programs.map((names, at) => [
      `test/${at}.cpp`,
      names.replace(/\w+ ?/g, (name) => `#include <vek/${name.trim()}.hpp>\n`),
    ]);
    const library = repository({ ...PARTS, ...Object.fromEntries(tests) });
    return ['a', 'b', 'c'].map((name) => includeOf(library, name).slice(4, -4)).join(' ');
  };
  it('stands for its parts where programs go through it', () => expect(includesWith('vek', 'vek a')).toBe('vek vek c'));
  it('leaves a part that is used alone', () => expect(includesWith('vek', 'vek', 'a')).toBe('a vek c'));
  it('does not where programs name the parts', () => expect(includesWith('vek', 'a', 'c')).toBe('a b c'));
});

it.each([
  ['a pragma', '// IWYU pragma: private, include "all.hpp"', 'all.hpp'],
  ['a pragma that names no header of the library', '// IWYU pragma: private, include <gone.hpp>', 'near.hpp'],
  ['an error', '#ifndef NEAR\n#error "Do not include this file directly"\n#endif', 'near.hpp'],
])('follows %s in a private header', (_, mark, include) => {
  const library = libraryOf({
    'all.hpp': '#include "near.hpp"',
    'near.hpp': '#define NEAR\n#include "part.hpp"',
    'part.hpp': `${mark}\nvoid f();`,
  });
  expect(includeOf(library, 'f')).toBe(include);
});

describe('a header of forward declarations', () => {
  const header = (text: string, ...includes: string[]) =>
    `#pragma once\n${includes.map((name) => `#include "${name}.hpp"\n`).join('')}${text}`;
  const library = libraryOf({
    'fwd.hpp': header(`template <class> struct box; template <class> struct view; struct lid;
      using crate = box<int>; typedef crate chest; using jar = box<lid>; using handle = box<int>*;
      using tin_box = box<char>; template <class T> void open(T);`),
    'box.hpp': header('template <class> struct box {}; template <class T> void open(T) {}', 'fwd'),
    'view.hpp': header('template <class T> struct view<T*> {};', 'fwd'),
    'lid.hpp': header('struct lid {};', 'box'),
    'tin.hpp': header('', 'box'),
  });
  it.each(
    Object.entries({
      crate: 'box',
      chest: 'box',
      open: 'box',
      view: 'view',
      jar: 'lid',
      tin_box: 'tin',
      handle: 'fwd',
    }),
  )('gives %s the header %s', (name, include) => expect(includeOf(library, name)).toBe(`${include}.hpp`));
});

it('names the header in which a part that includes nothing has all that it needs', () => {
  const library = libraryOf({
    'lib.hpp': '#include "config.hpp"\n#include "parts.hpp"',
    'parts.hpp': '#include "typed.hpp"\n#include "marked.hpp"\n#include "free.hpp"',
    'config.hpp': '#define API inline\nstruct size {};',
    'typed.hpp': '/*\n#include <typed.hpp>\n*/ void typed(size);',
    'marked.hpp': '#include <vector>\nAPI void marked();',
    'free.hpp': '#ifndef API\n#define API\n#endif\nAPI void free();',
  });
  expect(['typed', 'marked', 'free'].map((name) => includeOf(library, name))).toEqual([
    'lib.hpp',
    'lib.hpp',
    'free.hpp',
  ]);
});

it('names a header that programs use for a private one that many others include', () => {
  const parts = [...'abcde'].map((name) => [`vek/${name}.hpp`, `#include "detail/base.hpp"\nvoid ${name}();`]);
  const files = { ...Object.fromEntries(parts), 'vek/detail/base.hpp': '#pragma once\nvoid base();' };
  expect(includeOf(repository({ ...files, 'test/c.cpp': '#include <vek/c.hpp>' }), 'base')).toBe('vek/c.hpp');
});

it('names no header that puts the symbol into another namespace', () => {
  const entry = (namespace: string, part: string) =>
    `#pragma once\n#ifndef VEK_NAMESPACE\n#define VEK_NAMESPACE ${namespace}\n#endif\n#include "${part}"`;
  const library = repository({
    'vek/compat.hpp': entry('compat', 'vek.hpp'),
    'vek/vek.hpp': entry('vek', 'detail/dot.hpp'),
    'vek/detail/dot.hpp': '#pragma once\nnamespace VEK_NAMESPACE { double dot(); }',
    'test/a.cpp': '#include <vek/vek.hpp>',
  });
  expect(includeOf(library, 'compat::dot')).toBe('vek/compat.hpp');
});
