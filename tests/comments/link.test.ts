import { describe, expect, test } from 'vitest';
import { walkProse } from '../../src/model/prose.ts';
import { libraryOf, symbolNamed, symbolsNamed } from '../support/library.ts';
import { shown } from '../support/prose.ts';

function withComment(text) {
  return libraryOf({
    'lib/core.hpp': `#define LIB_MAX 3
      /** \\defgroup tools The tools\n Tools.\n\n \\anchor spot Here. */
      namespace lib {
      struct Table { int size(); int size(int); bool operator<(Table); };
      struct list {}; struct RowView {}; void sort(); void fold_left(); int first;
      namespace detail { struct secret_part {}; }
      namespace a { struct twin {}; struct lone {}; } namespace b { struct twin {}; }
      /** Brief.\n\n${text} */
      template <class Item> void subject(int first);
      }`,
    'intro.md': '# Start here\n## Set up {#setup}',
  });
}

const linked = (text) =>
  shown(symbolNamed(withComment(text), 'lib::subject').comment.details).replace(/<\/?p>|symbol lib::/g, '');

describe('names in prose', () => {
  test.each([
    ['sort() and Table::size.', '[sort()](sort) and [Table::size](Table::size).'],
    ['#list, ::lib::sort, Table#size', '[list](list), [::lib::sort](sort), [Table::size](Table::size)'],
    ['RowView, fold_left, LIB_MAX', '[RowView](RowView), [fold_left](fold_left), [LIB_MAX](symbol macro:LIB_MAX)'],
    ['Table it in a Table', 'Table it in a [Table](Table)'],
    ['Table::operator<(Table)', '[Table::operator<(Table)](Table::operator<)'],
    ['in core.hpp or `<lib/core.hpp>`', 'in [core.hpp](header lib/core.hpp) or <code><lib/core.hpp></code>'],
    [
      '`list<int>`, `sort(a, b)`, `a::lone`',
      '[<code>list<int></code>](list), [<code>sort(a, b)</code>](sort), [<code>a::lone</code>](a::lone)',
    ],
    ['`sort` twice: `sort`', '[<code>sort</code>](sort) twice: <code>sort</code>'],
  ])('%j', (text, expected) => expect(linked(text)).toBe(expected));

  test.each(['sort the list first', 'a list(s) of #42 and #unknown, std::sort', 'detail::secret_part'])(
    '%j has no link',
    (text) => expect(linked(text)).toBe(text),
  );

  test.each(['%RowView \\#list', '`first`, `Item`, `subject`, `twin`, `int`, `sort + 1`', '\\p list'])(
    'nor has %j',
    (text) => expect(linked(text)).not.toContain(']('),
  );

  test('every name of a \\see list is linked', () => {
    const { comment } = symbolNamed(
      withComment('\\see list, class Table, lone and tools, the manual.'),
      'lib::subject',
    );
    expect(shown(comment.see[0]).replaceAll('symbol lib::', '')).toBe(
      '<p>[list](list), class [Table](Table), [lone](a::lone) and [tools](group tools), the manual.</p>',
    );
  });
});

describe('references', () => {
  test.each([
    ['\\ref list', '[<code>list</code>](list)'],
    ['\\ref lone "it"', '[it](a::lone)'],
    ['\\link Table::size the size\\endlink', '[the size](Table::size)'],
    ['\\ref tools', '[The tools](group tools)'],
    ['\\ref spot', '[spot](group tools#spot)'],
    ['\\ref setup, \\ref intro.md', '[Set up](guide intro.md#setup), [Start here](guide intro.md)'],
    ['\\ref core.hpp', '[core.hpp](header lib/core.hpp)'],
    [
      '[a](#list) [b](@ref sort) [c](lib::list) [d](../intro.md#setup)',
      '[a](list) [b](sort) [c](list) [d](guide intro.md#setup)',
    ],
  ])('%j', (text, expected) => {
    expect(linked(text)).toBe(expected);
    expect(withComment(text).diagnostics).toEqual([]);
  });

  test('parameters pick the overload', () => {
    const library = withComment('\\ref Table::size(int)');
    const [link] = symbolNamed(library, 'lib::subject').comment.details[0].children;
    expect(link.target.id).toBe(symbolsNamed(library, 'lib::Table::size')[1].id);
  });

  test('those that are broken or ambiguous are reported at their line', () => {
    const { diagnostics } = withComment(
      '\\ref gone\n\\ref twin\n\\ref detail::secret_part\n[a](../intro.md#nope) [b](no/such.md)',
    );
    expect(diagnostics.map(({ line, name, message }) => `${line} ${name}: ${message}`)).toEqual([
      '13 broken-reference: nothing is named "gone"',
      '14 ambiguous-reference: "twin" may mean lib::a::twin, lib::b::twin; the link leads to the first',
      '15 broken-reference: "detail::secret_part" is internal, and has no page',
      '16 broken-reference: ../intro.md has no section #nope',
      '16 broken-reference: the link to no/such.md leads to no page or file',
    ]);
  });
});

test('headings of symbols that share a page have distinct ids', () => {
  const library = libraryOf(
    '/// A.\n/// ### Example\n/// \\anchor here\nvoid f(int);\n/// \\copydoc f(int)\nvoid f(char);',
  );
  const ids = [];
  for (const { comment } of library.model.symbols) walkProse(comment.details, (node) => node.id && ids.push(node.id));
  expect(ids).toEqual([expect.stringMatching(/^example-/), 'here', expect.stringMatching(/^example-/)]);
  expect(ids[0]).not.toBe(ids[2]);
});
