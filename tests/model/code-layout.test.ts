import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { argumentsOf, conjunctsOf, wrapCode } from '../../src/model/code-layout.ts';
import { plainText } from '../../src/model/code.ts';
import { layOutSignature } from '../../src/model/signature-layout.ts';
import { libraryOf, symbolNamed } from '../support/library.ts';

const wrapped = (text: string, width: number) => plainText(wrapCode([text], width)).split('\n');

function signature(source: string, width: number) {
  const { name, parts } = symbolNamed(libraryOf(source), 'f');
  return plainText(layOutSignature([name], parts, width)).split('\n');
}

describe('wrapping code', () => {
  it('leaves alone what fits', () => expect(wrapped('pair<int, int>', 14)).toEqual(['pair<int, int>']));

  it('breaks the outermost brackets first', () => {
    expect(wrapped('outer<inner<first, second>, third>', 30)).toEqual([
      'outer<',
      '    inner<first, second>,',
      '    third>',
    ]);
  });

  it('breaks at || before &&', () => {
    expect(wrapped('first<T> && second<T> || third<T>', 24)).toEqual(['first<T> && second<T>', '|| third<T>']);
  });

  it('takes a comparison and an arrow for no bracket', () => {
    expect(wrapped('check<N < 3, pointer->member, other>', 24)).toEqual([
      'check<',
      '    N < 3,',
      '    pointer->member,',
      '    other>',
    ]);
  });

  it('fills lines with many short items', () => {
    expect(wrapped('list<A0, A1, A2, A3, A4, A5>', 18)).toEqual(['list<', '    A0, A1, A2,', '    A3, A4, A5>']);
  });

  it('gives each statement of a requires expression a line', () => {
    expect(wrapped('requires(T t) { t.begin(); t.end(); }', 20)).toEqual([
      'requires(T t) {',
      '    t.begin();',
      '    t.end();',
      '}',
    ]);
  });

  it('changes only white space, even where brackets do not match', () => {
    const piece = fc.constantFrom('<', '>', '(', ')', '{', '}', ', ', '; ', ' && ', ' || ', ' ? ', ' : ', '->', 'name');
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 80, size: 'max' }), fc.integer({ min: 5, max: 40 }), (pieces, width) => {
        const text = pieces.join('');
        expect(wrapped(text, width).join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('bears nesting of any depth', () => {
    const text = `${'a<'.repeat(20_000)}int${'>'.repeat(20_000)}`;
    expect(wrapped(text, 80).join('').replaceAll(' ', '')).toBe(text);
  });
});

describe('splitting code', () => {
  it('gives the terms of a conjunction, and keeps a choice and a fold whole', () => {
    const terms = conjunctsOf(['(a<T> && b<T>) && (c<T> || d<T>) && (e<Ts> && ...)']);
    expect(terms.map(plainText)).toEqual(['a<T>', 'b<T>', 'c<T> || d<T>', '(e<Ts> && ...)']);
  });

  it('gives the arguments of a template', () => {
    expect(argumentsOf(['sortable<iterator_t<R>, less<A, B>>']).map(plainText)).toEqual([
      'iterator_t<R>',
      'less<A, B>',
    ]);
  });
});

describe('laying out a signature', () => {
  const source = 'template <class T> requires first<T> && second<T> auto f(T left, T right) noexcept -> result<T>;';

  it('is one line when it has no width', () => expect(signature(source, Infinity)).toEqual([source.slice(0, -1)]));

  it('puts each clause on a line of its own when it is narrow', () => {
    expect(signature(source, 22)).toEqual([
      'template <class T>',
      '    requires first<T>',
      '        && second<T>',
      'auto f(',
      '    T left,',
      '    T right) noexcept',
      '    -> result<T>',
    ]);
  });
});
