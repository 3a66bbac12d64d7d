// Searches for arguments with which a template compiles, led by what the compiler says against each guess.
import type { CompilerError } from '../../compiler/diagnostics.ts';
import { hasContent, isFixed, keyOfChoices } from '../witnesses/choice.ts';
import { admittedByConstraints } from './admitted.ts';
import { attempt, type Accepted } from './attempt.ts';
import type { Guess, Search } from './guess.ts';
import { nextGuesses } from './guesses.ts';
import { concreteGuesses } from './library-guesses.ts';
import { withMoreProbes } from './more-probes.ts';
import { messageOf } from './reasons.ts';
import { NoProof } from './toolchain.ts';

/** Round by round, how many guesses are tried at once: the likeliest, and concrete ones. */
const ROUNDS = [
  [1, 0],
  [3, 0],
  [4, 0],
  [5, 2],
  [6, 2],
  [6, 4],
  [6, 4],
  [6, 4],
] as const;
/** After those, how many more rounds go to guesses that each repair has brought a step further. */
const REPAIR_ROUNDS = new Array<readonly [number, number]>(8).fill([2, 0]);

/** Rejects with `NoProof` when none is found. */
export async function findWitness(start: Search): Promise<Accepted> {
  let search = start;
  const { setting, trials, starts, settled } = search;
  const { unit } = setting.subject.library;
  let guesses: Guess[] = starts.map((choices, index) => ({ choices, setting, cost: index }));
  const seen = new Set<string>();
  const isNew = ({ choices, setting: { read, headers = [], spellsAliases } }: Guess): boolean => {
    const types = read.map(
      (type) => type.declaration ?? [type.name, ...type.bases, ...type.members.map(({ code }) => code)].join(),
    );
    return seen.size < seen.add([keyOfChoices(choices), ...types, ...headers, spellsAliases].join()).size;
  };
  let fixedOnly: Accepted | undefined;
  let firstError: CompilerError | undefined;
  const concrete = [
    ...search.fallbacks.map((choices) => ({ choices, setting, cost: 1 })),
    ...concreteGuesses(search, guesses[0]!),
  ];
  for (const [count, [size, concreteSize]] of [...ROUNDS, ...REPAIR_ROUNDS].entries()) {
    if (count >= ROUNDS.length) guesses = guesses.filter(({ isRepair, isStuck }) => isRepair && !isStuck);
    guesses.sort((one, other) => one.cost - other.cost);
    const round: Guess[] = [];
    let taken = 0;
    while (round.length < size && taken < guesses.length) if (isNew(guesses[taken++]!)) round.push(guesses[taken - 1]!);
    guesses = guesses.slice(taken);
    round.push(...concrete.splice(0, concreteSize).filter(isNew));
    const tried = await Promise.all(round.map((guess) => attempt(trials, guess.setting, guess.choices)));
    const [best] = tried.filter(({ verdict }) => verdict.ok).sort((one, other) => lossOf(one) - lossOf(other));
    const freed = best && (await withMoreProbes(search, best));
    // A class of the library may have been quicker than a probe that still lacks a member.
    if (freed && (count === 0 || hasQuestion(freed))) return freed;
    fixedOnly ??= freed;
    if (count === 0) {
      const { candidates, choices } = await admittedByConstraints(
        trials,
        setting,
        search.candidates,
        starts[0]!,
        settled,
      );
      search = { ...search, candidates };
      // What the constraints admit is a better start than any change to what they reject.
      if (choices !== starts[0]) guesses.push({ choices, setting, cost: -3 });
    }
    firstError ??= tried[0]?.verdict.errors[0];
    tried.forEach(({ witness, verdict }, index) =>
      guesses.push(...(verdict.ok ? [] : nextGuesses(search, round[index]!, witness, verdict))),
    );
  }
  if (fixedOnly) return fixedOnly;
  throw new NoProof(
    `no arguments were found that it compiles with; the likeliest failed with: ${messageOf(unit, firstError)}`,
  );
}

/** Whether it has a probe, a built-in type or a type that a trait knows, of which a need can be told. */
const hasQuestion = ({ witness: { abilities, choices } }: Accepted): boolean =>
  abilities.length > 0 || choices.some(({ shape }) => hasContent(shape) || (shape.kind === 'written' && shape.trait));

/** How much a witness leaves unasked. */
const lossOf = ({ witness }: Accepted): number =>
  witness.choices.filter(isFixed).length + Number(!witness.abilities.length);
