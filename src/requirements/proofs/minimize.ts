// Finds what a template cannot do without, by taking abilities away.
import type { CompilerError } from '../../compiler/diagnostics.ts';
import type { Ability } from '../archetypes/probe-program.ts';
import type { UsedMember } from './batch.ts';
import type { Verdict } from './trials.ts';

export interface Question {
  /** Those that may be taken away. Of two that would each do, the earlier is kept. */
  abilities: readonly Ability[];
  /** Tries probes that have just these of them. */
  attempt: (kept: ReadonlySet<Ability>, isLikely: boolean) => Promise<Verdict>;
  /** What was used when they had all. */
  used: readonly UsedMember[];
  /** Known to be needed. */
  given?: readonly Ability[];
}

export interface Minimum {
  /** The compiler accepted probes with just these. */
  kept: ReadonlySet<Ability>;
  /** Those of them that no other implies. */
  needed: Ability[];
  used: readonly UsedMember[];
  /** What the compiler says without each. */
  reasons: Map<Ability, CompilerError[]>;
}

/** More are taken away by halves, which takes fewer trials and more rounds. */
const MOST_ONE_BY_ONE = 20;

export function withImplied(abilities: Iterable<Ability>): Set<Ability> {
  const all = new Set(abilities);
  for (const { implies } of all) for (const ability of implies) all.add(ability);
  return all;
}

const strongest = (abilities: readonly Ability[]): Ability[] => {
  const implied = withImplied(abilities.flatMap(({ implies }) => implies));
  return abilities.filter((ability) => !implied.has(ability));
};

/** What implies one of them goes too: there is no copy without a move. */
export function without(all: Iterable<Ability>, dropped: readonly Ability[]): Set<Ability> {
  return new Set([...all].filter((ability) => !dropped.some((one) => withImplied([ability]).has(one))));
}

const abilitiesIn = (used: readonly UsedMember[]): Ability[] =>
  used.flatMap(({ member }) => member.suggests ?? member.ability ?? []);

/** Undefined when the compiler rejects in the end what it had accepted. */
export async function minimize(question: Question): Promise<Minimum | undefined> {
  const { abilities, attempt, used } = question;
  const rest = abilities.filter((ability) => !(ability.standsIn && abilitiesIn(used).includes(ability)));
  const verdict = rest.length < abilities.length ? await attempt(new Set(rest), true) : undefined;
  return takeAway(verdict?.ok ? { ...question, abilities: rest, used: verdict.used } : question);
}

async function takeAway({ abilities, attempt: ask, used, given = [] }: Question): Promise<Minimum | undefined> {
  const verdicts = new Map<string, Promise<Verdict>>();
  const attempt = (kept: ReadonlySet<Ability>, isLikely = false): Promise<Verdict> => {
    const key = `${abilities.map((ability) => Number(kept.has(ability))).join('')}${isLikely}`;
    if (!verdicts.has(key)) verdicts.set(key, ask(kept, isLikely));
    return verdicts.get(key)!;
  };
  const reasons = new Map<Ability, CompilerError[]>();
  const needed = new Set(given);
  const suspects = new Set([...abilitiesIn(used), ...abilities.filter(({ unseen }) => unseen)]);
  let adapts = false;

  /** Takes each suspect from `all` by itself, the strongest first. */
  const takeEach = async (all: ReadonlySet<Ability>): Promise<void> => {
    const tried = new Set<Ability>();
    for (;;) {
      const known = withImplied(needed);
      const wave = strongest([...all].filter((one) => suspects.has(one) && !tried.has(one) && !known.has(one)));
      if (!wave.length) return;
      const answers = await Promise.all(wave.map((ability) => attempt(without(all, [ability]))));
      for (const [index, ability] of wave.entries()) {
        const { ok, errors, used: instead } = answers[index]!;
        tried.add(ability);
        adapts ||= ok;
        if (ok) for (const next of [...ability.implies, ...abilitiesIn(instead)]) suspects.add(next);
        else {
          reasons.set(ability, errors);
          needed.add(ability);
        }
      }
    }
  };

  let kept = new Set(abilities);
  const dropAny = async (spare: readonly Ability[]): Promise<void> => {
    const present = spare.filter((ability) => kept.has(ability));
    if (!present.length) return;
    const fewer = without(kept, present);
    const { ok, errors } = await attempt(fewer);
    if (ok) kept = fewer;
    else if (present.length === 1) reasons.set(present[0]!, errors);
    else
      for (const half of [present.slice(present.length >> 1), present.slice(0, present.length >> 1)])
        await dropAny(half);
  };

  await takeEach(kept);
  if ((await attempt(withImplied(needed), true)).ok) kept = withImplied(needed);
  else {
    // Either of two would do, or a constraint asks for something that nothing uses.
    const seen = abilities.filter((ability) => suspects.has(ability) || needed.has(ability));
    for (const more of [
      [...needed, ...abilitiesIn(used).filter((one) => kept.has(one))],
      seen,
      [...seen, ...abilities.filter(({ basic }) => basic)],
    ]) {
      const enough = withImplied(more);
      if (enough.size === kept.size || !(await attempt(enough)).ok) continue;
      kept = new Set(abilities.filter((ability) => enough.has(ability)));
      break;
    }
    const open = (): Ability[] => [...kept].filter((ability) => !withImplied(needed).has(ability));
    if (open().length <= MOST_ONE_BY_ONE) {
      for (const ability of kept) suspects.add(ability);
      await takeEach(kept);
    }
    if ((await attempt(withImplied(needed), true)).ok) kept = withImplied(needed);
    else await dropAny(open());
  }

  // A library that adapts to what a type has may have needed one ability only because it found another.
  for (let size = Infinity; adapts && kept.size < size;) {
    size = kept.size;
    const doubted = strongest([...kept]).filter((ability) => !given.includes(ability));
    const answers = await Promise.all(doubted.map((ability) => attempt(without(kept, [ability]))));
    answers.forEach(({ errors }, index) => reasons.set(doubted[index]!, errors));
    await dropAny(doubted.filter((_, index) => answers[index]!.ok));
  }
  const last = await attempt(kept, true);
  if (!last.ok) return undefined;
  return { kept, needed: strongest(abilities.filter((ability) => kept.has(ability))), used: last.used, reasons };
}
