import { describe, expect, test } from 'vitest';
import { defaultOptions } from '../../src/config/options.ts';
import { libraryOf, symbolNamed, symbolsNamed } from '../support/library.ts';
import { shown } from '../support/prose.ts';

const withComments = (comments) => ({ comments: { ...defaultOptions('/project').comments, ...comments } });
const briefs = (library, name) => symbolsNamed(library, name).map(({ brief }) => brief);
const names = (library) => library.model.symbols.map(({ qualifiedName }) => qualifiedName);
const messages = (library) => library.diagnostics.map(({ line, name, message }) => `${line} ${name}: ${message}`);

describe('comments beside a declaration', () => {
  test('those of a declaration and its definition merge, under the names that the page shows', () => {
    const library = libraryOf(`struct a {
      /// Moves. Fast.
      void go(int to);
    };
    /// Moves. Never far.
    /// \\param where the goal
    inline void a::go(int where) {}`);
    const { comment } = symbolNamed(library, 'a::go');
    expect([shown(comment.brief), shown(comment.details)]).toEqual(['Moves.', '<p>Fast.</p><p>Never far.</p>']);
    expect(comment.parameters.map(({ name }) => name)).toEqual(['to']);
  });

  test('a licence is dropped, and a distant comment does not give the brief', () => {
    const library = libraryOf('/*! Copyright 2020 A. */\n/// Helpers.\n\n\n\n/// Near.\nint a;');
    expect(symbolNamed(library, 'a').brief).toBe('Near.');
    expect(shown(symbolNamed(library, 'a').comment.details)).toBe('<p>Helpers.</p>');
  });

  test('trailing comments describe parameters', () => {
    const { comment } = symbolNamed(
      libraryOf('template <class T ///< the type\n> void f(int a, ///< [in] the first\n int b /**< the second */);'),
      'f',
    );
    expect(comment.templateParameters).toMatchObject([{ name: 'T' }]);
    expect(comment.parameters.map(({ name, direction, text }) => [name, direction, shown(text)])).toEqual([
      ['a', 'in', '<p>the first</p>'],
      ['b', undefined, '<p>the second</p>'],
    ]);
  });

  test('a repeated comment has the place of each use', () => {
    const library = libraryOf(
      '/// *Same*.\nint a;\n/// *Same*.\nint b;\n/// ```\n/// x\n/// ```\nint c;\n/// ```\n/// x\n/// ```\nint d;',
    );
    expect(['a', 'b'].map((name) => symbolNamed(library, name).comment.place.line)).toEqual([1, 3]);
    expect(['c', 'd'].map((name) => symbolNamed(library, name).comment.details[0].place.line)).toEqual([6, 10]);
  });

  test('an unknown command is reported once, with a count', () => {
    const library = libraryOf('/// A \\odd one.\nint a;\n/// A \\odd one.\nint b;\n/// @odd\nint c;');
    expect(messages(library)).toEqual([
      '1 unknown-command: unknown command \\odd (3 uses); define it in comments.aliases',
    ]);
  });
});

describe('comments that stand apart', () => {
  test('each structural command finds its target, from a header or a .dox file', () => {
    const library = libraryOf({
      'lib.hpp': `#define M(x) x
        namespace n {
        /// \\class c
        /// Class.
        /** \\struct s<int> Special. */
        int other;
        class c { public: int v; typedef int t; };
        template <class T> struct s {};
        template <> struct s<int> {};
        enum e { one };
        template <class T> concept k = true;
        }`,
      'more.dox': `/** \\namespace n\n Space. */ /** \\def M(x)\n Macro. */ /** \\var int n::c::v\n Variable. */
        /** \\typedef c::t\n Alias.\n \\enum n::e\n Enum.\n \\var n::one\n One. */ /// \\concept n::k\n/// Concept.`,
    });
    const found = ['n', 'M', 'n::c', 'n::c::v', 'n::c::t', 'n::e', 'n::e::one', 'n::k', 'n::other', 'n::s'];
    expect(found.map((name) => briefs(library, name).join('|'))).toEqual([
      'Space.',
      'Macro.',
      'Class.',
      'Variable.',
      'Alias.',
      'Enum.',
      'One.',
      'Concept.',
      '',
      '|Special.',
    ]);
    expect(messages(library)).toEqual([]);
  });

  test('\\fn picks an overload by its parameters and its const', () => {
    const library = libraryOf(`template <class T> struct v {
        int at(int i); int at(int i) const; int at(const char* key, int n = 0); bool operator<(v) const;
      };
      /** \\fn int v::at(int) const\n Const. */
      /** \\fn template <class T> int v<T>::at(char const *name,
                int count = 0)\n By key. */
      /** \\fn v::at(int index)\n Plain. */
      /** \\fn bool v::operator<(v) const\n Less. */`);
    expect(briefs(library, 'v::at')).toEqual(['Plain.', 'Const.', 'By key.']);
    expect(briefs(library, 'v::operator<')).toEqual(['Less.']);
  });

  test('one that names nothing is reported', () => {
    const library = libraryOf('/// \\fn gone()\n/// Gone.\n\nint a;');
    expect(briefs(library, 'a')).toEqual(['']);
    expect(messages(library)).toEqual(['1 unmatched-comment: found no single function "gone()"']);
  });

  test('a \\concept with no declaration becomes a guide', () => {
    const { model } = libraryOf('/// \\concept Ring\n/// Adds and multiplies.\n\n/// Squares a `Ring`.\nint square();');
    expect(model.guides).toMatchObject([{ title: 'Ring', concept: 'Ring' }]);
    expect(shown(model.guides[0].body)).toBe('<p>Adds and multiplies.</p>');
    expect(shown(model.symbols[0].comment.brief)).toBe('Squares a [<code>Ring</code>](guide concept-Ring).');
  });

  test('\\file describes the header that it names, or its own when the name is stale', () => {
    const { model } = libraryOf({
      'a.hpp': '/// \\file\n/// First.\nint a;\n/** \\file c.hpp\n Third. */',
      'b.hpp': '/// \\file a.hpp\n/// Second.\nint b;',
      'c.hpp': 'int c;',
    });
    expect(model.headers.map(({ file, brief }) => `${file} ${brief}`).sort()).toEqual([
      'a.hpp First.',
      'b.hpp Second.',
      'c.hpp Third.',
    ]);
    expect(model.symbols.map(({ brief }) => brief)).toEqual(['', '', '']);
  });
});

describe('groups and sections', () => {
  const grouped = libraryOf(`/** \\defgroup all All things\n Everything. */
    /** \\addtogroup all\n More. @{ */
    namespace n {
    struct a { int member; };
    /// \\defgroup part A part
    /// @{
    /// The b.
    int b;
    /// @}
    /// \\ingroup part other
    int c;
    #define D
    }
    /** @} */
    int e;`);

  test('members join the innermost open group, or those that they name', () => {
    const groups = ['n', 'n::a', 'n::a::member', 'n::b', 'n::c', 'D', 'e'].map(
      (name) => symbolNamed(grouped, name).groups,
    );
    expect(groups).toEqual([undefined, ['all'], undefined, ['part'], ['part', 'other'], ['all'], undefined]);
    expect(briefs(grouped, 'n::b')).toEqual(['The b.']);
  });

  test('groups nest, gather their comments, and are made when only used', () => {
    const { groups } = grouped.model;
    expect(groups.map(({ id, title, parents }) => [id, title, parents])).toEqual([
      ['all', 'All things', []],
      ['part', 'A part', ['all']],
      ['other', 'Other', []],
    ]);
    expect(shown(groups[0].comment.brief) + shown(groups[0].comment.details)).toBe('Everything.<p>More.</p>');
    expect(messages(grouped)).toEqual([expect.stringContaining('no \\defgroup defines the group "other"')]);
  });

  test('groups that contain each other form no loop', () => {
    const { model } = libraryOf('/** \\defgroup a A\n\\ingroup b */ /** \\defgroup b B\n\\ingroup a */ int x;');
    expect(model.groups.map(({ parents }) => parents)).toEqual([['b'], []]);
  });

  const SECTIONS = `struct s {
      /// \\name Access
      /// Not about a, nor d().

      ///@{
      /// Gets.
      int a(); int b();
      ///@}
      int c();
      /// \\name Rest
      int d();
    };
    int e();`;

  test('\\name gives a section, up to its brace or the end of its class', () => {
    const library = libraryOf(SECTIONS);
    expect(library.model.symbols.map(({ section }) => section ?? '')).toEqual(['', 'Access', 'Access', '', 'Rest', '']);
    expect(library.model.symbols.map(({ brief }) => brief)).toEqual(['', 'Gets.', '', '', '', '']);
  });

  test('the text under \\name belongs to the section', () => {
    expect(shown(symbolNamed(libraryOf(SECTIONS), 's::b').sectionText)).toBe(
      '<p>Not about a, nor [d()](symbol s::d).</p>',
    );
  });

  test('with distributeGroupDoc, members of a section share a comment', () => {
    const library = libraryOf(SECTIONS, withComments({ distributeGroupDoc: true }));
    expect(library.model.symbols.map(({ brief }) => brief)).toEqual(['', 'Gets.', 'Gets.', '', '', '']);
  });
});

test('\\relates and \\headerfile', () => {
  const library = libraryOf({
    'x/all.hpp': '#include "x/impl.hpp"',
    'x/impl.hpp': `namespace n {
      /// \\headerfile all.hpp
      struct a {};
      /// \\class b impl.hpp <x/b>
      struct b {};
      /// \\relates a
      /// \\relatesalso n::b
      void f();
    }`,
  });
  expect(['n::a', 'n::b'].map((name) => symbolNamed(library, name).include)).toEqual(['x/all.hpp', 'x/b']);
  expect(symbolNamed(library, 'n::f').relatedTo).toEqual(['n::a', 'n::b']);
});

describe('what is internal', () => {
  const SOURCE = `/// \\cond
    namespace n { struct later; int a; }
    #define A
    /// \\cond SHOWN
    int nested;
    /// \\endcond
    /// \\endcond
    #define B
    namespace n { struct later {}; }
    /** \\cond SHOWN */ int b; /** \\endcond */ int c;
    /// \\internal Helper.
    int d;
    /// \\private
    int e;
    /// Public. \\internal Notes.
    int f;
    /// \\internal
    namespace n { int g; }`;

  test('is left out', () => {
    expect(names(libraryOf(SOURCE)).sort()).toEqual(['B', 'c', 'f', 'n', 'n::g', 'n::later']);
  });

  test('but for enabled sections', () => {
    const listed = names(libraryOf(SOURCE, withComments({ enabledSections: ['SHOWN'] })));
    expect([listed.includes('b'), listed.includes('nested')]).toEqual([true, false]);
  });

  test('or when asked for', () => {
    expect(symbolNamed(libraryOf(SOURCE, { internal: true }), 'd')).toMatchObject({ brief: 'Helper.', internal: true });
  });

  test('a \\cond ends with its file', () => {
    expect(
      names(libraryOf({ 'a.hpp': '/// \\cond\nint a;\n#include "b.hpp"', 'b.hpp': '#pragma once\nint b;' })),
    ).toEqual(['b']);
  });
});
