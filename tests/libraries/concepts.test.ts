import { expect, test } from 'vitest';
import { conceptNamed, conceptText } from '../support/concepts.ts';
import { libraryAt, symbolNamed } from '../support/library.ts';

const constrained = (library, page) => page.constrains.map((id) => library.entityById.get(id).symbol.qualifiedName);

test('range-v3: a concept that macros make, through its helper', () => {
  const library = libraryAt(['/usr/include/range/v3']);
  const page = conceptNamed(library, 'ranges::forward_range');
  expect(conceptText(page)).toMatchObject({
    refines: ['input_range<T>'],
    variables: ['T& t'],
    rows: [
      'forward_iterator<iterator_t<T>>',
      'input_iterator<iterator_t<T>> from input_range<T>',
      'ranges::begin(t) from range<T>',
      'ranges::end(t) from range<T>',
    ],
  });
  expect(constrained(library, page)).toContain('ranges::adjacent_find');
});

test('libstdc++: a standard concept with all that it inherits', () => {
  const library = libraryAt(
    ['iterator', 'concepts', 'bits/iterator_concepts.h'].map((name) => `/usr/include/c++/12/${name}`),
  );
  const { refines, rows } = conceptText(conceptNamed(library, 'std::random_access_iterator'));
  expect(refines).toEqual([
    'bidirectional_iterator<_Iter>',
    'totally_ordered<_Iter>',
    'sized_sentinel_for<_Iter, _Iter>',
  ]);
  expect(rows).toEqual(
    expect.arrayContaining([
      '__j[__n] -> same_as<iter_reference_t<_Iter>>',
      '--__i -> same_as<_Iter&> from bidirectional_iterator<_Iter>',
      '++__i -> same_as<_Iter&> from weakly_incrementable<_Iter>',
    ]),
  );
});

test('Hana: a trait with a group, and a lambda as a function', () => {
  const library = libraryAt(['/usr/include/boost/hana']);
  const page = conceptNamed(library, 'boost::hana::Functor');
  expect(conceptText(page)).toMatchObject({
    rows: ['transform or adjust_if'],
    models: ['lazy', 'optional', 'tuple'].map((name) => `hana::${name} by documentation`),
  });
  expect(page.requirements[0].alternatives[0][0].note).toBe('Provide it by specializing transform_impl.');
  expect(constrained(library, page)).toContain('boost::hana::replace_if');
  expect(conceptText(conceptNamed(library, 'boost::hana::Monad')).refines).toEqual(['Functor', 'Applicative']);
  const { calls, include } = symbolNamed(library, 'boost::hana::transform');
  expect([calls[0].signature.parameters.map(({ name }) => name), include]).toEqual([
    ['xs', 'f'],
    'boost/hana/transform.hpp',
  ]);
});

test('ConceptCheck: a checking class', () => {
  const library = libraryAt(['/usr/include/boost/concept_check.hpp']);
  const { refines, rows } = conceptText(conceptNamed(library, 'boost::ForwardIterator'));
  expect(refines).toEqual(['InputIterator<TT>']);
  expect(rows).toEqual(
    expect.arrayContaining([
      'typename InputIterator<TT>::reference r = *i',
      'i++ from InputIterator<TT>',
      'a == b -> convertible to bool from EqualityComparable<TT>',
    ]),
  );
  expect(conceptText(conceptNamed(library, 'boost::SignedInteger')).models).toContain('long by specialization');
});

test('Proto: a page for `Expr`, and a name that `using` brings out', () => {
  const library = libraryAt(['/usr/include/boost/proto']);
  const page = conceptNamed(library, 'Expr');
  expect(conceptText(page).rows).toContain('typename Expr::proto_tag');
  expect(constrained(library, page)).toContain('boost::proto::tag_of');
  expect(symbolNamed(library, 'boost::proto::exprns_::extends').displayName).toBe('boost::proto::extends');
});
