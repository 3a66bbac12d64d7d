// Searches for arguments with which a template compiles, led by what the compiler says against each guess.
import type { CompilerError } from '../../compiler/diagnostics.ts';
import { SOURCE_NAME } from '../../compiler/run-compiler.ts';
import type { Candidates } from '../witnesses/candidates.ts';
import { hasContent, isBuiltIn, keyOfChoices, type Choice, type Content, type Shape } from '../witnesses/choice.ts';
import { withOnly, witnessOf, type Setting, type Witness } from '../witnesses/witness.ts';
import { admittedByConcepts } from './admitted.ts';
import { withoutTrialNames } from './batch.ts';
import { messageOf } from './reasons.ts';
import { withMissingMembers } from './repairs.ts';
import { NoProof } from './toolchain.ts';
import type { Trials, Verdict } from './trials.ts';

export interface Search {
  setting: Setting;
  trials: Trials;
  /** For each parameter. */
  candidates: readonly Candidates[];
  /** Where to start, the likeliest first. */
  starts: readonly (readonly Choice[])[];
  /** So many parameters have arguments that their class accepts. */
  settled: number;
}

export interface Accepted {
  setting: Setting;
  witness: Witness;
  verdict: Verdict;
}

interface Guess {
  choices: readonly Choice[];
  setting: Setting;
  cost: number;
  /** The complaint against the guess that this one was made from. */
  after?: string;
}

/** How many guesses are tried at once, round by round. */
const ROUNDS = [1, 3, 4, 5, 6, 6];
/** What a complaint says of the role of the parameter that it names. */
const SIGNS: [RegExp, Shape['kind']][] = [
  [/iterator_traits|'operator\*'|indirection requires|type argument of unary/, 'iterator'],
  [/\b(c?begin|const_iterator|range_\w*iterator)\b/, 'range'],
  [/no match for call to|does not provide a call operator|invoke/, 'callable'],
];

const FAULTY_PROBE =
  /does not name a|not been declared|unknown type|undeclared|conflicts with|redeclar|redefinition|be overloaded/;

export async function attempt(trials: Trials, setting: Setting, choices: readonly Choice[]): Promise<Accepted> {
  const witness = witnessOf(setting, choices);
  const { section, abilities, headers } = witness;
  const verdict = await trials.run(withOnly(section, new Set(abilities)), { headers, tellsUse: true });
  return { setting, witness, verdict };
}

/** Rejects with `NoProof` when none is found. */
export async function findWitness(start: Search): Promise<Accepted> {
  let search = start;
  const { setting, trials, starts, settled } = search;
  const { unit } = setting.subject.library;
  let guesses: Guess[] = starts.map((choices, index) => ({ choices, setting, cost: index }));
  const seen = new Map<Setting, Set<string>>();
  const isNew = ({ choices, setting: own }: Guess): boolean => {
    const keys = seen.get(own) ?? seen.set(own, new Set()).get(own)!;
    return keys.size < keys.add(keyOfChoices(choices)).size;
  };
  let firstError: CompilerError | undefined;
  for (const size of ROUNDS) {
    guesses.sort((one, other) => one.cost - other.cost);
    const round: Guess[] = [];
    let taken = 0;
    while (round.length < size && taken < guesses.length) if (isNew(guesses[taken++]!)) round.push(guesses[taken - 1]!);
    guesses = guesses.slice(taken);
    const tried = await Promise.all(round.map((guess) => attempt(trials, guess.setting, guess.choices)));
    const [best] = tried.filter(({ verdict }) => verdict.ok).sort((one, other) => lossOf(one) - lossOf(other));
    if (best) return withMoreProbes(search, best);
    if (!firstError && setting.subject.parameters.some(({ concept }, index) => concept && index >= settled)) {
      const { candidates, choices } = await admittedByConcepts(trials, setting, search.candidates, starts[0]!, settled);
      search = { ...search, candidates };
      // What the concepts admit is a better start than any change to what they reject.
      if (choices !== starts[0]) guesses.push({ choices, setting, cost: -3 });
    }
    firstError ??= tried[0]?.verdict.errors[0];
    tried.forEach((rejected, index) => guesses.push(...nextGuesses(search, round[index]!, rejected)));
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

const replaced = (choices: readonly Choice[], index: number, change: Partial<Choice>): Choice[] =>
  choices.with(index, { ...choices[index]!, ...change });

/** A pack of settings, with one more that the complaint speaks of: `mutable_<true>` for `is_mutable`. */
function withOptionNamed(current: Shape, shapes: readonly Shape[], complaint: string): Shape[] {
  const given = current.kind === 'given' ? current.texts : current.kind === 'written' ? [current.text] : [];
  const words = complaint.split(/[\W_]+/);
  return shapes.flatMap((shape) => {
    if (shape.kind !== 'written' || given.includes(shape.text)) return [];
    const name = /([a-z]+)_?<\w+>$/.exec(shape.text)?.[1];
    return name && words.includes(name) ? { kind: 'given', texts: [...given, shape.text] } : [];
  });
}

function nextGuesses({ candidates, settled }: Search, guess: Guess, { witness, verdict }: Accepted): Guess[] {
  const { choices, setting } = guess;
  const { parameters, library } = setting.subject;
  const [error] = verdict.errors;
  const after = `${error?.file}:${error?.line} ${withoutTrialNames(error?.text ?? '')}`;
  // A change that left the complaint as it was has led nowhere.
  const base = guess.cost + (after === guess.after ? 4 : 0);
  const next: Guess[] = [];
  const add = (changed: readonly Choice[], cost: number, own = setting): number =>
    next.push({ choices: changed, setting: own, cost: base + cost, after });
  const said = [error?.text, error?.related.find(({ severity }) => severity === 'note')?.text].join();
  const named = new Set(
    [...(/trial_\d/.test(said) ? said : (error?.within ?? '')).matchAll(/trial_\d+::(\w+)/g)].map(([, name]) => name!),
  );
  const isBlamed = (index: number): boolean =>
    [...named].some((name) => `${name}_`.startsWith(`${parameters[index]!.name}_`));

  const read = withMissingMembers(setting.read, witness, verdict.errors, library.unit);
  if (read) add(choices, 1.5, { ...setting, read });
  // What reading wrote may itself be wrong C++, as when it names a type that only the documentation has.
  if (error?.file === SOURCE_NAME && FAULTY_PROBE.test(error.text) && setting.read.length)
    add(choices, 0.5, { ...setting, read: [] });

  const withContent = (from: number, change: (content: Content) => Content): Choice[] =>
    choices.map((choice, index) => (index < from ? choice : { ...choice, content: change(choice.content) }));
  const computes = /operator|operand|conver|cast|initializ/.test(error?.text ?? '');
  const own = Math.max(settled, 1);
  add(
    withContent(own, () => 'shared'),
    1,
  );
  if (settled)
    add(
      withContent(own, () => 'value_type'),
      1.4,
    );
  add(
    withContent(0, (content) => (content === 'plain' ? 'number' : content)),
    computes ? 0.9 : 2,
  );
  for (const [index, builtIn] of (['int', 'double', 'char'] as const).entries()) {
    if (settled)
      add(
        withContent(settled, () => builtIn),
        1.6 + index,
      );
    add(
      withContent(0, (content) => (/^(shared|value_type|char)$/.test(content) ? content : builtIn)),
      2.1 + index / 2,
    );
  }

  if (/enum/i.test(said))
    add(
      withContent(settled, (content) => (content === 'shared' ? content : 'enum')),
      1,
    );

  for (const [index, { shapes }] of candidates.entries()) {
    for (const shape of withOptionNamed(choices[index]!.shape, parameters[index]!.pack ? shapes : [], said))
      add(replaced(choices, index, { shape }), 0.5);
    const current = keyOfChoices([{ ...choices[index]!, content: 'plain' }]);
    const keyOf = (shape: Shape): string => keyOfChoices([{ shape, content: 'plain' }]);
    const penalty = (isBlamed(index) ? 0 : 1.5) + (index < settled ? 1.5 : 0);
    for (const [rank, shape] of shapes.filter((one) => keyOf(one) !== current).entries()) {
      const isSigned = SIGNS.some(([sign, kind]) => kind === shape.kind && sign.test(error?.text ?? ''));
      const cost = penalty + (isSigned ? 0.8 : 1 + rank * 0.4);
      add(replaced(choices, index, { shape }), cost);
      // Parameters that were guessed alike are mostly wrong alike.
      const isAlike = (other: number): boolean =>
        other >= settled &&
        choices[other]!.shape.kind === choices[index]!.shape.kind &&
        candidates[other]!.shapes.some((one) => keyOf(one) === keyOf(shape));
      if (index >= settled)
        add(
          choices.map((choice, other) => (isAlike(other) ? { ...choice, shape } : choice)),
          cost - 0.1,
        );
    }
    const contents = /^(shared|value_type)$/.test(choices[index]!.content)
      ? (['shared', 'plain', 'int'] as const)
      : (['int'] as const);
    for (const content of contents)
      add(replaced(choices, index, { content }), penalty + (content === 'int' ? 1.9 : 1.2));
  }
  return next;
}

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
  for (const [index, { shapes, content }] of candidates.entries()) {
    const { choices } = best.witness;
    const choice = choices[index]!;
    if (!isFixed(choice) || best.setting.subject.parameters[index]!.kind !== 'type') continue;
    const changes: Partial<Choice>[] =
      hasContent(choice.shape) && isBuiltIn(choice.content)
        ? [{ content: isBuiltIn(content) ? 'plain' : content }, { content: 'number' }]
        : [];
    if (choice.content === 'char' && content === 'char' && hasContent(choice.shape)) continue;
    if (index >= settled && shapes[0] !== choice.shape) changes.unshift({ shape: shapes[0], content });
    const distinct = new Map(
      changes.map((change) => replaced(choices, index, change)).map((one) => [keyOfChoices(one), one]),
    );
    const tried = await Promise.all([...distinct.values()].map((one) => attempt(trials, best.setting, one)));
    best = tried.find(({ verdict }) => verdict.ok) ?? best;
  }
  return best;
}
