import { expect, test } from 'vitest';
import { plainText } from '../../../src/model/code.ts';
import { libraryOf } from '../../support/library.ts';
import { pagesOf } from '../../support/site.ts';

const twice = (role: string, body: string) =>
  ['a', 'b'].map((name) => `template <class ${role}> void ${name}_${role}(${role}& x) { ${body} }`).join('\n');

const modelsOf = (source: string) =>
  libraryOf(source).model.concepts.map(({ name, models }) => [name, models.map(({ type }) => plainText(type))]);

test('names that are one idea share a page, and the other address leads to it', () => {
  const source = [
    twice('Seq', 'x.at(1);'),
    twice('Sequence', 'x.at(1);'),
    twice('SequenceT', 'x.at(2);'),
    twice('Sec', 'x.tick();'),
  ];
  const { concepts, redirects } = libraryOf(source.join('\n')).model;
  expect(concepts.map(({ name, constrains }) => [name, constrains.length])).toEqual([
    ['Sequence', 6],
    ['Sec', 2],
  ]);
  expect(redirects).toEqual([
    { from: 'concepts/SequenceT.html', to: 'concepts/Sequence.html' },
    { from: 'concepts/Seq.html', to: 'concepts/Sequence.html' },
  ]);
});

test('a name with nothing to say has no page, and leaves a redirect', () => {
  const { concepts, redirects } = libraryOf(twice('Key', 'Key copy = x;')).model;
  expect(concepts).toEqual([]);
  expect(redirects?.map(({ from }) => from)).toEqual(['concepts/Key.html', 'concepts/index.html']);
});

test('one that is a standard requirement says so', async () => {
  const { page } = await pagesOf(twice('Cursor', 'while (x != x) *--x;'));
  expect(page('concepts/Cursor.html').section('What can I pass?').links.BidirectionalIterator).toMatch(/named_req/);
});

const LIBRARY = `${twice('Node', 'x.left(); typename Node::tag t;')}
  template <class Node> void rare(Node& x) { x.left(); x.dump(); }
  namespace detail { struct links { void left(); }; }
  /// A leaf.
  template <class T> struct leaf : detail::links { using tag = T; leaf(T); };
  template <class T> leaf<T> make_leaf(T);
  template <class T> struct leaf_of { using type = leaf<T>; };
  struct half { void left(); };
  class closed { void left(); using tag = int; };`;

test("leads with the library's types that have the members, and how one gets them", async () => {
  const { page } = await pagesOf(LIBRARY);
  const node = page('concepts/Node.html');
  expect(node.texts('h2').slice(0, 4).join()).toMatch(/^What can I pass.*all of them.*most often.*some of them/);
  expect(node.section('What can I pass?').rows).toEqual([
    ['leafA leaf.', 'its constructors, make_leaf, leaf_of<…>::type', 'its members, untested'],
  ]);
});

test('members count for a stated concept only where it asks for nothing else', () => {
  expect(
    modelsOf(`template <class T> concept sink = requires(T& t) { t.put(1); t.flush(); };
      template <class T> concept small = sink<T> && (sizeof(T) < 4);
      template <class T> concept shown = requires(T t) { t.put(1); show(t); };
      struct file { void put(int); void flush(); };`),
  ).toEqual([
    ['sink', ['file']],
    ['small', []],
    ['shown', []],
  ]);
});

test('a trait that a group documents keeps its page where classes without a comment are hidden', () => {
  const source = `/// \\defgroup concepts Concepts
    /// \\defgroup functor Functor
    /// \\ingroup concepts
    /// What can be mapped over.

    namespace lib { template <class T> struct Functor; template <class T> struct other; }`;
  const { model } = libraryOf(source, { hideUndocumented: { classes: true, members: true } });
  expect(model.concepts.map(({ name, form }) => [name, form])).toEqual([['lib::Functor', 'trait']]);
  expect(model.symbols.map(({ name }) => name)).not.toContain('other');
});
