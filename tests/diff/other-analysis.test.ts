import { expect, it } from 'vitest';
import { diffModels } from '../../src/diff/diff-models.ts';
import type { Model } from '../../src/model/model.ts';
import { libraryOf } from '../support/library.ts';

/** The breaks between a model as an earlier analysis would have written it, and today's. */
function breaksAfter(before, after, age: (model: Model) => void = () => undefined) {
  const old = structuredClone(libraryOf(before).model);
  delete old.analysisVersion;
  age(old);
  return diffModels(old, libraryOf(after).model).flatMap(({ name, breaking }) => (breaking ? name : []));
}

const SUM = 'template <class T> void sum(T t) { t + t; t.done(); }';

it('takes no need that the old analysis missed for a break', () => {
  const missOperators = ({ symbols: [{ requirements }] }: Model) => {
    requirements.rows = requirements.rows.filter(({ expression }) => !expression.includes('+'));
  };
  expect(breaksAfter(SUM, SUM, missOperators)).toEqual([]);
});

it('still finds a member that a body newly names, and a changed declaration', () => {
  expect(breaksAfter(SUM, SUM.replace('t + t', 't.start()'))).toEqual(['sum']);
  expect(breaksAfter('void f(int);', 'void f(int, int);')).toEqual(['f']);
  expect(breaksAfter('struct s {};', 'struct s;')).toEqual(['s']);
});

it('takes a type that is no longer concealed for the same, also beside a real change', () => {
  const tree = 'namespace detail { using bits = unsigned; } template <detail::bits B> struct tree {};';
  const conceal = ({ symbols: [{ parts }] }: Model) => {
    parts.templateParameters[0].type = [{ text: 'unspecified', role: 'unspecified' }];
  };
  expect(breaksAfter(tree, tree, conceal)).toEqual([]);
  expect(breaksAfter(tree, tree.replace('B>', 'B = 5>'), conceal)).toEqual([]);
});

it('follows a header to the name that users write', () => {
  const old = libraryOf({ 'a.hpp': 'void a();', 'b.hpp': 'void b();', 'other.hpp': '' }).model;
  const now = libraryOf({ 'vek/a.hpp': 'void a();', 'vek/c.hpp': 'void b();', 'other.hpp': '' }).model;
  for (const header of now.headers) header.localName = header.file.replace('vek/', '');
  expect(diffModels(old, now).map(({ type, name }) => `${type} ${name}`)).toEqual(['removed b.hpp', 'added vek/c.hpp']);
});

it('pairs specializations by their written patterns', () => {
  const source = 'namespace detail { using id = int; } template <class> struct s; template <> struct s<detail::id> {};';
  const conceal = ({ symbols }: Model) => (symbols[1].parts.templateArguments = [['unspecified']]);
  expect(breaksAfter(source, source, conceal)).toEqual([]);
});

it('puts what a hidden base no longer gives down to the analysis, unless its header was edited', () => {
  const source = (member: string) => `namespace detail { struct base { ${member} }; }\nstruct s : detail::base {};`;
  expect(breaksAfter(source('void f();'), source(''))).toEqual([]);
  expect(breaksAfter(source('void f();\n'), source(''))).toEqual(['s::f']);
});

it('compares no declaration of an unmoved header when the analyses took different branches', () => {
  const skip = (model: Model) => (model.skipsDocBranches = true);
  expect(breaksAfter('void f(int);\nvoid g();', 'int f;\nvoid g();', skip)).toEqual([]);
  expect(breaksAfter('void f(int);\nvoid g();', 'void g();', skip)).toEqual(['f']);
});

it('takes what is now read as excluded for still there', () => {
  const source = (mark: string) => `namespace n { ${mark} struct s { void f(); }; void g(); }`;
  expect(breaksAfter(source(''), source('/** \\internal */'))).toEqual([]);
  expect(diffModels(libraryOf(source('')).model, libraryOf(source('/** \\internal */')).model)).toHaveLength(1);
});

it("leaves out an older standard's variant of a class, and takes that for no break", () => {
  const headers = (test: string) => ({
    'lib.hpp': `#pragma once\n#if ${test}\n#include "preprocessed_slot.hpp"\n#endif\ntemplate <class... T> struct slot {};`,
    'preprocessed_slot.hpp': '#pragma once\n#define LIB_MOST 9\ntemplate <class A> void bind1(A);',
  });
  expect(
    libraryOf(headers('0'))
      .model.symbols.map(({ name }) => name)
      .sort(),
  ).toEqual(['LIB_MOST', 'slot']);
  expect(breaksAfter(headers('1'), headers('0'))).toEqual([]);
});
