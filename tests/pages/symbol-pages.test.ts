import { describe, expect, it } from 'vitest';
import { defaultOptions } from '../../src/config/options.ts';
import { anchorOf } from '../../src/model/address.ts';
import { symbolNamed, symbolsNamed } from '../support/library.ts';
import { pagesOf } from '../support/site.ts';

describe('the top of a page', () => {
  const source = `namespace n { struct key {};
    /// Finds a thing.
    /// \\tparam T What is sought.
    /// \\param where The place.
    /// \\return The thing. \\pre It exists. \\post It is marked. \\throws std::out_of_range When it does not.
    /// \\since 1.2 \\deprecated Use a map.
    template <std::integral T = int, int N = 3, class... Rest> std::vector<T> find(key where); }`;

  it('has the brief, the include line and the linked signature', async () => {
    const page = (await pagesOf({ 'my/find.hpp': source })).page('n::find');
    expect(page.one('h1').text).toBe('n::find');
    expect(page.one('.tp-brief').text).toBe('Finds a thing.');
    expect(page.one('.tp-include').text).toBe('#include <my/find.hpp>');
    expect(page.one('.tp-declaration').links).toMatchObject({
      key: 'key.html',
      'std::vector': 'https://en.cppreference.com/w/cpp/container/vector',
      source: '../../source/my/find.hpp.html#L7',
    });
    expect(page.one('.tp-breadcrumbs').links).toEqual({ Reference: '../index.html', n: '../n.html' });
  });

  it('has a table of template parameters, and a place for each part of the contract', async () => {
    const page = (await pagesOf(source)).page('n::find');
    expect(page.section('Template parameters').rows).toEqual([
      ['T', 'type', 'int', 'std::integral<T>', 'What is sought.'],
      ['N', 'int', '3', '', ''],
      ['Rest', 'type pack', '', '', ''],
    ]);
    expect(page.section('Parameters').rows).toEqual([['where', 'The place.']]);
    expect(page.section('Contract').texts('dt')).toEqual(['Returns', 'Preconditions', 'Postconditions', 'Throws']);
    expect(page.one('.warning').text).toBe('DeprecatedUse a map.');
    expect(page.text).toContain('Since 1.2');
  });

  it('links to the repository when one is configured', async () => {
    const site = { ...defaultOptions('/').site, sourceUrl: 'https://example.org/blob/{file}#L{line}' };
    const page = (await pagesOf({ 'my lib/find.hpp': source }, { site })).page('n::find');
    expect(page.one('.tp-declaration').links.source).toBe('https://example.org/blob/my%20lib/find.hpp#L7');
  });
});

describe('one page for one idea', () => {
  it('numbers overloads, and says which each comment is for', async () => {
    const { library, page } = await pagesOf(
      '/// By number.\nvoid f(int);\n/// By number.\nvoid f(long);\n/// By name.\nvoid f(char*);',
    );
    const declarations = page('f').all('.tp-declaration');
    expect(declarations.map((part) => part.attribute('id'))).toEqual(
      symbolsNamed(library, 'f').map(({ url }) => anchorOf(url)),
    );
    expect(page('f').section('Description').texts('.tp-entry')).toEqual(['(1–2)By number.', '(3)By name.']);
  });

  it('puts each comment by its overload when there are many', async () => {
    const source = Array.from({ length: 9 }, (_, n) => `/// Takes ${n}.\nvoid f(tag<${n}>);`).join('\n');
    expect((await pagesOf(source)).page('f').texts('.tp-entry')[8]).toMatch(/^void f\(tag<8>\);.*\(9\)Takes 8\.$/);
  });

  it('shows a metafunction as a table of cases', async () => {
    const { page } = await pagesOf(`template <class T> struct strip { using type = T; };
      template <class T> struct strip<T*> { using type = typename strip<T>::type; };
      template <class T> requires big<T> struct strip<T&> { using type = void; };`);
    expect(
      page('strip')
        .section('Cases')
        .rows.map((row) => row.slice(0, 2)),
    ).toEqual([
      ['strip<T*>', 'type = typename strip<T>::type'],
      ['strip<T&>requires big<T>', 'type = void'],
      ['strip<T>the primary template', 'type = T'],
    ]);
  });

  it('keeps specializations and deduction guides with their class', async () => {
    const { page } = await pagesOf(`template <class T> struct box { box(T); };
      template <> struct box<bool> { void flip(); }; box(const char*) -> box<long>;`);
    expect(page('box').section('Specializations').texts('pre')).toEqual([
      'template <> struct box<bool>;',
      'void flip();',
    ]);
    expect(page('box').section('Deduction guides').texts('pre')).toEqual(['box(const char*) -> box<long>;']);
  });

  it('shows an arity family once, with its range', async () => {
    const arity = (n: number) => Array.from({ length: n }, (_, i) => `A${i}`);
    const source = [1, 2, 3, 4]
      .map((n) => `template <${arity(n).map((a) => `class ${a}`)}> void f(${arity(n)});`)
      .join('\n');
    const declarations = (await pagesOf(source)).page('f').texts('.tp-declaration');
    expect(declarations).toEqual([expect.stringMatching(/A0, …, A3.*1 to 4 arguments/)]);
  });

  it('shows SFINAE as a constraint, with the written form a click away', async () => {
    const page = (await pagesOf('template <class T> std::enable_if_t<std::is_integral_v<T>, T> f(T);')).page('f');
    expect(page.one('.tp-declaration').one('pre').text).toBe(
      'template <class T> requires std::is_integral_v<T> T f(T);',
    );
    expect(page.one('.tp-declaration').one('details').text).toContain('std::enable_if_t<');
  });

  it('shows a function object as its calls', async () => {
    const { page } = await pagesOf(`struct sort_fn { void operator()(int) const; void operator()(int, int) const; };
      /// Sorts.\ninline constexpr sort_fn sort{};`);
    expect(page('sort').one('.tp-label').text).toBe('function object2 overloads');
    expect(
      page('sort')
        .all('.tp-declaration')
        .map((part) => part.one('pre').text),
    ).toEqual(['void sort(int);', 'void sort(int, int);']);
  });

  it('shows a hidden type as unspecified, and a name under the one that users type', async () => {
    const { page } = await pagesOf(
      'namespace n { namespace detail { struct r; } namespace adl_ { detail::r f(); } using adl_::f; }',
    );
    expect(page('n::adl_::f').one('h1').text).toBe('n::f');
    expect(page('n::adl_::f').one('.tp-declaration').one('pre').text).toBe('unspecified f();');
    expect(Object.keys(page('n').one('article').links)).toEqual(['f']);
  });

  it('shows specializations of a template from outside the library', async () => {
    const { page } = await pagesOf(
      'struct id {}; namespace std { template <> struct hash<id> { int operator()(id) const; }; }',
    );
    expect(page('std::hash').section('Specializations').texts('pre')).toContain('int operator()(id) const;');
  });
});

describe("a class's page", () => {
  const source = `struct base { /** Counts. */ int size(); };
    namespace detail { template <class D> struct mixin { void mixed(); }; }
    struct box : base, detail::mixin<box> {
      using value_type = int; box(); void open(); static box make(); int operator*();
      enum class state { shut /**< Closed. */, ajar = 2 };
      friend bool operator==(box, box) { return true; }
    protected: int guarded; };
    /// Swaps. \\relates box
    void swap(box&, box&);`;

  it('sorts members by kind, and lists those of bases', async () => {
    const page = (await pagesOf(source)).page('box');
    expect(page.texts('h2').slice(0, 8)).toEqual([
      'Member types',
      'Constructors and destructor',
      'Member functions',
      'Operators',
      'Static member functions',
      'Protected members',
      'Inherited members',
      'Friends and related functions',
    ]);
    expect(page.section('Member functions').texts('b')).toEqual(['open', 'mixed']);
    expect(page.section('Member types').rows).toEqual([
      ['shut', '', 'Closed.'],
      ['ajar', '2', ''],
    ]);
    expect(page.section('Inherited members').links.size).toMatch(/^base\.html#size/);
    expect(page.section('Friends and related functions').text).toMatch(/operator==.*swapSwaps\./);
  });

  it('has the anchor of each of its symbols', async () => {
    const { library, page } = await pagesOf(source);
    for (const name of ['box::value_type', 'box::open', 'box::state::ajar', 'operator=='])
      expect(page('box').one(`#${anchorOf(symbolNamed(library, name).url)}`).text).toContain(name.split('::').at(-1));
  });

  it("keeps the author's sections, with their text", async () => {
    const { page } = await pagesOf(
      'struct box {\n/// \\name element access\n/// None checks bounds.\n/// @{\n\nint at(int);\n/// @}\n};',
    );
    expect(page('box').section('Element access').texts('.tp-prose')).toEqual(['None checks bounds.']);
  });

  it('opens with its members at a glance when it has many', async () => {
    const members = Array.from({ length: 13 }, (_, n) => `void member_${'abcdefghijklm'[n]}();`).join('');
    expect(
      (await pagesOf(`struct big { ${members} };`)).page('big').section('Members at a glance').all('a'),
    ).toHaveLength(13);
  });
});
