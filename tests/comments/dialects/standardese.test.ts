import { expect, test } from 'vitest';
import { libraryOf, symbolNamed, symbolsNamed } from '../../support/library.ts';
import { parsed, shown } from '../../support/prose.ts';

const STANDARDESE = { usesStandardese: () => true };

test.each([
  ['\\effects Sets it. Fully.\n\\requires A value.', 'Sets it.', '<p>Fully.</p><par Requires><p>A value.</p></par>'],
  [
    'A flag.\n\\effects Sets it. \\notes Fast.',
    'A flag.',
    '<par Effects><p>Sets it.</p></par><note><p>Fast.</p></note>',
  ],
  ['A.\n\\notes One.\n\nTwo.\n\\end\nAfter.', 'A.', '<note><p>One.</p><p>Two.</p></note><p>After.</p>'],
  ['A.\n\\throws Anything that `T` throws.', 'A.', '<par Throws><p>Anything that <code>T</code> throws.</p></par>'],
  ['A.\n\\base B The base.\n\\base C \\exclude', 'A.', '<par Base class B><p>The base.</p></par>'],
  ['A. \\synopsis template\n\\<class T\\>\\nvoid f();\n\\notes B.', 'A.', '<note><p>B.</p></note>'],
  [
    'See [*f<T>](), [std::move]() and [x](<> "g").',
    'See [<code>f<T></code>](?f<T>), <code>std::move</code> and [x](?g).',
    '',
  ],
  ['Pass [x]() { return 1; } to operator[]().', 'Pass [x]() { return 1; } to operator[]().', ''],
])('%j', (text, brief, details) => {
  expect(parsed(text, STANDARDESE)).toMatchObject({ brief, details, faults: [] });
});

test('a section may list keys, and name what is thrown', () => {
  const { comment } = parsed(
    'A.\n\\returns 0 - Fine.\n1 - Not.\n\\see [f] -\n[g] - Other.\n\\throws `error` if so.',
    STANDARDESE,
  );
  expect(shown(comment.returns)).toBe('<p>0 - Fine.</p><p>1 - Not.</p>');
  expect(shown(comment.see[0])).toBe('<p>[<code>f</code>](?f)</p><p>[<code>g</code>](?g) – Other.</p>');
  expect(comment.throws).toMatchObject([{ name: 'error' }]);
});

test("without a sign of standardese, \\throws and \\group are Doxygen's", () => {
  const library = libraryOf('/// Does it.\n/// \\throws overflow when full\nvoid f();');
  expect(symbolNamed(library, 'f').comment.throws).toMatchObject([{ name: 'overflow' }]);
});

const library = libraryOf(`namespace type_safe {
/// \\module types
/// Stronger types.

/// A flag, unlike [ts::mask]() and [ts::flag::first]().
/// \\module types
struct flag {
  /// \\effects Sets it. \\param 1 \\exclude
  /// \\group set \\unique_name *first
  /// \\output_section Modifiers
  template <class T, class = void> void set(T value);
  /// \\group set
  void set();
  /// \\exclude
  void hook();
  /// \\returns Its value. \\exclude return
  auto get() -> decltype(1 + 1);
  /// \\synopsis_return bool
  int test();
};
/// \\module types
/// A mask.
struct mask {};
/// \\exclude target
using word = unsigned;
}
/// \\entity type_safe
/// \\unique_name ts
`);
const symbol = (name) => symbolNamed(library, `type_safe::${name}`);

test('a module is a topic, with the comment that stands alone', () => {
  expect(library.diagnostics).toEqual([]);
  expect(library.model.groups).toMatchObject([
    { id: 'types', title: 'Types', comment: { brief: ['Stronger types.'] } },
  ]);
  expect(symbol('flag').groups).toEqual(['types']);
  expect(symbol('mask')).toMatchObject({ groups: ['types'], brief: 'A mask.' });
});

test('a group shares its first comment, and a section lasts', () => {
  const overloads = symbolsNamed(library, 'type_safe::flag::set');
  expect(overloads).toMatchObject(Array(2).fill({ brief: 'Sets it.', section: 'Modifiers' }));
  expect(overloads[0].comment.parameters).toBeUndefined();
});

test('\\exclude hides a declaration, or only the part that it names', () => {
  expect(symbolsNamed(library, 'type_safe::flag::hook')).toEqual([]);
  expect(['flag::get', 'flag::test', 'word'].map((name) => symbol(name).signature)).toEqual([
    'unspecified get()',
    'bool test()',
    'using word = unspecified',
  ]);
});

test('the page that an excluded declaration once had leads to its namespace', () => {
  const { model } = libraryOf(`
    namespace ts {
      /// \\exclude
      void hook();
      /// \\exclude
      struct helper { int member; };
      /// \\exclude
      namespace platform { void call(); }
      /// Stays.
      void shown();
      namespace detail {
        /// \\exclude
        void never();
      }
    }
    /// \\exclude
    #define TS_TRY try`);
  expect(model.redirects).toEqual(
    expect.arrayContaining([
      { from: 'api/ts/hook.html', to: 'api/ts.html' },
      { from: 'api/ts/helper.html', to: 'api/ts.html' },
      { from: 'api/ts/platform.html', to: 'api/ts.html' },
      { from: 'api/ts/platform/call.html', to: 'api/ts.html' },
      { from: 'macros/TS_TRY.html', to: 'index.html' },
    ]),
  );
  expect(model.redirects).toHaveLength(5);
});

test('links follow unique names', () => {
  expect(shown(symbol('flag').comment.brief)).toMatch(
    /mask<\/code>\]\(symbol \S*type_safe::mask\).*symbol \S*type_safe::flag::set/,
  );
});
