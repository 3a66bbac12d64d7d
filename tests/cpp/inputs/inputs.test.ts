import { symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import type { Options } from '../../../src/config/options.ts';
import { SourceCache } from '../../../src/cpp/read-unit.ts';
import { temporaryFolder, writeFiles } from '../../support/command.ts';
import { readAt, wordsOf } from '../support.ts';

const namesAt = (inputs: string[], options: Partial<Options> = {}) =>
  readAt(inputs, options).unit.files.map(({ name }) => name);

describe('a folder', () => {
  const folder = temporaryFolder({
    ...Object.fromEntries(
      'a.hpp B.HPP c.h d.ipp e.tpp f.inl g.cppm h.ixx main.cpp notes.txt'.split(' ').map((name) => [name, '']),
    ),
    Dense: '// A module.\n#include "a.hpp"',
    LICENSE: 'Do as you like.',
    run: '#!/bin/sh\n#define X',
    '.git/x.hpp': '',
    'site/tparam-files.json': '{}',
    'site/index.md': '',
    'tests/t.hpp': '',
    'doc/Guide.MD': '# Guide',
    'doc/pages.dox': '',
  });

  it('gives its headers, with or without an ending, and its guides', () => {
    const { files, documents } = readAt([folder]).unit;
    expect(files.map(({ name }) => name).join(' ')).toBe(
      'B.HPP Dense a.hpp c.h d.ipp e.tpp f.inl g.cppm h.ixx tests/t.hpp',
    );
    expect(documents.map(({ name }) => name)).toEqual(['doc/Guide.MD', 'doc/pages.dox']);
  });

  it('is narrowed by patterns and excludes', () => {
    expect(
      namesAt([folder], { filePatterns: ['*.hpp', '*.cpp'], exclude: ['**/tests/**', `${folder}/B.HPP`] }),
    ).toEqual(['a.hpp', 'main.cpp']);
    expect(namesAt([folder], { filePatterns: ['*.hpp'], exclude: [`${folder}/tests`] })).toEqual(['B.HPP', 'a.hpp']);
  });

  it('gives a source file only when that is named, and no file twice', () => {
    expect(namesAt([`${folder}/main.cpp`, `${folder}/a.hpp`, `${folder}/tests/../a.hpp`])).toEqual([
      'main.cpp',
      'a.hpp',
    ]);
  });

  it('may have links that loop, dangle or lead above it', () => {
    const linked = temporaryFolder({ 'lib/real/a.hpp': '', 'beside.hpp': '', 'other/b.hpp': '' });
    const links = {
      loop: '.',
      alias: 'real',
      up: '..',
      'self.hpp': 'self.hpp',
      'gone.hpp': 'nowhere',
      more: '../other',
    };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, `${linked}/lib/${name}`);
    expect(namesAt([`${linked}/lib`])).toEqual(['real/a.hpp', 'more/b.hpp']);
  });
});

describe('input that cannot be used', () => {
  const folder = temporaryFolder({
    'docs/readme.md': '',
    'picture.png': new Uint8Array([137, 80, 0, 0, 0, 13, 73, 72]),
  });

  it.each([
    ['absent', /cannot read .*absent: no such file or folder/],
    ['docs', /found no C\+\+ headers in .*docs/],
    ['picture.png', /picture.png is not a text file/],
  ])('%s is refused', (name, message) => expect(() => readAt([`${folder}/${name}`])).toThrow(message));
});

describe('the #include name of a header', () => {
  it('follows from how the headers include each other', () => {
    const folder = temporaryFolder({ 'src/acme/geo/a.hpp': '#include <acme/geo/b.hpp>', 'src/acme/geo/b.hpp': '' });
    for (const input of ['', '/src', '/src/acme/geo']) {
      expect(namesAt([folder + input])).toEqual(['acme/geo/a.hpp', 'acme/geo/b.hpp']);
    }
  });

  it('starts below an include folder, and below a versioned folder in that', () => {
    const folder = temporaryFolder({ 'include/lib/a.hpp': '', 'include/mat3/Mat/b.hpp': '' });
    expect(namesAt([folder])).toEqual(['lib/a.hpp', 'Mat/b.hpp']);
  });

  it('starts at an include path that was given', () => {
    const folder = temporaryFolder({ 'lib/sub/a.hpp': '' });
    expect(namesAt([`${folder}/lib/sub`], { includePaths: [folder] })).toEqual(['lib/sub/a.hpp']);
  });

  it('is never that of another header', () => {
    const folder = temporaryFolder({ 'one/config.hpp': '', 'two/config.hpp': '' });
    expect(new Set(namesAt([`${folder}/one`, `${folder}/two`])).size).toBe(2);
  });
});

describe('a library in a collection', () => {
  const folder = temporaryFolder({
    'org/geo.hpp': '#include <org/geo/point.hpp>',
    'org/geo/point.hpp': '#include <org/config.hpp>\nORG_CONST int x;',
    'org/config.hpp': '#pragma once\n#define ORG_CONST constexpr\nint outside;',
  });

  it.each(['org/geo', 'org/geo.hpp'])(
    'has its folder and its umbrella, and only macros from the rest, given %s',
    (input) => {
      const { unit, diagnostics } = readAt([`${folder}/${input}`]);
      expect(unit.files.map(({ name }) => name)).toEqual(['org/geo.hpp', 'org/geo/point.hpp']);
      expect(wordsOf(unit)).toBe('constexpr int x ;');
      expect([unit.macros, diagnostics]).toEqual([[], []]);
    },
  );
});

it('a named header brings along what it gathers, and not what it only uses', () => {
  const folder = temporaryFolder({
    'geo/Core': '#include "src/point.h"\n#include "src/line.h"',
    'geo/src/point.h': '#include "scalar.h"\nstruct point;',
    'geo/src/line.h': 'struct line;',
    'geo/src/scalar.h': 'using scalar = int;',
    'geo/src/other.h': 'struct other;',
    'geo/area.h': '#include "src/line.h"\nint area();',
  });
  expect(wordsOf(readAt([`${folder}/geo/Core`]).unit)).toBe('using scalar = int ; struct point ; struct line ;');
  expect(wordsOf(readAt([`${folder}/geo/area.h`]).unit)).toBe('int area ( ) ;');
});

describe('a compilation database', () => {
  const files = { 'lib/a.hpp': '#include <dep.h>\nDEP NAME GONE LEVEL', 'third party/dep.h': '#define DEP found' };
  const readWith = (database: string) => {
    const folder = temporaryFolder({ ...files, 'build/compile_commands.json': database });
    return wordsOf(readAt([`${folder}/lib`], { compileCommands: `${folder}/build` }).unit);
  };

  it('gives include paths and definitions from commands and argument lists', () => {
    const entries = [
      { directory: '.', command: 'c++ -isystem "../third party" -DNAME=\\"x\\" -DGONE -UGONE -c /Downloads/a.cpp' },
      { directory: '.', arguments: ['cl.exe', '/D', 'LEVEL=2', '-DNAME=later'] },
    ];
    expect(readWith(JSON.stringify(entries))).toBe('found "x" GONE 2');
  });

  it.each([
    ['{', 'is not valid JSON'],
    ['{}', 'it should hold a list'],
    ['[{}]', 'entry 1 has neither'],
  ])('%s is refused', (database, message) => expect(() => readWith(database)).toThrow(message));
});

it('reads a changed file again, and keeps the others from one run to the next', () => {
  const folder = temporaryFolder({ 'a.hpp': '#include "b.hpp"\nint VALUE;', 'b.hpp': '#define VALUE one' });
  const cache = new SourceCache();
  expect(wordsOf(readAt([folder], {}, cache).unit)).toBe('int one ;');
  const kept = cache.entries.get(`${folder}/a.hpp`)!.source;
  writeFiles(folder, { 'b.hpp': '#define VALUE second' });
  expect(wordsOf(readAt([folder], {}, cache).unit)).toBe('int second ;');
  expect(cache.entries.get(`${folder}/a.hpp`)!.source).toBe(kept);
});
