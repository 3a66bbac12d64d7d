// Makes an archetype of a witness: the same taking away as in a proof, and then line by line.
import type { TranslationUnit } from '../../cpp/unit.ts';
import type { Entity } from '../../sema/library.ts';
import { withTypes } from '../archetypes/draft.ts';
import type { Ability, ProbeMember, ProbeSection, ProbeType } from '../archetypes/probe-program.ts';
import { linesInUse } from '../archetypes/program.ts';
import { subjectOf } from '../witnesses/subject.ts';
import { withOnly } from '../witnesses/witness.ts';
import type { Accepted } from './attempt.ts';
import { minimize } from './minimize.ts';
import { passOf, withDefaultsProbed, type Prover } from './prover.ts';
import { placeOfError } from './reasons.ts';
import type { Trials } from './trials.ts';

export interface Witnessed {
  trials: Trials;
  /** What was included for its subject. */
  headers: string[];
  accepted: Accepted;
}

export interface SmallestTypes {
  section: ProbeSection;
  headers: string[];
}

/** A class's witness must serve all its members that are no templates. Rejects with `NoProof`. */
export async function wholeWitness(prover: Prover, entity: Entity): Promise<Witnessed> {
  const found = await prover.search(subjectOf(prover.library, entity), true);
  return { ...found, accepted: (await withDefaultsProbed(found, [])) ?? found };
}

export async function smallestTypes({ trials, headers, accepted }: Witnessed): Promise<SmallestTypes> {
  const { unit } = accepted.setting.subject.library;
  const own = accepted.witness.headers;
  const section = await withoutSpareLines(trials, await narrowed(trials, accepted), own, unit);
  return { section, headers: [...headers, ...own] };
}

/** A probe's call operator takes anything, and its iterator has a whole category. What reading found says more. */
async function narrowed(trials: Trials, accepted: Accepted): Promise<ProbeSection> {
  const { witness, setting } = accepted;
  const compiles = async (section: ProbeSection): Promise<boolean> =>
    (await trials.run(section, { headers: witness.headers, verifies: true })).ok;
  const open = setting.subject.parameters.filter(
    ({ kind }, index) =>
      kind !== 'value' && !/^(default|empty|implied|given)$/.test(witness.choices[index]!.shape.kind),
  );
  const readFor = (labels: string[]): ProbeType[] =>
    setting.read.filter(({ name, origin }) =>
      origin ? labels.includes(origin.parameter) : !witness.section.types.some((type) => type.name === name),
    );
  const labels = open.map(({ label }) => label);
  const asRead = withTypes(withOnly(witness.section, new Set(witness.abilities)), readFor(labels));
  if (open.every(({ name }) => setting.read.some((type) => type.name === name)) && (await compiles(asRead)))
    return asRead;
  let section = withOnly(witness.section, (await passOf(trials, accepted, witness.abilities)).minimum.kept);
  for (const label of labels.length > 1 ? labels : []) {
    const tried = withTypes(section, readFor([label]));
    if (await compiles(tried)) section = tried;
  }
  return section;
}

/** Drops lines from a section that compiles, until it would not compile without any one of the rest. */
async function withoutSpareLines(
  trials: Trials,
  whole: ProbeSection,
  headers: string[],
  unit: TranslationUnit,
): Promise<ProbeSection> {
  const lines = new Map<ProbeMember, Ability>();
  const doubtfulLast = linesInUse(whole).sort((one, other) => Number(!!one.doubtful) - Number(!!other.doubtful));
  for (const member of doubtfulLast)
    lines.set(member, { id: member.code, need: { parameter: '', name: member.code }, implies: [], unseen: true });
  const types = whole.types.map((type) => ({
    ...type,
    members: type.members.map((member): ProbeMember => ({
      ...member,
      ability: lines.get(member),
      unless: undefined,
      suggests: undefined,
    })),
  }));
  const minimum = await minimize({
    abilities: [...lines.values()],
    used: [],
    attempt: (some, verifies) => trials.run(withOnly({ ...whole, types }, some), { headers, verifies }),
  });
  if (!minimum) return whole;
  const { kept, reasons } = minimum;
  // A usual ability has no line of its own in the library until the compiler names one.
  for (const member of types.flatMap(({ members }) => members))
    if (member.place === whole.place)
      member.place = placeOfError(unit, reasons.get(member.ability!)?.[0]) ?? member.place;
  return withOnly({ ...whole, types }, kept);
}
