// What to try after a guess that the compiler rejected.
import { SOURCE_NAME } from '../../compiler/run-compiler.ts';
import type { Setting, Witness } from '../witnesses/witness.ts';
import { argumentChanges } from './argument-guesses.ts';
import { withoutTrialNames } from './batch.ts';
import { complaintOf, type Complaint } from './complaint.ts';
import { withRegistration, withTestedMembers } from './detected-members.ts';
import type { Change, Guess, Options } from './guess.ts';
import {
  definingHeaders,
  withBase,
  withConversions,
  withFreeFunction,
  withHooks,
  withLentTypes,
  withMissingMembers,
  withOpenResults,
  withPlainHelpers,
  withStatedBases,
} from './repairs.ts';
import type { Verdict } from './trials.ts';

const FAULTY_PROBE =
  /does not name a|not (been )?declared|unknown type|undeclared|conflicts with|redeclar|redefinition|be overloaded/;

/** A guess has put a number where a class must be, which no further change mends. */
const DEAD_END = /is not a class, struct|non-class type|cannot be used prior to '::'|is not a structure or union/;
const IS_PRIVATE = /is private within this context|is a private member/;

export function nextGuesses(options: Options, guess: Guess, witness: Witness, verdict: Verdict): Guess[] {
  const complaint = complaintOf(verdict);
  const { error } = complaint;
  const after = `${error?.file}:${error?.line} ${withoutTrialNames(error?.text ?? '')}`;
  // A change that left the complaint as it was has led nowhere.
  const isStuck = after === guess.after;
  const base = guess.cost + (isStuck ? 4 : DEAD_END.test(error?.text ?? '') && guess.after ? 2 : 0);
  const changes = [
    ...repairsOf(options, guess, witness, verdict, complaint),
    ...moreHeaders(guess, verdict),
    ...withAliasesSpelled(guess, complaint),
    ...argumentChanges(options, guess, complaint),
  ];
  const { choices, setting } = guess;
  return changes.map((change) => ({ choices, setting, ...change, cost: base + change.cost, after, isStuck }));
}

function moreHeaders({ setting }: Guess, { errors }: Verdict): Change[] {
  const headers = [...new Set([...(setting.headers ?? []), ...definingHeaders(setting.subject.library, errors)])];
  return headers.length > (setting.headers?.length ?? 0) ? [{ setting: { ...setting, headers }, cost: 0.2 }] : [];
}

function withAliasesSpelled({ setting }: Guess, { said }: Complaint): Change[] {
  return IS_PRIVATE.test(said) && !setting.spellsAliases
    ? [{ setting: { ...setting, spellsAliases: true }, cost: 0.1 }]
    : [];
}

/** The same arguments, with other members. */
function repairsOf(
  { types }: Options,
  guess: Guess,
  witness: Witness,
  { errors }: Verdict,
  complaint: Complaint,
): Change[] {
  const { error, named } = complaint;
  const { choices, setting } = guess;
  const { unit } = setting.subject.library;
  const reading = (read: Setting['read'] | undefined, cost: number): Change[] =>
    read ? [{ setting: { ...setting, read }, cost }] : [];
  const plain = withPlainHelpers(setting.read, named);
  // What reading wrote may itself be wrong C++, as when it names a type that only the documentation has.
  const isFaulty = error?.file === SOURCE_NAME && FAULTY_PROBE.test(error.text) && setting.read.length > 0;
  const simpler = [
    ...plain.flatMap((read, index) => reading(read, 0.7 + index * 0.6)),
    ...(isFaulty || plain.length ? reading([], isFaulty ? 0.5 : 1.2) : []),
  ];
  // A type that two parameters share would get the members of one under the name of the other.
  if (choices.some(({ shape, content }, index) => index > 0 && shape.kind === 'value' && content === 'shared'))
    return simpler;
  const fuller =
    withMissingMembers(setting.read, witness, errors, unit) ?? withFreeFunction(setting.read, witness, error, unit);
  const lending = withLentTypes({ ...setting, read: fuller ?? setting.read }, witness, types);
  // Members come to light one function at a time, so a repair that has helped is followed by the next.
  const chained: Change[] = [
    ...reading(withBase(setting, error) ?? withStatedBases(setting), 0.1),
    ...reading(withOpenResults(setting.read, error), 0.3),
    ...reading(withHooks(setting, error, types), 0.1),
    ...reading(withTestedMembers(setting, witness, complaint), 0.6),
    ...withRegistration(setting, witness, complaint).map((other, rank) => ({ setting: other, cost: 0.8 + rank })),
    ...lending.map((other, rank) => ({ setting: other, cost: (guess.isRepair ? 0.2 : 1.1) + rank })),
    ...reading(fuller, guess.isRepair ? 0.1 : 1.5),
  ];
  return [
    ...chained.map((change): Change => ({ ...change, isRepair: true })),
    ...reading(withConversions(setting.read, witness, error), 1.7),
    ...simpler,
  ];
}
