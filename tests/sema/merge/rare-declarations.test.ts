import { describe, expect, test } from 'vitest';
import { libraryOf, symbolNamed, symbolsNamed } from '../../support/library.ts';

const signaturesIn = (source, options = {}) =>
  libraryOf(source, options)
    .model.symbols.filter(({ kind }) => kind !== 'namespace')
    .map(({ signature }) => signature);
const namesIn = (source, options = {}) =>
  libraryOf(source, options).model.symbols.map(({ qualifiedName }) => qualifiedName);

test.each([
  ['void f(int a[2][3]);', 'void f(int (*b)[3]);'],
  ['void f(const int[]);', 'void f(int const* p);'],
  ['void f(int[2][3]);', 'void f(int (*)[3]);'],
  ['void f(void(int));', 'void f(void (*const each)(int));'],
  ['void f(void (*table[4])(int));', 'void f(void (**)(int));'],
  ['void f(char* const names[]);', 'void f(char* const* const);'],
])('%s is redeclared by %s', (first, second) => {
  expect(symbolsNamed(libraryOf(first + second), 'f')).toHaveLength(1);
});

test.each([
  ['void f(int a[2][3]);', 'void f(int a[2][4]);'],
  ['void f(int (&a)[2]);', 'void f(int* a);'],
  ['void f(char* names[]);', 'void f(char* const names[]);'],
])('%s is overloaded by %s', (first, second) => {
  expect(symbolsNamed(libraryOf(first + second), 'f')).toHaveLength(2);
});

test('each kind of member can be specialized for one class, apart from the general one', () => {
  const library = libraryOf(`
    template <class T> struct box {
      /// General.
      static const int width;
      struct lid;
      template <class U> void put(U);
    private:
      void check();
    };
    /// Special.
    template <> const int box<char>::width = 1;
    template <> struct box<char>::lid { int hinge; };
    template <> template <class U> void box<char>::put(U);
    template <> template <class U> void box<char>::put(U) {}
    template <> void box<char>::check();
    template <> struct box<void> { void own(); };
    inline void box<void>::own() {}`);
  const of = (name) => symbolsNamed(library, `box::${name}`).map(({ signature }) => signature);
  expect(symbolsNamed(library, 'box::width').map(({ brief }) => brief)).toEqual(['General.', 'Special.']);
  expect(of('width')[1]).toBe('template <> const int box<char>::width = 1');
  expect(of('lid')).toEqual(['struct lid', 'template <> struct box<char>::lid']);
  expect(of('put')).toHaveLength(2);
  expect(of('check')).toEqual([]);
  expect(of('own')).toEqual(['void own()']);
});

test('a structured binding shows each name in its place', () => {
  expect(signaturesIn('inline const auto& [low, high] = bounds();')).toEqual([
    'inline const auto& [low, high] = bounds()',
    'inline const auto& [low, high] = bounds()',
  ]);
});

test('each variable of an unnamed type has its fields', () => {
  expect(namesIn('struct s { union { struct { int x; } a, b; int raw; }; };')).toEqual([
    's',
    's::a',
    's::a::x',
    's::b',
    's::b::x',
    's::raw',
  ]);
});

test('contracts are read after any other part of a declaration', () => {
  const library = libraryOf(`
    struct pre {};
    template <class T> auto half(T n) noexcept -> pre requires true pre(n > 0) post [[likely]] (r : r < n) { return {}; }
    auto next(int n) -> int post(n < 9);`);
  expect(library.diagnostics).toEqual([]);
  expect(symbolNamed(library, 'half').contracts).toEqual([
    { kind: 'pre', condition: 'n > 0' },
    { kind: 'post', result: 'r', condition: 'r < n' },
  ]);
  expect(symbolNamed(library, 'next').signature).toBe('auto next(int n) -> int');
});

test("CUDA's qualifiers outlive the empty macros that stand in for them", () => {
  const source = '#define __device__\n#define BOTH __host__ __device__\nBOTH __forceinline__ int f();';
  expect(signaturesIn(source)).toContain('__host__ __device__ int f()');
  expect(signaturesIn('__global__ void __launch_bounds__(256) g();')).toEqual(['__global__ void g()']);
});

test('friend types, however many, declare nothing', () => {
  const library = libraryOf('template <class... Ts> struct k { friend Ts...; friend typename Ts::a..., box<int>; };');
  expect(library.diagnostics).toEqual([]);
  expect(library.model.symbols).toHaveLength(1);
});

describe('using', () => {
  test('a class lists what only a using-declaration tells', () => {
    const source = `
      struct known { void seen(); };
      template <class B, class... Fs> struct d : known, B, Fs... {
        using known::seen;
        using B::B;
        using typename B::size_type, B::size;
        using Fs::operator()...;
      private:
        using B::secret;
      };`;
    expect(signaturesIn(source).slice(3)).toEqual([
      'using B::B',
      'using typename B::size_type',
      'using B::size',
      'using Fs::operator()...',
    ]);
  });

  test('a namespace lists its aliases of public namespaces, and what it borrows only with a comment', () => {
    const source = `
      namespace lib {
        namespace text { int trim(); }
        namespace detail { int cut(); }
        namespace txt = text;
        namespace d = detail;
        namespace fs = std::filesystem;
        using std::size_t;
        /// The standard's own.
        using std::optional;
      }`;
    expect(signaturesIn(source)).toEqual(['int trim()', 'namespace txt = text', 'using std::optional']);
  });
});

describe('modules', () => {
  const files = {
    'shapes.hpp': '#pragma once\nint included();',
    'geo.cppm': `module;
      #include "shapes.hpp"
      export module geo.core:area;
      #define GEO_PI 3
      export template <class T> struct box;
      template <class T> struct box { friend int size(box) { return 0; } };
      template <> struct box<int> {};
      export { int in_block(); namespace inner { int nested(); } }
      namespace local { struct base { int given(); }; }
      export struct whole : local::base {};
      int unexported();`,
    'rest.cppm': 'module geo.core;\nint helper();',
  };

  test('only what is exported is listed, under the module that users import', () => {
    const { symbols } = libraryOf(files).model;
    const listed = symbols.map(({ qualifiedName, module = '' }) => `${qualifiedName} ${module}`.trim());
    const exported = ['box', 'box', 'size', 'in_block', 'inner::nested', 'whole'].map((name) => `${name} geo.core`);
    expect(listed.filter((line) => !line.startsWith('whole::')).sort()).toEqual(
      [...exported, 'included', 'inner'].sort(),
    );
    expect(symbols.map(({ qualifiedName }) => qualifiedName)).toContain('whole::given');
  });

  test('the pages that the rest once had lead to what is listed', () => {
    expect(libraryOf(files).model.redirects).toEqual(
      expect.arrayContaining(
        ['api/unexported.html', 'api/local.html', 'api/local/base.html'].map((from) => ({ from, to: 'index.html' })),
      ),
    );
  });

  test('the rest is listed with the internals', () => {
    expect(namesIn(files, { internal: true })).toEqual(expect.arrayContaining(['unexported', 'helper']));
  });
});
