import { describe, expect, test } from 'vitest';
import { arrowsOf, entriesOf, symbolDiagrams } from '../../support/diagrams.ts';
import { libraryOf } from '../../support/library.ts';

const diagrams = (source, name) => symbolDiagrams(libraryOf(source), name);
const arrows = (source, name) => diagrams(source, name).map(arrowsOf);

describe('a class', () => {
  test('shows its ancestors and its derived classes, and a diamond once', () => {
    const source =
      'struct a {}; struct b : virtual a {}; struct c : virtual a {}; struct d : b, private c {}; struct e : d {};';
    expect(arrows(source, 'd')).toEqual([
      ['b -> a: virtual', 'c -> a: virtual', 'd -> b', 'd -> c: private', 'e -> d'],
    ]);
  });

  test('marks CRTP, also when a hidden base hands the class on', () => {
    const source = `template <class D> struct facade {};
      namespace detail { template <class D> struct mixin : facade<D> {}; }
      struct direct : facade<direct> {}; struct indirect : detail::mixin<indirect> {}; struct other : facade<int> {};`;
    expect(arrows(source, 'facade')).toEqual([
      ['direct -> facade: CRTP', 'indirect -> facade: CRTP', 'other -> facade'],
    ]);
    expect(entriesOf(diagrams(source, 'indirect')[0]).at(-1).remark).toBe('CRTP, through detail::mixin');
  });

  test('shows a dependent base as uncertain, with each class that it may be', () => {
    const source = `struct dense {}; struct sparse {};
      namespace detail { template <class T> struct pick { using type = dense; }; template <class T> struct pick<T*> { using type = sparse; }; }
      template <class T, class Policy> struct grid : detail::pick<T>::type, Policy {};`;
    expect(arrows(source, 'grid')).toEqual([['grid ..> Policy', 'grid ..> dense', 'grid ..> sparse']]);
  });

  test("does not take a hidden base's primary template for the truth", () => {
    const source = `struct yes {}; struct no {};
      namespace detail { template <class T> struct test : no {}; template <class T> struct test<T*> : yes {}; }
      template <class T> struct is_pointer : detail::test<T> {};`;
    expect(arrows(source, 'is_pointer')).toEqual([['is_pointer ..> no', 'is_pointer ..> yes']]);
  });

  test('has no diagram for a lone base from outside', () => {
    expect(diagrams('struct fault : std::exception {};', 'fault')).toEqual([]);
  });
});

describe('a template', () => {
  const source = `template <int N> struct number {};
    template <int N> struct factorial { using type = number<N * factorial<N - 1>::value>; };
    namespace detail {
      template <class L> struct sum_of { using type = number<0>; };
      template <class L> struct sum_of<L*> : sum_of<L> {};
    }
    template <class L> using sum = typename detail::sum_of<L>::type;
    template <class T> struct box { box<T> copy(box<int>) const; static number<1> make(); };`;

  test('shows what is built on it, through hidden helpers too', () => {
    expect(arrows(source, 'number')).toEqual([['box -> number', 'factorial -> number', 'sum -> number']]);
  });

  test('is marked as recursive when it, or the helper that does its work, instantiates itself', () => {
    expect(arrows(source, 'factorial')).toEqual([['factorial (recursive) -> number']]);
    expect(arrows(source, 'sum')).toEqual([['sum (recursive) -> number']]);
    expect(arrows(source, 'box')).toEqual([['box -> number']]);
  });
});

describe('a function', () => {
  test('shows its callers and callees, with a dependent call dashed', () => {
    const source = `struct pen { void stroke(); }; void flush();
      template <class T> void draw(T tool) { tool.stroke(); flush(); } void paint() { draw(pen()); }`;
    expect(arrows(source, 'draw')).toEqual([['draw -> flush', 'draw ..> pen::stroke', 'paint -> draw']]);
  });

  test('tells recursion from a call of another overload', () => {
    expect(arrows('int f(int n) { return f(n - 1); }', 'f')).toEqual([['f -> f: recursive']]);
    expect(arrows('int f(int, int); int f(int n) { return f(n, 0); }', 'f')).toEqual([]);
  });

  test('folds by namespace', () => {
    const callers = (space) =>
      `namespace ${space} { ${Array.from({ length: 20 }, (_, n) => `void f${n}() { log(); }`).join('')} }`;
    const [diagram] = diagrams(`void log(); ${callers('a')} ${callers('b')}`, 'log');
    expect(diagram.nodes.filter(({ role }) => role === 'folded').map(({ label }) => label)).toEqual([
      '10 more in a',
      '20 functions in b',
    ]);
    expect(entriesOf(diagram).filter(({ url }) => url)).toHaveLength(40);
  });
});
