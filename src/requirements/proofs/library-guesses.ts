// The library's own types as arguments, where no probe will do.
import { keyOfChoices, ofOneType, replaced, type Choice, type Written } from '../witnesses/choice.ts';
import { memberNameOf } from '../witnesses/read-members.ts';
import { isDeduced, namesLibraryType } from '../witnesses/use.ts';
import { blames, templatesAsked, type Complaint } from './complaint.ts';
import type { Change, Guess, Options } from './guess.ts';
import { missingMember } from './repairs.ts';

export const libraryChanges = (options: Options, guess: Guess, complaint: Complaint): Change[] =>
  [typesKnownToTraits, typesWithMembers, typesInMessage].flatMap((changes) => changes(options, guess, complaint));

/**
 * Uses as the library's examples would write them, with its own types around numbers. Small changes to a probe never
 * lead there when a template takes only those types.
 */
export function concreteGuesses(options: Options, guess: Guess): Guess[] {
  const { candidates, settled } = options;
  const { choices, setting } = guess;
  const open = choices.flatMap(({ shape }, index) =>
    index >= settled && /^(value|read|range|arguments)$/.test(shape.kind) && candidates[index]!.ownTypes.length
      ? index
      : [],
  );
  const variants = (rank: number): Choice[][] => {
    const withOwn = (isOwn: (index: number) => boolean): Choice[] =>
      choices.map((choice, index): Choice => {
        const { ownTypes } = candidates[index]!;
        return open.includes(index) && isOwn(index) ? { ...choice, shape: ownTypes[rank % ownTypes.length]! } : choice;
      });
    const [all, first] = [withOwn(() => true), withOwn((index) => index === open[0])];
    const withIntegers = first.map((choice, index): Choice =>
      index < settled ? choice : { ...choice, content: index === open[0] ? 'double' : 'int' },
    );
    return [ofOneType(all, 'double', settled), withIntegers];
  };
  const most = Math.max(0, ...open.map((index) => candidates[index]!.ownTypes.length));
  const named = choices.map((choice, index): Choice => {
    const shape = open.includes(index) ? candidates[index]!.namesake : undefined;
    return shape ? { shape, content: 'int' } : choice;
  });
  const all = [
    ...withOwnIterators(options, guess),
    named,
    ...Array.from({ length: most }, (_, rank) => variants(rank)).flat(),
  ];
  return all.flatMap((one) => (keyOfChoices(one) === keyOfChoices(choices) ? [] : { choices: one, setting, cost: 1 }));
}

/** An algorithm for the library's own containers takes their iterators first. A pack that no argument tells is left out. */
function withOwnIterators({ settled, types }: Options, { choices, setting: { subject } }: Guess): Choice[][] {
  const first = choices.findIndex(({ shape }, index) => index >= settled && shape.kind === 'iterator');
  const plainest = choices.map((choice, index): Choice => {
    const parameter = subject.parameters[index]!;
    if (index >= settled && parameter.pack && !isDeduced(subject, parameter))
      return { ...choice, shape: { kind: 'empty' } };
    return index > first ? { ...choice, content: 'shared' } : choice;
  });
  return first < 0 ? [] : types.iterators.map((shape) => replaced(plainest, first, { shape, content: 'plain' }));
}

/** A trait that has rejected a probe takes the types for which the library specializes it. */
function typesKnownToTraits({ types }: Options, guess: Guess, complaint: Complaint): Change[] {
  const { library, parameters } = guess.setting.subject;
  // A probe with the right members tells more, unless the library asserts that the trait is there.
  const cost = guess.isRepair || /assert/.test(complaint.said) ? 0.4 : 1.6;
  // An assertion's message often names the trait that is missing.
  const blamed = parameters.findLast(({ name }) => complaint.named.has(name))?.name ?? '';
  const inMessage = /assert/.test(complaint.said) ? (complaint.error!.text.match(/\w+traits?\b/gi) ?? []) : [];
  const asked = [...templatesAsked(complaint, library.unit), ...inMessage.map((trait) => [trait, blamed] as const)];
  return asked.flatMap(([trait, probe]) => {
    const index = parameters.findIndex(({ name }) => name === probe);
    return (index < 0 ? [] : types.knownTo(trait)).map((shape, rank) => ({
      choices: replaced(guess.choices, index, { shape }),
      cost: cost + rank * 0.3,
      isRepair: true,
    }));
  });
}

/** A probe that fails with the right members may stand for a class of the library that has them, or for a sum of two. */
function typesWithMembers({ types }: Options, { choices, setting }: Guess, complaint: Complaint): Change[] {
  const { error } = complaint;
  const missing = (error && missingMember(error)?.name) ?? [];
  return setting.subject.parameters.flatMap(({ name, label }, index) => {
    const isBlamed = blames(complaint, name);
    const { members = [] } = setting.read.find((type) => type.name === name) ?? {};
    const own = members
      .map(({ code }) => memberNameOf(code))
      .filter((member) => /^\w+$/.test(member) && member !== name);
    if (!isBlamed || !/^(value|read)$/.test(choices[index]!.shape.kind)) return [];
    const sumOf = (one: Written): Written => ({
      ...one,
      text: `decltype(make<${one.text}&>() + make<${one.text}&>())`,
    });
    const shapes = types.having(own.concat(missing)).flatMap((one) => (/Expr/.test(label) ? [sumOf(one), one] : [one]));
    return shapes.map((shape, rank) => ({ choices: replaced(choices, index, { shape }), cost: 1.1 + rank * 0.5 }));
  });
}

/** An assertion that rejects one of the library's types may say which will do. */
function typesInMessage({ types }: Options, { choices }: Guess, { error }: Complaint): Change[] {
  const index = choices.findIndex(({ shape }) => shape.kind === 'written' && namesLibraryType(shape.text));
  const [, message] = /static.assert\w* failed\b(.*)/.exec(error?.text ?? '') ?? [];
  if (index < 0 || !message) return [];
  return types
    .namedIn(message)
    .map((shape, rank) => ({ choices: replaced(choices, index, { shape }), cost: 0.7 + rank }));
}
