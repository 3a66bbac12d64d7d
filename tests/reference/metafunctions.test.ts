import { expect, it } from 'vitest';
import { plainText } from '../../src/model/code.ts';
import { libraryOf, symbolNamed } from '../support/library.ts';
import { pagesOf } from '../support/site.ts';

const DETAIL = `namespace detail {
  template <class T> struct deep : std::false_type {};
  template <class T> struct deep<T*> : deep<T> {};
  template <class T> using counted = std::integral_constant<long, sizeof(T)>;
  template <class T> struct strip { using type = T; };
  template <class T> struct store { using type = T; T item; };
}`;

function givenBy(definition: string) {
  const { gives } = symbolNamed(libraryOf(`${DETAIL} template <class T> struct m ${definition};`), 'm');
  return gives?.map(({ member, type }) => `${member} ${plainText(type)}`.trim()).join(', ');
}

it.each([
  [': detail::deep<typename T::shape> {}', 'value bool'],
  [': detail::deep<T>::type {}', 'value bool'],
  [': detail::counted<T> {}', 'value long'],
  [': detail::strip<T> {}', 'type'],
  [': std::conditional_t<sizeof(T) == 1, std::true_type, std::is_void<T>> {}', 'value bool'],
  [': std::remove_cv<T> {}', 'type'],
  ['{ static const unsigned value = 1; }', 'value unsigned'],
  ['{ static constexpr T value{}; }', 'value'],
  ['{ enum { value = 1 }; using type = m; }', 'value'],
  ['{ static constexpr int value() { return 1; } }', 'value() int'],
  ['{ static constexpr bool value = true; constexpr operator bool() const; }', 'value bool'],
  ['; template <class T> struct m<T*> { using type = T; }', 'type'],
  [': std::true_type {}; template <> struct m<int> : std::integral_constant<int, 2> {}', 'value'],
  ['{ using type = T; static type call(T t) { return t; } }', 'type'],
  [': decltype(test<T>(0)) {}', ''],
  [': detail::strip<T>::type {}', ''],
])('a template m %s gives "%s"', (definition, gives) => expect(givenBy(definition)).toBe(gives));

it.each([
  ': std::vector<T> {}',
  ': T {}',
  ': T { using T::T; using type = T; }',
  ': detail::store<T> {}',
  '{ using type = T; friend T operator+(T, T) { return {}; } }',
  '{ using type = T; static inline int alive = 0; }',
  '{ using type = T; static void reset() {} }',
  '{ T item; }; template <class T> struct m<T*> : m<T> {}',
])('a template m %s is no metafunction', (definition) => expect(givenBy(definition)).toBeUndefined());

it('says how to write the result, and folds what only serves to work it out', async () => {
  const { page } = await pagesOf(`
    template <class T, class = void> struct small {
      using probe = char[sizeof(T)];
      /// The bound.
      static constexpr int limit = 8;
      static constexpr bool value = sizeof(probe) < limit;
    };
    template <class T> constexpr bool small_v = small<T>::value;
    template <class T> using tiny = small<T*>;
    template <class... Ts> struct first { using type = void; };`);
  expect(page('small').section('Result').text).toContain(
    'small<T>::value is a constant of type bool. For short: small_v<T>.',
  );
  expect(page('small').section('Constants and data').text).toContain('The bound.');
  expect(page('small').section('The class behind it').one('details').text).toContain('probe');
  expect(page('tiny').section('Result').text).toContain('tiny<T>::value is a constant of type bool.');
  expect(page('first').section('Result').text).toContain('typename first<Ts...>::type is a type.');
});
