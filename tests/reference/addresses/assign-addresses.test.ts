import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FIXED_PAGES, pageOf, relativeUrl } from '../../../src/model/address.ts';
import { distinctPaths } from '../../../src/reference/addresses/file-addresses.ts';
import { pageOfName } from '../../../src/model/address-spelling.ts';
import { libraryOf, symbolNamed, symbolsNamed } from '../../support/library.ts';

const urlsById = (source: string) =>
  Object.fromEntries(libraryOf(source).model.symbols.map(({ id, url }) => [id, url]));
const WINDOWS_FORBIDS = /[<>:"\\|?*\s]|[. ](\/|$)|(^|\/)(con|prn|aux|nul|com\d|lpt\d)(\.|\/|$)/i;

describe('the page of a name', () => {
  // Published links depend on these very strings.
  it('is spelled as it always was', () => {
    const names = [
      'boost::proto::deep_copy',
      'Eigen',
      'Eigen::Matrix',
      'ns::operator<<',
      'ns::operator""_km',
      'ns::aux',
      'con::x',
      'index',
      'ns::größe',
    ];
    expect(names.map((name) => pageOfName('api', name.split('::')))).toMatchInlineSnapshot(`
      [
        "api/boost/proto/deep_copy.html",
        "api/Eigen-i3tr.html",
        "api/eigen/Matrix-xyvu.html",
        "api/ns/operator-shl.html",
        "api/ns/operator-literal-_km.html",
        "api/ns/aux_-3u0y.html",
        "api/con_/x-32su.html",
        "api/index-za8i.html",
        "api/ns/gro-e-jcbx.html",
      ]
    `);
    expect(pageOfName('macros', ['LIB_ASSERT'], 'upper')).toBe('macros/LIB_ASSERT.html');
  });

  it('is legal on Windows, and its own on a disk that ignores case', () => {
    const word = fc.oneof(
      fc.constantFrom(
        'aux',
        'AUX',
        'aux_',
        'nul',
        'com1',
        'index',
        'é',
        'e',
        'operator<',
        'operator>',
        'x'.repeat(300),
        'x'.repeat(301),
      ),
      fc.stringMatching(/^[aAbB_]{1,3}$/),
    );
    const paths = fc.uniqueArray(fc.array(word, { minLength: 1, maxLength: 3 }), { selector: String, maxLength: 40 });
    const holds = (names: string[][]) => {
      const pages = [FIXED_PAGES.reference, ...names.map((path) => pageOfName('api', path))];
      expect(new Set(pages.map((page) => page.toLowerCase())).size).toBe(pages.length);
      for (const page of pages) expect(page).not.toMatch(WINDOWS_FORBIDS);
      for (const page of pages) expect(page).toMatch(/^([\w.-]{1,80}\/?)+$/);
    };
    fc.assert(fc.property(paths, holds), { seed: 1, numRuns: 200 });
  });
});

describe('symbols', () => {
  it('keep their addresses when overloads and look-alikes are added or reordered', () => {
    const before = urlsById(
      'namespace n { struct Functor { void at(int); }; void f(int); template <class T> struct s; }',
    );
    const after = urlsById(`namespace n {
      struct functor {}; void f(char); void f(int);
      struct Functor { void at(long); void at(int); struct At {}; };
      template <class T> struct s; template <> struct s<int> {};
    }`);
    expect(after).toMatchObject(before);
    expect(new Set(Object.values(after)).size).toBe(Object.keys(after).length);
  });

  it('share a page with their overloads, specializations, guides and members', () => {
    const library = libraryOf(`namespace n {
      template <class T> struct box { using type = T; struct part { int size; }; enum { none }; void get(); friend bool operator==(box, box) { return true; } };
      template <class T> struct box<T*> { using type = T; };
      template <class T> box(T) -> box<T>;
      enum class colour { red };
      void f(int); void f(char);
    }`);
    const urls = (name: string) => symbolsNamed(library, name).map(({ url }) => url);
    const tagged = (start: string) => expect.stringMatching(new RegExp(`^${start.replace('TAG', '[a-z\\d]{6}')}$`));
    expect(urls('n')).toEqual(['api/n.html']);
    expect(urls('n::box')).toEqual([
      'api/n/box.html',
      tagged('api/n/box.html#box-TAG'),
      tagged('api/n/box.html#box-TAG'),
    ]);
    expect(urls('n::box::type')).toEqual(['api/n/box.html#type', tagged('api/n/box.html#box-TAG.type')]);
    expect(urls('n::box::part::size')).toEqual(['api/n/box.html#part.size']);
    expect(library.model.symbols.find(({ name }) => name === 'none')?.url).toBe('api/n/box.html#none');
    expect(urls('n::operator==')).toEqual([tagged('api/n/box.html#operator-eq-TAG')]);
    expect(urls('n::colour::red')).toEqual(['api/n/colour.html#red']);
    expect(urls('n::f')).toEqual([tagged('api/n/f.html#f-TAG'), tagged('api/n/f.html#f-TAG')]);
  });

  it('are found under the name that users type', () => {
    const library = libraryOf('namespace n { namespace inner_ { struct extends { int x; }; } using inner_::extends; }');
    expect(symbolNamed(library, 'n::inner_::extends::x').url).toBe('api/n/extends.html#x');
  });

  it('put the type of a function object on the page of the object', () => {
    const library = libraryOf(
      'namespace n { struct sort_fn { void operator()(int) const; }; inline constexpr sort_fn sort{}; }',
    );
    expect(pageOf(symbolNamed(library, 'n::sort_fn::operator()').url)).toBe('api/n/sort.html');
  });

  it('share the entry of their arity family, however it grows', () => {
    const arities = [1, 2, 3, 4, 5].map((count) => {
      const names = Array.from({ length: count }, (_, at) => `A${at}`);
      return `template <${names.map((name) => `class ${name}`).join()}> void make(${names.join()});`;
    });
    const urls = [1, 4, 5].flatMap((count) => Object.values(urlsById(arities.slice(0, count).join('\n'))));
    expect(urls).toEqual(Array(10).fill(urls[0]));
  });
});

describe('headers, guides and groups', () => {
  const pathsOf = (...names: string[]) => [...distinctPaths(names, String).values()];

  it('keep the spelling of their authors', () => {
    expect(pathsOf('Eigen/src/Core/Matrix.h', 'lib/aux/con.hpp', 'my guide')).toEqual([
      'Eigen/src/Core/Matrix.h',
      'lib/aux_/con_.hpp',
      'my-guide',
    ]);
  });

  it('get a tag only where a disk would confuse them', () => {
    const tagged = (name: string) => expect.stringMatching(new RegExp(`^${name}-\\w{4}$`));
    expect(pathsOf('MARK.h', 'mark.h', 'index', 'Io/a.h', 'io/b.h')).toEqual([
      tagged('MARK.h'),
      'mark.h',
      tagged('index'),
      'io/a.h',
      'io/b.h',
    ]);
  });

  it('never lead out of their folder', () => {
    expect(pathsOf('../../x.h', '/y.h')).toEqual(['unnamed/unnamed/x.h', 'y.h']);
  });
});

it('makes links that a browser resolves to their target', () => {
  const url = fc
    .tuple(fc.array(fc.constantFrom('a', 'ab', 'b'), { minLength: 1, maxLength: 4 }), fc.constantFrom('', '#x'))
    .map(([path, anchor]) => `${path.join('/')}.html${anchor}`);
  const resolves = (from: string, to: string) =>
    new URL(relativeUrl(from, to), `file:///site/${from}`).href === `file:///site/${to}`;
  fc.assert(fc.property(url, url, resolves), { seed: 1 });
});
