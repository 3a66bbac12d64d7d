import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { layOutType } from '../../../src/examples/types/layout.ts';
import { tidyTypes, tidyValue } from '../../../src/examples/types/spelling.ts';
import { typeTreeOf } from '../../../src/examples/types/type-tree.ts';

describe('spelling', () => {
  test.each([
    ['a<b<long unsigned int> >', 'a<b<unsigned long>>'],
    ['a<b<c<long long int> > >', 'a<b<c<long long>>>'],
    ['a<const char *const &, 3UL>', 'a<const char* const&, 3>'],
    ['std::__cxx11::basic_string<char>', 'std::basic_string<char>'],
    ['lib::exprns_::expr<{anonymous}::x>', 'lib::expr<x>'],
    ['int [3]', 'int[3]'],
  ])('%s reads %s', (printed, tidy) => expect(tidyTypes(printed)).toBe(tidy));

  test.each([
    ['3UL', '3'],
    ['(short)-2', '-2'],
    ['2.500000e+00', '2.5'],
    ['1.00000001e-1f', '0.1'],
    ["'a'", "'a'"],
  ])('the value %s reads %s', (printed, tidy) => expect(tidyValue(printed)).toBe(tidy));
});

describe('layout', () => {
  test('breaks only the lists that do not fit', () => {
    const long = 'a_rather_long_name<another_long_name, yet_another_name>';
    expect(layOutType(`const pair<${long}, ${long}>&`)).toBe(`const pair<\n  ${long},\n  ${long}\n>&`);
  });

  test('keeps brackets in literals and arrows as text', () => {
    expect(layOutType("chars<'<', ','>")).toBe("chars<'<', ','>");
    expect(layOutType('auto (*)(int, char) -> x<int>')).toBe('auto (*)(int, char) -> x<int>');
  });

  test('changes nothing but white space, in any text', () => {
    const text = fc.string({
      unit: fc.constantFrom('<', '>', '(', ')', ',', ' ', "'", 'a_long_name', '::'),
      size: 'large',
    });
    const bare = (type: string) => type.replace(/\s/g, '');
    fc.assert(
      fc.property(text, (type) => bare(layOutType(type)) === bare(type)),
      { seed: 1 },
    );
  });

  test('survives a type nested thousands deep', () => {
    const type = `${'c<'.repeat(5000)}int${'>'.repeat(5000)}`;
    expect(layOutType(type).replace(/\s/g, '')).toBe(type);
  });
});

describe('trees', () => {
  const outline = ({ label, children }): string =>
    children.length ? `${label}(${children.map(outline).join(', ')})` : label;
  const treeOf = (type: string) => outline(typeTreeOf(type, () => undefined));

  test('draws a list as its cells, and a standard type as a leaf', () => {
    expect(treeOf('cons<std::vector<int>, cons<char, nil>>')).toBe('cons(std::vector<int>, cons(char, nil))');
  });

  test('draws an expression as its operators and terminals, through wrappers', () => {
    const terminal = 'expr<tag::terminal, term<int>, 0>';
    expect(treeOf(`const wrap<expr<tag::plus, list2<${terminal}&, number<4>>, 2>>`)).toBe(
      'plus +(terminal int (by reference), number<4>)',
    );
  });
});
