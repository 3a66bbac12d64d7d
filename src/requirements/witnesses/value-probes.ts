// The usual abilities of a value. What comes first is kept where either of two would do.
import { GLOBAL } from '../archetypes/program.ts';
import type { Probe } from './probe.ts';

const [A, B] = ['make<$&>()', 'make<const $&>()'];

export function addCopyAndMove(probe: Probe): void {
  // Without these, a library would take it for empty, or copy its bytes.
  probe.line('void* probe_ballast[2];');
  probe.line('~$();');
  const move = probe.add('MoveConstructible', [], { basic: true, test: '$ made(make<$&&>());' });
  const assign = probe.add('MoveAssignable', [], { basic: true, test: `${A} = make<$&&>();` });
  const copy = probe.add('CopyConstructible', [], { basic: true, implies: [move], test: `$ made(${B});` });
  probe.add('CopyAssignable', ['$& operator=(const $&);'], { basic: true, implies: [assign], test: `${A} = ${B};` });
  probe.add('DefaultConstructible', ['$();'], { basic: true, test: '(void)$();' });
  for (const [ability, code, trait] of [
    [move, '$($&&)', 'is_nothrow_move_constructible'],
    [copy, '$(const $&)', 'is_nothrow_copy_constructible'],
    [assign, '$& operator=($&&)', 'is_nothrow_move_assignable'],
  ] as const) {
    const test = `static_assert(std::${trait}<$>::value, "");`;
    const nothrow = probe.add(`std::${trait}_v`, [], { implies: [ability], test });
    probe.line(`${code};`, { ability, unless: nothrow });
    probe.line(`${code} noexcept;`, { ability: nothrow, suggests: ability });
  }
}

function addComparison(probe: Probe, sign: string, name = `a ${sign} b`, basic?: true) {
  const test = `(void)bool(${B} ${sign} ${B});`;
  return probe.add(name, [`friend bool operator${sign}(const $&, const $&);`], { test, basic });
}

/** Since C++20, `!=` follows from `==`, and `<=>` gives all the orderings. */
export function addValueAbilities(probe: Probe, isCpp20: boolean): void {
  addCopyAndMove(probe);
  probe.add('Swappable', ['friend void swap($&, $&) noexcept;'], { test: `using std::swap; swap(${A}, ${A});` });
  addComparison(probe, '==', 'EqualityComparable', true);
  if (!isCpp20) addComparison(probe, '!=');
  const less = addComparison(probe, '<', 'LessThanComparable', true);
  const orderings = [less, ...['>', '<=', '>='].map((sign) => addComparison(probe, sign))];
  if (isCpp20) {
    const line = 'friend std::strong_ordering operator<=>(const $&, const $&);';
    probe.add('a <=> b', [line], { implies: orderings, test: `(void)(${B} <=> ${B});` });
  }
  const hashes = [
    `${GLOBAL}struct std::hash<@$> { std::size_t operator()(const @$&) const; };`,
    'friend std::size_t hash_value(const $&);',
  ];
  probe.add('Hashable', hashes, { test: `(void)hash_of(${B}, 0);` });
  for (const [name, stream, sign, operand] of [
    ['out << a', 'ostream', '<<', 'const $&'],
    ['in >> a', 'istream', '>>', '$&'],
  ] as const) {
    const type = `std::basic_${stream}<Char, Traits>&`;
    const line = `template <class Char, class Traits> friend ${type} operator${sign}(${type}, ${operand});`;
    probe.add(name, [line], { test: `make<std::${stream}&>() ${sign} make<${operand}>();` });
  }
}

export function addListConstruction(probe: Probe): void {
  const line = 'template <class Item, class... Any> $(std::initializer_list<Item>, const Any&...);';
  probe.add('constructible from std::initializer_list', [line], { basic: true });
}

export function addArithmetic(probe: Probe): void {
  const isNumber = 'class N, class = typename std::enable_if<std::is_arithmetic<N>::value>::type';
  probe.add('constructible from a number', [`template <${isNumber}> $(N);`], { test: '(void)$(1);' });
  for (const sign of ['+', '-', '*', '/', '%', '&', '|', '^', '<<', '>>']) {
    probe.add(`a ${sign} b`, [`friend $ operator${sign}(const $&, const $&);`], { test: `(void)(${B} ${sign} ${B});` });
    probe.add(`a ${sign}= b`, [`$& operator${sign}=(const $&);`], { test: `${A} ${sign}= ${B};` });
  }
  for (const sign of ['-', '+', '~'])
    probe.add(`${sign}a`, [`$ operator${sign}() const;`], { test: `(void)${sign}${B};` });
  for (const sign of ['++', '--']) {
    probe.add(`${sign}a`, [`$& operator${sign}();`], { test: `${sign}${A};` });
    probe.add(`a${sign}`, [`$ operator${sign}(int);`], { test: `${A}${sign};` });
  }
  probe.add('bool(a)', ['explicit operator bool() const;'], { test: `(void)bool(${B});` });
  const cast = `template <${isNumber}> explicit operator N() const;`;
  probe.add('castable to a number', [cast], { test: `(void)static_cast<double>(${B});` });
  const limits = `${GLOBAL}struct std::numeric_limits<@$> : std::numeric_limits<double> {};`;
  probe.add('specializes std::numeric_limits', [limits], {
    basic: true,
    test: 'static_assert(std::numeric_limits<$>::is_specialized, "");',
  });
}

const USUAL_FUNCTIONS =
  'abs fabs sqrt cbrt exp log sin cos tan asin acos atan sinh cosh tanh floor ceil round trunc pow fmod atan2 hypot';
/** The functions of `<cmath>` by result and parameters. */
const MATH_FUNCTIONS: [names: RegExp, result: string, ...parameters: string[]][] = [
  [/^(f?abs|sqrt|cbrt|exp(2|m1)?|log(2|10|1p)?|a?(sin|cos|tan)h?|floor|ceil|round|trunc|erfc?|[lt]gamma)$/, '$', 'a'],
  [/^(pow|fmod|atan2|hypot|copysign|nextafter|fmin|fmax|remainder)$/, '$', 'a', 'b'],
  [/^fma$/, '$', 'a', 'b', 'c'],
  [/^(ldexp|scalbn)$/, '$', 'a', 'n'],
  [/^(isnan|isinf|isfinite|signbit)$/, 'bool', 'a'],
];

export const isMathFunction = (name: string): boolean => MATH_FUNCTIONS.some(([names]) => names.test(name));

/** Generic code finds these beside the standard's, by argument lookup. The rarer ones are added when they are `called`. */
export function addMathFunctions(probe: Probe, called: readonly string[]): void {
  for (const name of new Set([...USUAL_FUNCTIONS.split(' '), ...called.filter(isMathFunction)])) {
    const [, result, ...parameters] = MATH_FUNCTIONS.find(([names]) => names.test(name))!;
    const types = parameters.map((parameter) => (parameter === 'n' ? 'int' : 'const $&'));
    const test = `using std::${name}; (void)${name}(${types.map((type) => `make<${type}>()`).join(', ')});`;
    probe.add(`${name}(${parameters.join(', ')})`, [`friend ${result} ${name}(${types.join(', ')});`], { test });
  }
}
