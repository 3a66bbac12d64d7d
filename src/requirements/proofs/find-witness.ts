// Searches for arguments with which a template compiles, led by what the compiler says against each guess.
import type { CompilerError } from '../../compiler/diagnostics.ts';
import type { Candidates } from '../witnesses/candidates.ts';
import {
  callables,
  hasContent,
  isBuiltIn,
  keyOfChoices,
  replaced,
  type Choice,
  type Content,
} from '../witnesses/choice.ts';
import { withOnly, witnessOf, type Setting, type Witness } from '../witnesses/witness.ts';
import { admittedByConstraints } from './admitted.ts';
import type { Guess, Options } from './guess.ts';
import { nextGuesses } from './guesses.ts';
import { concreteGuesses } from './library-guesses.ts';
import { messageOf } from './reasons.ts';
import { NoProof } from './toolchain.ts';
import type { Trials, Verdict } from './trials.ts';

export interface Search extends Options {
  setting: Setting;
  trials: Trials;
  /** Where to start, the likeliest first. */
  starts: readonly (readonly Choice[])[];
  /** Where to go on when the first rounds fail. */
  fallbacks: readonly (readonly Choice[])[];
}

export interface Accepted {
  setting: Setting;
  witness: Witness;
  verdict: Verdict;
}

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

const NUMBER = /^\s*((std)?::)?(u?int\w+_t|size_t|(\s*(unsigned|signed|char|short|int|long|float|double))+)$/;

export async function attempt(trials: Trials, setting: Setting, choices: readonly Choice[]): Promise<Accepted> {
  const witness = witnessOf(setting, choices);
  const { section, abilities, headers } = witness;
  const verdict = await trials.run(withOnly(section, new Set(abilities)), { headers, verifies: true });
  return { setting, witness, verdict };
}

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
    if (best) return withMoreProbes(search, best);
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
      guesses.push(...nextGuesses(search, round[index]!, witness, verdict)),
    );
  }
  throw new NoProof(
    `no arguments were found that it compiles with; the likeliest failed with: ${messageOf(unit, firstError)}`,
  );
}

const isFixed = ({ shape, content }: Choice): boolean =>
  shape.kind === 'written' || shape.kind === 'empty' || (hasContent(shape) && isBuiltIn(content));

/** How much a witness leaves unasked. */
const lossOf = ({ witness }: Accepted): number =>
  witness.choices.filter(isFixed).length + Number(!witness.abilities.length);

/** The search may have fixed more parameters than it had to. */
async function withMoreProbes({ trials, candidates, settled }: Search, found: Accepted): Promise<Accepted> {
  let best = found;
  const builtIn = found.witness.choices.filter(
    ({ shape, content }) => hasContent(shape) && isBuiltIn(content) && content !== 'char',
  );
  if (builtIn.length > 1) {
    // They may have to be of one type, so that no single one can be a probe.
    const together = found.witness.choices.map((choice): Choice =>
      builtIn.includes(choice) ? { ...choice, content: choice === builtIn[0] ? 'number' : 'shared' } : choice,
    );
    const tried = await attempt(trials, found.setting, together);
    if (tried.verdict.ok) best = tried;
  }
  for (const [index, { kind, name }] of found.setting.subject.parameters.entries()) {
    const { choices } = best.witness;
    const changes = kind === 'type' ? freerThan(choices[index]!, candidates[index]!, index >= settled) : [];
    // As a value, the number that a repair made of it tells which built-in types will do.
    if (choices[index]!.shape.kind === 'read' && best.setting.read.some((one) => one.name === name && one.isGuessed))
      changes.push(...(['double', 'int'] as const).map((content): Choice => ({ shape: { kind: 'value' }, content })));
    if (givesCondition(choices[index]!, best)) changes.push({ shape: { kind: 'callable', result: 'bool' } });
    const freer = changes.flatMap((change) =>
      [choices, apartFrom(choices, index)].map((one) => replaced(one, index, change)),
    );
    const distinct = new Map(freer.map((one) => [keyOfChoices(one), one]));
    const tried = await Promise.all([...distinct.values()].map((one) => attempt(trials, best.setting, one)));
    best = tried.find(({ verdict }) => verdict.ok) ?? best;
  }
  return best;
}

/** A comparator that gives an element compiles too, and would make it a need that elements convert to `bool`. */
const givesCondition = ({ shape }: Choice, { verdict }: Accepted): boolean =>
  shape.kind === 'callable' &&
  !/^(bool|opaque|void)$/.test(shape.result) &&
  verdict.used.some(({ member }) => member.code.includes('operator bool'));

/** Those that share the built-in type of this one get it by themselves: they may be the ones that need it. */
function apartFrom(choices: readonly Choice[], index: number): readonly Choice[] {
  const { content } = choices[index]!;
  if (!isBuiltIn(content) || index !== choices.findIndex(({ shape }) => hasContent(shape))) return choices;
  return choices.map((choice) => (/^(shared|value_type)$/.test(choice.content) ? { ...choice, content } : choice));
}

/** What would tell more of a parameter than this choice, the best first. One of its class keeps its shape. */
function freerThan(choice: Choice, { shapes: [likeliest], content }: Candidates, isOwn: boolean): Partial<Choice>[] {
  const { shape } = choice;
  const probe = isBuiltIn(content) ? 'plain' : content;
  if (shape.kind === 'value' && choice.content === 'shared') return isOwn ? [{ content: 'plain' }] : [];
  // The elements of a text are characters as a matter of course.
  const isText = choice.content === 'char' && content === 'char' && hasContent(shape) && shape.kind !== 'value';
  if (!isFixed(choice) || isText) return [];
  const contents: Content[] =
    !hasContent(shape) || !isBuiltIn(choice.content) ? [] : [probe, content === 'char' ? content : 'number'];
  // It may be an enumeration only for the sake of those that share its type.
  if (hasContent(shape) && choice.content === 'enum') contents.push('int');
  const isNumber = isOwn && shape.kind === 'written' && NUMBER.test(shape.text);
  const numbers: Content[] = isNumber ? ['number', 'int', 'unsigned', 'double'] : [];
  return [
    ...(isOwn && likeliest !== shape
      ? [{ shape: likeliest, content: likeliest?.kind === 'value' ? probe : content }]
      : []),
    ...(shape.kind === 'empty' && isOwn ? callables('void').map((one) => ({ shape: one })) : []),
    ...contents.map((one) => ({ content: one })),
    ...numbers.map((one): Choice => ({ shape: { kind: 'value' }, content: one })),
  ];
}
