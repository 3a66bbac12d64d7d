import { describe, expect, test } from 'vitest';
import { plainText } from '../../../src/model/code.ts';
import { layOutSignature } from '../../../src/model/signature-layout.ts';
import { libraryOf, symbolNamed, symbolsNamed } from '../../support/library.ts';

const shown = (source, name = 'f') => symbolsNamed(libraryOf(source), name).at(-1).signature;

describe('spacing', () => {
  test.each([
    ['int  * f ( const char * * names , int & n ) ;', 'int* f(const char** names, int& n)'],
    [
      'template<class...Ts> auto f( Ts && ... ts )->list< list < Ts > ... >;',
      'template <class... Ts> auto f(Ts&&... ts) -> list<list<Ts>...>',
    ],
    ['template <int N, bool B = N < 4> void f(int (&a)[N]);', 'template <int N, bool B = N < 4> void f(int (&a)[N])'],
    [
      'template <class... Ts> requires (ok<Ts>&& ...) void f();',
      'template <class... Ts> requires (ok<Ts> && ...) void f()',
    ],
    [
      'template <class T> concept f = requires(T && t) { t.go(); };',
      'template <class T> concept f = requires(T&& t) { t.go(); }',
    ],
    ['int (cell::*f)(int) const;', 'int (cell::*f)(int) const'],
    ['typedef void (*f)(int);', 'using f = void (*)(int)'],
    ['const static unsigned f = 3;', 'static const unsigned f = 3'],
    ['[[nodiscard]] inline constexpr int f() noexcept;', '[[nodiscard]] constexpr int f() noexcept'],
  ])('%s', (source, expected) => expect(shown(source)).toBe(expected));
});

describe('SFINAE reads as a constraint', () => {
  test.each([
    [
      'a return type',
      'template <class T> typename std::enable_if<big<T>::value, T>::type f(T);',
      'template <class T> requires big<T>::value T f(T)',
    ],
    [
      'a trailing return type',
      'template <class T> auto f(T) -> std::enable_if_t<big_v<T>>;',
      'template <class T> requires big_v<T> auto f(T) -> void',
    ],
    [
      'a value parameter',
      'template <class T, std::enable_if_t<big_v<T>, int> = 0> void f(T);',
      'template <class T> requires big_v<T> void f(T)',
    ],
    [
      'a type parameter',
      'template <class T, class = std::enable_if_t<(a_v<T> || b_v<T>)>, class = std::enable_if_t<c_v<T>>> void f(T);',
      'template <class T> requires (a_v<T> || b_v<T>) && c_v<T> void f(T)',
    ],
    [
      'a function parameter',
      'template <class T> void f(T t, typename boost::enable_if<big<T>>::type* = 0);',
      'template <class T> requires big<T>::value void f(T t)',
    ],
    [
      'disable_if',
      'template <class T> typename boost::disable_if_c<sizeof(T) == 1, T>::type const& f(T);',
      'template <class T> requires !(sizeof(T) == 1) T const& f(T)',
    ],
    [
      'a lazy result',
      'template <class T> typename boost::lazy_enable_if<big<T>, grow<T>>::type f(T);',
      'template <class T> requires big<T>::value typename grow<T>::type f(T)',
    ],
    [
      'an alias',
      'template <class U, class R = void> using if_big = std::enable_if_t<big_v<U>, R>; template <class T> if_big<T*, int> f(T);',
      'template <class T> requires big_v<T*> int f(T)',
    ],
    [
      'an alias that negates',
      'template <bool B> using unless = std::enable_if_t<!B>; template <class T> unless<a_v<T> && b_v<T>> f(T);',
      'template <class T> requires !(a_v<T> && b_v<T>) void f(T)',
    ],
    [
      'a macro',
      '#define NEEDS(...) std::enable_if_t<(__VA_ARGS__), int> = 0\ntemplate <class T, NEEDS(big_v<T>)> void f(T);',
      'template <class T> requires big_v<T> void f(T)',
    ],
    [
      'a class of its own',
      'template <bool, class> struct only {}; template <class R> struct only<true, R> { using type = R; }; template <class T> typename only<big_v<T>, T>::type f(T);',
      'template <class T> requires big_v<T> T f(T)',
    ],
    [
      'void_t',
      'template <class, class = void> struct f; template <class T> struct f<T, std::void_t<typename T::key, decltype(T::make())>> {};',
      'template <class T> requires requires { typename T::key; T::make(); } struct f<T>',
    ],
    [
      'a flag',
      'template <bool> struct when; template <class, class = void> struct f; template <class T> struct f<T, when<big_v<T>>> {};',
      'template <class T> requires big_v<T> struct f<T>',
    ],
  ])('in %s', (_, source, expected) => expect(shown(source)).toBe(expected));

  test('the declaration as written is kept', () => {
    const written = 'template <class T> std::enable_if_t<big_v<T>> f(T)';
    expect(plainText(layOutSignature(['f'], symbolNamed(libraryOf(`${written};`), 'f').asWritten))).toBe(written);
  });

  test('a choice between two types is none', () => {
    const source =
      'template <bool, class A, class B> struct pick { using type = A; }; template <class A, class B> struct pick<false, A, B> { using type = B; };';
    expect(shown(`${source} template <class T> typename pick<big_v<T>, T, int>::type f(T);`)).toContain(
      'pick<big_v<T>, T, int>::type',
    );
  });
});

describe('hidden types', () => {
  const hidden =
    'namespace detail { template <class> struct box { using type = int; }; struct tag {}; template <class> concept fits = true; }';

  test('read as unspecified, with their arguments and members', () => {
    expect(shown(`${hidden} template <class T> typename detail::box<T>::type const& f(list<detail::tag>);`)).toBe(
      'template <class T> unspecified const& f(list<unspecified>)',
    );
  });

  test('show the enumerators that users reach only through an alias', () => {
    expect(shown('namespace detail { enum class mode { on, off }; } using f = detail::mode;')).toBe(
      'using f = enum class { on, off }',
    );
  });

  test('keep their names in a constraint', () => {
    expect(shown(`${hidden} template <class T> requires detail::fits<T> void f(T);`)).toContain(
      'requires detail::fits<T>',
    );
  });

  test('do not include a private shorthand for a public type', () => {
    expect(shown('class c { using count = unsigned long; public: count f(); };', 'c::f')).toBe('unsigned long f()');
  });
});

test('names are linked, and template parameters and outside names are marked', () => {
  const { parts } = symbolNamed(
    libraryOf('namespace n { struct cell; template <class T> void f(std::pair<T, n::cell>); }'),
    'n::f',
  );
  expect(parts.parameters[0].type).toEqual([
    { text: 'std::pair', external: 'std::pair' },
    '<',
    { text: 'T', role: 'template-parameter' },
    ', n::',
    { text: 'cell', id: 'n::cell' },
    '>',
  ]);
});

test('defaults from a forward declaration join the definition', () => {
  expect(shown('template <class, int = 3> struct f; template <class T, int N> struct f {};')).toBe(
    'template <class T, int N = 3> struct f',
  );
});

test('a concept in place of `class` makes a type parameter', () => {
  const library = libraryOf(
    'template <class> concept small = true; enum mode {}; template <small T, mode M, std::integral I> void f();',
  );
  expect(symbolNamed(library, 'f').parts.templateParameters.map(({ kind }) => kind)).toEqual(['type', 'value', 'type']);
});

test('a macro is shown as written only where that reads better', () => {
  const macros =
    '#define LIMIT 16\n#define WIDE(T) typename widen<typename strip<T>::type, default_policy, checked>::type\n#define TWO(T) T, T\n';
  expect(shown(`${macros} template <class T, int N = LIMIT> WIDE(T) f(list<TWO(T)>);`)).toBe(
    'template <class T, int N = LIMIT> WIDE(T) f(list<T, T>)',
  );
});

test('an attribute gives the message of a deprecation', () => {
  expect(symbolNamed(libraryOf('[[deprecated("use \\"g\\"")]] void f();'), 'f').deprecated).toBe('use "g"');
});

test('a name after the arrow of a requirement is linked, and a member is not', () => {
  const library = libraryOf(
    'struct size; template <class> concept whole = true; template <class T> concept f = requires(T t) { { t()->size } -> whole; };',
  );
  expect(symbolNamed(library, 'f').parts.value.flatMap(({ id }) => id ?? [])).toEqual(['whole']);
});
