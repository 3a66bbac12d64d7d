import fc from 'fast-check';
import { expect, test } from 'vitest';
import { childrenOf, parseStatements, type TreeNode } from '../../../src/cpp/expressions/index.ts';
import { TALLEST_TREE } from '../../../src/cpp/expressions/stream.ts';
import { expressionOf, outline, statementsOf, unitOf } from './outline.ts';

const heightOf = (node: TreeNode): number =>
  1 + childrenOf(node).reduce((most, child) => Math.max(most, heightOf(child)), 0);
// The reader refuses brackets that nest much deeper than this.
const many = (text: string) => text.repeat(/[(){}]/.test(text) ? 500 : 3000);

test.each([
  ['parentheses', `${many('(')}x${many(')')};`],
  ['blocks', `${many('{')}${many('}')}`],
  ['template arguments', `${many('a<')}x${many('>')} y;`],
  ['calls in template arguments', `${many('a<f(')}x${many(')+1>')}();`],
  ['a sum', `x${many(' + x')};`],
  ['comparisons', `x${many(' < x')};`],
  ['a chain of calls', `x${many('.f()')};`],
  ['prefixes', `${many('!')}x;`],
  ['casts', `${many('(T*)')}x;`],
  ['else-ifs', `${many('if (x) f(); else ')};`],
  ['lambdas', `${many('[] { return ')}x${many('; }')};`],
])('keeps the tree low for endless %s, and reads on', (_, source) => {
  const tree = statementsOf(`${source} last();`);
  expect(heightOf(tree)).toBeLessThanOrEqual(TALLEST_TREE * 2);
  expect(outline(childrenOf(tree).at(-1)!)).toBe('(call last)');
});

const WORDS = `a b T f 1 "s" ( ) ( ) [ ] { } < > > :: . -> , ; ; = + * & && ! ? : ... ~ auto int const typename template
  operator decltype sizeof new if else for do while switch case try catch return using struct requires static_cast`;

test('ends, and names only its own tokens, whatever the tokens are', () => {
  const soup = fc.array(fc.constantFrom(...WORDS.split(/\s+/)), { minLength: 1, maxLength: 40 });
  const check = (node: TreeNode, end: number): void => {
    if ('at' in node) expect(node.at).toBeLessThanOrEqual(end);
    for (const child of childrenOf(node)) check(child, end);
  };
  // One unit holds them all, since reading a unit costs more than parsing it.
  const { unit, all } = unitOf(
    fc
      .sample(soup, { seed: 5, numRuns: 3000 })
      .map((words) => words.join(' '))
      .join('\n'),
  );
  for (let start = 0; start < all.end; start += 17) {
    const end = Math.min(start + 40, all.end);
    check(parseStatements(unit, { start, end }), end);
  }
});

test('reads back any expression that is written with all its parentheses', () => {
  const { expression } = fc.letrec<{ expression: [string, string] }>((self) => ({
    expression: fc.oneof(
      { maxDepth: 5 },
      fc.constantFrom('a', 'b', '1').map((word): [string, string] => [word, word]),
      fc
        .tuple(fc.constantFrom('+', '*', '<', '>', '>>', '<=', '&&', '='), self('expression'), self('expression'))
        .map(([sign, left, right]): [string, string] => [
          `(${left[0]} ${sign} ${right[0]})`,
          `(${sign} ${left[1]} ${right[1]})`,
        ]),
      fc
        .tuple(self('expression'), self('expression'))
        .map(([one, other]): [string, string] => [
          `f<T>(${one[0]}, ${other[0]})`,
          `(call (f T) ${one[1]} ${other[1]})`,
        ]),
    ),
  }));
  fc.assert(
    fc.property(expression, ([source, tree]) => void expect(outline(expressionOf(source, ['a', 'b']))).toBe(tree)),
    { seed: 9, numRuns: 200 },
  );
});
