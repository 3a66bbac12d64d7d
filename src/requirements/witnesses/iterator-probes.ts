import { ITERATOR_NEEDS, RANGE_NEEDS } from '../../model/needs.ts';
import type { Ability } from '../archetypes/probe-program.ts';
import type { Probe } from './probe.ts';
import { addCopyAndMove } from './value-probes.ts';

const TAGS = ['input', 'forward', 'bidirectional', 'random_access'];

const dereferenceTo = (element: string): string => `${element}& operator*() const;`;

/** What each category adds to the one before. */
function linesByCategory(element: string): string[][] {
  const compares = (sign: string): string => `friend bool operator${sign}(const $&, const $&);`;
  return [
    [
      `using value_type = ${element};`,
      'using difference_type = std::ptrdiff_t;',
      `using pointer = ${element}*;`,
      `using reference = ${element}&;`,
      `${element}* operator->() const;`,
      '$& operator++();',
      '$ operator++(int);',
      ...['==', '!='].map(compares),
    ],
    [],
    ['$& operator--();', '$ operator--(int);'],
    [
      `${element}& operator[](std::ptrdiff_t) const;`,
      ...['+', '-'].flatMap((sign) => [
        `$& operator${sign}=(std::ptrdiff_t);`,
        `friend $ operator${sign}(const $&, std::ptrdiff_t);`,
      ]),
      'friend $ operator+(std::ptrdiff_t, const $&);',
      'friend std::ptrdiff_t operator-(const $&, const $&);',
      ...['<', '>', '<=', '>='].map(compares),
    ],
  ];
}

/** Gives the iterator the lines of each category, for the ability at the same place. */
function addCategoryLines(iterator: Probe, element: string, categories: Ability[]): void {
  for (const [index, lines] of linesByCategory(element).entries()) {
    const [ability, unless] = [categories[index], categories[index + 1]];
    for (const code of lines) iterator.line(code, { ability });
    iterator.line(`using iterator_category = std::${TAGS[index]}_iterator_tag;`, { ability, unless });
  }
}

const categoryTest = (iterator: string, index: number): string =>
  `static_assert(std::is_base_of<std::${TAGS[index]}_iterator_tag, typename std::iterator_traits<${iterator}>::iterator_category>::value, "");`;

/** The nothrow abilities are left out of what a category implies, as the standard leaves them out. */
const copying = (probe: Probe) => [probe.ability('CopyConstructible'), probe.ability('CopyAssignable')];

export function addIteratorAbilities(probe: Probe, element: string): void {
  addCopyAndMove(probe);
  // A smart pointer or an optional is no iterator, and will do where nothing else is asked.
  const reading = probe.add('*a', [dereferenceTo(element)], { basic: true, test: '(void)*make<$&>();' });
  const categories: Ability[] = [];
  for (const [index, name] of ITERATOR_NEEDS.entries()) {
    const implies = index ? [categories.at(-1), probe.ability('DefaultConstructible')] : [reading, ...copying(probe)];
    categories.push(probe.add(name, [], { implies, basic: true, test: categoryTest('$', index) }));
  }
  addCategoryLines(probe, element, categories);
}

/** Takes whatever is written through it. */
export function addOutputAbilities(probe: Probe): void {
  addCopyAndMove(probe);
  const lines = [
    'struct sink { template <class Any> void operator=(Any&&) const; };',
    ...['value_type', 'pointer', 'reference'].map((name) => `using ${name} = void;`),
    'using difference_type = std::ptrdiff_t;',
    'using iterator_category = std::output_iterator_tag;',
    'sink operator*() const;',
    '$& operator++();',
    '$ operator++(int);',
  ];
  probe.add('OutputIterator', lines, { implies: copying(probe), basic: true, test: '(void)*make<$&>()++;' });
}

/** `iterator` has no abilities of its own: it has the category of the range. */
export function addRangeAbilities(range: Probe, iterator: Probe, element: string): void {
  addCopyAndMove(range);
  const it = iterator.name;
  const categories: Ability[] = [];
  for (const [index, name] of RANGE_NEEDS.entries()) {
    const lines = index ? [] : [`${it} begin() const;`, `${it} end() const;`];
    const test = categoryTest('decltype(std::begin(make<$&>()))', index);
    categories.push(range.add(name, lines, { implies: [categories.at(-1)], basic: true, test }));
  }
  iterator.line(dereferenceTo(element));
  iterator.line('$(const $&);');
  iterator.line('$& operator=(const $&);');
  iterator.line('$();', { ability: categories[1] });
  addCategoryLines(iterator, element, categories);
  const { parameter } = range.role;
  const nested = (types: Record<string, string>, unseen?: true): void => {
    const [name] = Object.keys(types);
    const lines = Object.entries(types).map(([one, type]) => `using ${one} = ${type};`);
    range.add(`typename ${parameter}::${name}`, lines, { unseen, test: `using nested = typename $::${name};` });
  };
  nested({ iterator: it, const_iterator: it }, true);
  nested({ value_type: element }, true);
  nested({ size_type: 'std::size_t' });
  nested({ difference_type: 'std::ptrdiff_t' });
  nested({ reference: `${element}&`, const_reference: `const ${element}&` });
  const member = (call: string, ...lines: string[]): void => {
    const test = call
      .replace(/\b(position|first|last)\b/g, 'make<$&>().begin()')
      .replace(/\bvalue\b/, '*make<$&>().begin()');
    range.add(`r${call}`, lines, { test: `(void)make<$&>()${test.replace(/\b[in]\b/, '1')};` });
  };
  member('.cbegin()', `${it} cbegin() const;`);
  member('.cend()', `${it} cend() const;`);
  member('.size()', 'std::size_t size() const;');
  member('.empty()', 'bool empty() const;');
  member('[i]', `${element}& operator[](std::size_t) const;`);
  member('.data()', `${element}* data() const;`);
  member('.front()', `${element}& front() const;`);
  member('.back()', `${element}& back() const;`);
  member('.clear()', 'void clear();');
  member('.resize(n)', 'void resize(std::size_t);');
  member('.reserve(n)', 'void reserve(std::size_t);');
  member('.push_back(value)', `void push_back(const ${element}&);`);
  member('.insert(position, value)', `${it} insert(${it}, const ${element}&);`);
  member('.insert(position, first, last)', `template <class Any> ${it} insert(${it}, Any, Any);`);
  member('.erase(first, last)', `${it} erase(${it}, ${it});`);
  range.add('r.swap(other)', ['void swap($&);'], { test: 'make<$&>().swap(make<$&>());' });
  const test = '(void)$(make<$&>().begin(), make<$&>().end());';
  range.add(`${parameter}(first, last)`, ['template <class Any> $(Any, Any);'], { test });
}
