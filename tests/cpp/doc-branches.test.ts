import { expect, test } from 'vitest';
import { libraryOf, symbolNamed, symbolsNamed } from '../support/library.ts';

const faultsOf = (library) => library.diagnostics.filter(({ name }) => name === 'unparsed-declaration');

test('a documentation branch that is no C++ gives way to the real one, which takes its comment', () => {
  const library = libraryOf(`
    #ifdef LIB_DOXYGEN
    /// Joins two lists.
    join :: List a -> List a -> List a;
    #else
    template <class L> L join(L a, L b);
    #endif
    #ifdef LIB_DOXYGEN
    int readable();
    #else
    long readable();
    #endif`);
  expect(symbolNamed(library, 'join')).toMatchObject({ brief: 'Joins two lists.', kind: 'function' });
  expect(symbolNamed(library, 'readable').signature).toBe('int readable()');
  expect(faultsOf(library)).toEqual([]);
  expect(library.notes.join()).toContain('1 declaration whose documentation branch is no C++');
});

test('one bad line does not cost a branch that documents more', () => {
  const library = libraryOf(`
    #ifdef LIB_DOXYGEN
    struct box {
      int size();
      int capacity();
      = nonsense;
    };
    #else
    struct box;
    #endif`);
  expect(symbolsNamed(library, 'box::size')).toHaveLength(1);
  expect(faultsOf(library)).toHaveLength(1);
});

test('where neither branch can be read, the warning names the documented one', () => {
  const library = libraryOf('#ifdef LIB_DOXYGEN\n= one;\n#else\n= two;\n#endif\n');
  expect(faultsOf(library)).toMatchObject([{ line: 2 }]);
});

const CONCEPT_MACROS = `
  #ifdef LIB_DOXYGEN
  #define LIB_EQUALS is defined as
  #else
  #define LIB_EQUALS =
  #endif
  #define LIB_CONCEPT(name, value) concept name LIB_EQUALS value
  template <class T> LIB_CONCEPT(small, sizeof(T) < 8);
  #ifdef LIB_DOXYGEN
  void only_documented();
  #endif`;

test.each([[[]], [['LIB_DOXYGEN=1']]])('macros of a branch that spoil their uses give way too, with %j', (defines) => {
  const library = libraryOf(CONCEPT_MACROS, { defines });
  expect(symbolNamed(library, 'small').kind).toBe('concept');
  expect(symbolsNamed(library, 'only_documented')).toHaveLength(1);
  expect(faultsOf(library)).toEqual([]);
});

test('a function object stays one, though a documentation branch empties the macros around its calls', () => {
  const library = libraryOf(`
    #ifndef LIB_DOXYGEN
    #define LIB_BEGIN(name) struct name##_fn {
    #define LIB_CALL(name) operator()
    #define LIB_END(name) }; inline constexpr name##_fn name{};
    #else
    #define LIB_BEGIN(name)
    #define LIB_CALL(name) name
    #define LIB_END(name)
    #endif
    LIB_BEGIN(twice)
    /// Doubles a number.
    int LIB_CALL(twice)(int number);
    LIB_END(twice)`);
  expect(symbolsNamed(library, 'twice')).toMatchObject([{ kind: 'variable', brief: 'Doubles a number.', calls: [{}] }]);
});
