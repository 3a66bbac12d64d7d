import { describe, expect, test } from 'vitest';
import { conceptNamed, conceptText } from '../../support/concepts.ts';
import { libraryOf } from '../../support/library.ts';

const constrained = (library, name) =>
  conceptNamed(library, name).constrains.map((id) => library.entityById.get(id).name);

describe('a C++20 concept', () => {
  const library = libraryOf(`
    template <class S> concept source = requires(S& s) {
      // The kind of item.
      typename S::item;
      { s.next() } noexcept -> std::convertible_to<int>; // Takes one.
    };
    template <class T> concept rewinds_ = requires(const T& s) { s.position(); requires sizeof(T) > 1; };
    template <class T> concept tape = source<T> && std::movable<T> && rewinds_<T> && source<typename T::spare>;
    template <class T> concept input = tape<T> || (std::integral<T> && sizeof(T) == 1);
    struct reel;
    static_assert(tape<reel> && !source<int>, "");
    template <tape T> void play(T);
    template <class T> requires source<T> void drain(T);
    void peek(source auto& s);
    template <class T> void probe(T) { if constexpr (source<T>) {} }`);

  test('has a row for each requirement, with the comment beside it', () => {
    const page = conceptNamed(library, 'source');
    expect(conceptText(page).rows).toEqual(['typename S::item', 's.next() noexcept -> std::convertible_to<int>']);
    expect(page.requirements.map(({ note, line }) => [note, line])).toEqual([
      ['The kind of item.', 4],
      ['Takes one.', 5],
    ]);
  });

  test('takes in helpers, and inherits rows under its own parameter, with clashing variables renamed', () => {
    expect(conceptText(conceptNamed(library, 'tape'))).toMatchObject({
      refines: ['source<T>', 'std::movable<T>'],
      variables: ['const T& s', 'T& s2'],
      rows: [
        'std::movable<T>',
        's.position()',
        'sizeof(T) > 1',
        'source<typename T::spare>',
        'typename T::item from source<T>',
        's2.next() noexcept -> std::convertible_to<int> from source<T>',
      ],
    });
    expect(library.model.concepts.map(({ name }) => name)).not.toContain('rewinds_');
  });

  test('keeps alternatives as alternatives, which refine nothing', () => {
    expect(conceptText(conceptNamed(library, 'input'))).toMatchObject({
      rows: ['tape<T> or std::integral<T> and sizeof(T) == 1'],
      refines: [],
    });
  });

  test('has the asserted types as models, also of what it refines', () => {
    expect(['tape', 'source', 'input'].map((name) => conceptText(conceptNamed(library, name)).models)).toEqual([
      ['reel by static_assert'],
      ['reel by static_assert'],
      [],
    ]);
  });

  test('lists the templates that it constrains, and not those that only ask', () => {
    expect([constrained(library, 'tape'), constrained(library, 'source')]).toEqual([['play'], ['drain', 'peek']]);
  });

  test('that names itself ends', () => {
    expect(
      conceptText(conceptNamed(libraryOf('template <class T> concept loop = loop<T> && loop<T*> && T::ok;'), 'loop'))
        .rows,
    ).toContain('T::ok');
  });
});

test('a checking class states its statements, and refines its bases', () => {
  const library = libraryOf(`
    template <class X> struct Readable {
      typedef typename X::item item;
      void constraints() { item i = x.read(); ignore_unused(i); check_bool(x.done()); }
      X x;
    };
    template <class T> struct Seekable : Readable<T> {
      void constraints() { t.seek(0); /* from the start */
        function_requires<Readable<typename T::cursor> >(); }
      T t;
    };
    template <class F> void scan(F f) { function_requires<Seekable<F> >(); }`);
  const page = conceptNamed(library, 'Seekable');
  expect(conceptText(page)).toMatchObject({
    refines: ['Readable<T>'],
    rows: [
      't.seek(0)',
      'Readable<typename T::cursor>',
      'typename T::item from Readable<T>',
      'item i = x.read() from Readable<T>',
      'x.done() -> convertible to bool from Readable<T>',
    ],
  });
  expect([page.form, page.requirements[0].note, constrained(library, 'Seekable')]).toEqual([
    'checking-class',
    'from the start',
    ['scan'],
  ]);
});

test('a trait with a group of its name is read from its sections', () => {
  const library = libraryOf(`
    namespace lib {
    /** \\defgroup sized Sized
     * Has a size.
     * ## Minimal complete definition
     * \`size\` */
    /** \\defgroup walkable Walkable
     * Can be walked.
     * ## Minimal complete definition
     * \`front\` and (\`drop\` or \`tail\`)
     * ## Refined concept
     * 1. \`Sized\` (free model)
     * ## Concrete models
     * \`chain\` */
    /// A trait.
    template <class> struct Sized;
    template <class> struct Walkable;
    struct chain; struct ring;
    template <> struct Walkable<ring> : std::true_type {};
    void size(), front(), drop(), tail();
    /// \\ingroup walkable
    template <class X> void walk(X);
    }`);
  expect(conceptText(conceptNamed(library, 'lib::Walkable'))).toMatchObject({
    rows: ['front', 'drop or tail', 'size from Sized'],
    refines: ['Sized'],
    models: ['chain by documentation', 'ring by specialization'],
  });
  expect(constrained(library, 'lib::Walkable')).toEqual(['walk']);
});

test('a guide states a concept in a table, and constrains the parameters of its name', () => {
  const library = libraryOf({
    'clock.md':
      '---\nconcept: Clock\n---\n# Clock\n\nTells the time. Always.\n\n| Expression | Return type | Meaning |\n|-|-|-|\n| `c.now()` | `long` | Ticks so far |\n',
    'lib.hpp':
      'template <class Clock> long stamp(Clock c) { return c.now(); } template <class Clock> long again(Clock c) { return c.now(); }',
  });
  const [page, ...others] = library.model.concepts;
  expect([page.form, page.brief, page.requirements[0].note, others]).toEqual([
    'prose',
    'Tells the time.',
    'Ticks so far',
    [],
  ]);
  expect([conceptText(page).rows, constrained(library, 'Clock')]).toEqual([['c.now() -> long'], ['stamp', 'again']]);
});

test('templates that share a meaningful parameter name get a page, with what only some need set apart', () => {
  const library = libraryOf(`
    template <class Shape> void draw(const Shape& shape) { shape.outline(); shape.colour(); }
    template <class Shape2> void trace(const Shape2& s) { s.outline(); }
    template <class T> void one(T t) { t.go(); }
    template <class T> void two(T t) { t.go(); }`);
  expect(library.model.concepts.map(({ name, form }) => [name, form])).toEqual([['Shape', 'synthesized']]);
  const { requirements } = conceptNamed(library, 'Shape');
  expect(requirements.map(({ code, neededBy, inferred }) => [code[0], neededBy?.length, inferred])).toEqual([
    ['shape.outline()', undefined, true],
    ['shape.colour()', 1, true],
  ]);
});
