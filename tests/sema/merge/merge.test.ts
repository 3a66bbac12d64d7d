import { describe, expect, it } from 'vitest';
import { declared } from '../../cpp/support.ts';
import { libraryOf, symbolNamed, symbolsNamed } from '../../support/library.ts';

const countOf = (text: string) => declared(text).names.filter((name) => /^function (.*::)?f$/.test(name)).length;

describe('one function:', () => {
  it.each([
    ['renamed parameters', 'template <class T> void f(T const& a); template <typename U> void f(const U& b) {}'],
    ["a parameter's own const, and arrays", 'void f(int const, char a[]); void f(int, char*);'],
    ['integer types', 'void f(unsigned, long int); void f(unsigned int, signed long);'],
    ['an alias', 'using index = int; void f(index); void f(int) {}'],
    ['a return type spelled anew', 'template <class T> typename r<T>::type f(T); template <class T> r_t<T> f(T) {}'],
    ['an out-of-line member', 'template <class T> struct a { void f(T); }; template <class U> void a<U>::f(U) {}'],
    ['a friend and its definition', 'struct a { friend void f(a); }; void f(a) {}'],
  ])('%s', (_, text) => expect(countOf(text)).toBe(1));
});

describe('two functions:', () => {
  it.each([
    ['const elements', 'template <class T> void f(T (&)[2]); template <class T> void f(T const (&)[2]);'],
    ['qualifiers', 'struct a { void f() &; void f() &&; };'],
    ['constraints', 'template <class T> requires a<T> void f(T); template <class T> requires b<T> void f(T) {}'],
    ['enable_if', 'template <class T> enable_if_t<a<T>> f(T); template <class T> enable_if_t<b<T>> f(T) {}'],
    ['signed and plain char', 'void f(char); void f(signed char);'],
  ])('%s', (_, text) => expect(countOf(text)).toBe(2));
});

it('tells a variable with arguments from a function by what the arguments are', () => {
  const { names } = declared('enum { one }; struct t; t a(one); t b(t);');
  expect(names.slice(2)).toEqual(['variable a', 'function b']);
});

it('gives the comment of an out-of-line definition to the overload that it defines', () => {
  const library = libraryOf('struct a {\nint f();\nint f() const;\n};\n/// Reads.\nint a::f() const {}');
  expect(symbolsNamed(library, 'a::f').map(({ brief, line }) => [brief, line])).toEqual([
    ['', 2],
    ['Reads.', 3],
  ]);
});

it('shows a class where it is defined, with the comment of its forward declaration', () => {
  expect(symbolNamed(libraryOf('/// A box.\nstruct box;\nstruct box {};'), 'box')).toMatchObject({
    brief: 'A box.',
    line: 3,
  });
});

it('keeps ids through unrelated edits', () => {
  const idOf = (text: string) =>
    symbolsNamed(libraryOf(text), 'f').find(({ signature }) => signature.includes('long'))?.id;
  expect(idOf('void f(int);\n\nvoid f(long renamed);')).toBe(idOf('void f(long size);') ?? 'missing');
});

it('names things without inline and unnamed namespaces, and hidden friends in their namespace', () => {
  const text = 'namespace n { inline namespace v1 { namespace { struct a { friend void f(a) {} }; } } }';
  expect(declared(text).names).toEqual(['class n::a', 'function n::f']);
});
