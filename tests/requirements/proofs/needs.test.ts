import { join, resolve } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { defaultOptions } from '../../../src/config/options.ts';
import { needText, whoseNeed } from '../../../src/model/need-text.ts';
import { extractLibrary } from '../../../src/pipeline/extract.ts';
import { temporaryFolder } from '../../support/command.ts';
import { recordingReporter, symbolNamed, symbolsNamed } from '../../support/library.ts';

const KIT = resolve(import.meta.dirname, '../../fixtures/proofs/kit.hpp');

describe.each(['g++', 'clang++-19'])('%s', (command) => {
  const { reporter, diagnostics } = recordingReporter();
  let library;
  beforeAll(async () => {
    const options = { ...defaultOptions(temporaryFolder({})), inputs: [KIT] };
    options.proofs = { ...options.proofs, enabled: true, results: join(options.root, 'proofs.json') };
    options.compiler.command = command;
    library = await extractLibrary(options, reporter);
  }, 300_000);

  const proved = ({ needs }) =>
    needs.verifiedBy
      ? needs.list
          .filter(({ evidence }) => evidence === 'compiler')
          .map((need) => `${whoseNeed(need)}: ${needText(need)}`)
          .join('; ')
      : needs.whyUnproved;

  test.each([
    ['pile', ''],
    ['pile::size', ''],
    ['pile::put', 'T: CopyConstructible; Allocator: Allocator | T: MoveConstructible'],
    ['pile::make', 'T: T(args...)'],
    ['pile::fill', 'T: CopyAssignable; It: InputIterator'],
    ['pile::keep', 'T: MoveConstructible'],
    ['pile::holds', 'T: EqualityComparable'],
    ['pile::is_sorted', 'T: LessThanComparable; Compare: callable as bool(T&, T&)'],
    ['operator!=', 'T: a > b'],
    ['step_back', 'It: BidirectionalIterator'],
    ['gap', 'It: InputIterator'],
    ['has_twins', 'Range: InputRange; elements of Range: EqualityComparable'],
    ['pour', 'It: *a; Out: OutputIterator'],
    ['twice', 'F: callable as T(T)'],
    ['holds_of_one', 'Test: callable as bool(long, char)'],
    ['mean', 'T: constructible from a number; T: a + b; T: a / b'],
    ['trade', 'T: Swappable'],
    ['bucket', 'T: Hashable'],
    ['sample', 'Sensor: sensor.read()'],
    ['demand', 'T: DefaultConstructible'],
    ['tidy', ''],
    ['half', 'T: an integer type such as int'],
    ['root', 'T: a floating-point type such as double'],
    ['rank', 'E: an enumeration'],
    ['precise', 'T: specializes std::numeric_limits'],
    ['arity', ''],
    ['length', 'Char: a character type such as char'],
    ['mask', 'Block: an unsigned integer type'],
    ['tally', 'Count: an integer type such as int'],
    ['roll', 'Engine: UniformRandomBitGenerator'],
    ['norm', 'Real: abs(a); Real: fma(a, b, c)'],
    ['clear', 'elements of T: MoveAssignable; elements of T: DefaultConstructible'],
    ['borrow', 'Alloc: Allocator; Alloc: Alloc::rebind<U>::other'],
    ['iterate', 'F: callable as T(T&); T: MoveAssignable; Done: callable as bool(T&)'],
    ['round_to', 'T: CopyAssignable'],
    ['next', 'U: a number such as int or double'],
    [
      'lookup::has',
      'Equal: DefaultConstructible; Equal: callable as bool(K&, const Key&); Equal: typename Equal::is_transparent',
    ],
    ['slot::take', 'T: CopyAssignable | T: DefaultConstructible'],
    ['slot::is', 'U: EqualityComparable | '],
    ['dot', 'elements of A: a * b'],
    ['halve', 'T: MoveAssignable; T: constructible from a number; T: a / b'],
    ['with_make::reset', 'T: MoveAssignable; T: DefaultConstructible'],
    ['is_ordered', 'elements of Type: LessThanComparable | '],
    ['operator+=', 'elements of Type: CopyAssignable'],
    ['only', 'Policy: a type such as kit::strict'],
    ['show', 'decltype(thing): LessThanComparable'],
  ])('proves what %s needs', (name, needs) => {
    expect(symbolsNamed(library, `kit::${name}`).map(proved).join(' | ')).toBe(needs);
  });

  test.each([
    ['odd', /no arguments were found.*odd size.* \(kit\.hpp:\d+\)$/],
    ['cast', /it compiles with Strict = .*strict, and with no made-up type/],
    ['elsewhere', /do not define it/],
  ])('says why %s has no proof', (name, reason) => {
    expect(proved(symbolNamed(library, `kit::${name}`))).toMatch(reason);
  });

  test('names the arguments that it did not vary', () => {
    expect(symbolNamed(library, 'kit::pile::fill').needs?.fixed).toEqual([
      { parameter: 'It::value_type', argument: 'value_type' },
    ]);
  });

  test('reports each constraint that promises too little, and no other', () => {
    expect(diagnostics.filter(({ name }) => name === 'unstated-requirement').map(({ message }) => message)).toEqual([
      'kit::slot::is needs more of U than its constraints say: EqualityComparable',
      'kit::clone needs more of T than its constraints say: CopyConstructible',
      'kit::renew needs more of T than its constraints say: DefaultConstructible',
    ]);
  });
});
