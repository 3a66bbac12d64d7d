// Makes an archetype of a witness: the same search and the same taking away, but line by line.
import { errorsOf } from '../../compiler/diagnostics.ts';
import { runCompiler } from '../../compiler/run-compiler.ts';
import type { TranslationUnit } from '../../cpp/unit.ts';
import type { Place } from '../../model/place.ts';
import type { Entity } from '../../sema/library.ts';
import type { Ability, ProbeMember, ProbeProgram, ProbeSection } from '../archetypes/probe-program.ts';
import { programText, typesInUse } from '../archetypes/program.ts';
import { subjectOf } from '../witnesses/subject.ts';
import { withOnly } from '../witnesses/witness.ts';
import { minimize } from './minimize.ts';
import { headersFor, passOf, type Prover } from './prover.ts';
import { messageOf, placeOfError } from './reasons.ts';
import { NoProof } from './toolchain.ts';
import type { Trials } from './trials.ts';

export interface Verification {
  text: string;
  /** The compiler accepted this very text. */
  verified: boolean;
  /** How many inferred lines were not needed, and how many lines the compiler showed to be missing. */
  dropped: number;
  added: number;
  /** For each section that does not compile: its place, and the compiler's first complaint. */
  failures: { place: Place; message: string; stopped?: boolean }[];
}

interface Outcome {
  section: ProbeSection;
  headers: string[];
  failure?: Verification['failures'][0];
}

/** How many templates a compiler must name on the way to an error, for one of them to be the library's. */
export const BACKTRACE_FOR_PLACES = 40;

const membersOf = (section: ProbeSection): ProbeMember[] =>
  typesInUse(section).ordered.flatMap(({ members }) => members);

/** `inferred` has a section for each entity, as reading wrote it. */
export async function verifyProgram(
  prover: Prover,
  entities: readonly Entity[],
  inferred: ProbeProgram,
): Promise<Verification> {
  const { library, toolchain } = prover;
  const outcomes = await Promise.all(
    entities.map((entity, index) => verifySection(prover, entity, inferred.sections[index]!)),
  );
  const sections = outcomes.map(({ section }) => section);
  const text = programText({
    ...inferred,
    headers: [...new Set(outcomes.flatMap(({ headers }) => headers))],
    sections,
  });
  const failures = outcomes.flatMap(({ failure }) => failure ?? []);
  // Trials stand among other headers, and their members are declared inline.
  const whole = failures.length ? undefined : await runCompiler(toolchain.compiler, { ...toolchain.job, source: text });
  if (whole && !whole.ok) {
    const message = whole.stopped
      ? `the compiler ${whole.stopped}`
      : messageOf(library.unit, errorsOf(whole.stderr)[0]);
    failures.push({ place: sections[0]!.place, message, stopped: !!whole.stopped });
  }
  const codes = (all: ProbeSection[]): string[] =>
    all.flatMap((section, index) => membersOf(section).map(({ code }) => index + code));
  const [before, after] = [codes(inferred.sections), codes(sections)];
  const countMissing = (lines: string[], among: string[]): number =>
    lines.filter((line) => !among.includes(line)).length;
  return {
    text,
    verified: !failures.length,
    dropped: countMissing(before, after),
    added: countMissing(after, before),
    failures,
  };
}

async function verifySection(prover: Prover, entity: Entity, inferred: ProbeSection): Promise<Outcome> {
  const { unit } = prover.library;
  const subject = subjectOf(prover.library, entity);
  let headers = headersFor(subject);
  let complaint: string | undefined;
  try {
    const prefix = await prover.prefixes.for(headers);
    const { trials } = prefix;
    headers = prefix.headers;
    const { ok, errors } = await trials.run(inferred);
    if (ok) return { section: await withoutSpareLines(trials, inferred, [], unit), headers };
    complaint = messageOf(unit, errors[0]);
    const found = await prover.search(subject, true);
    const { section, abilities, headers: more } = found.witness;
    const { kept } = (await passOf(trials, found, abilities)).minimum;
    return {
      section: await withoutSpareLines(trials, withOnly(section, kept), more, unit),
      headers: [...headers, ...more],
    };
  } catch (reason) {
    if (!(reason instanceof NoProof)) throw reason;
    const failure = {
      place: inferred.place,
      message: (!reason.dependsOn && complaint) || reason.message,
      stopped: !!reason.dependsOn,
    };
    return { section: inferred, headers, failure };
  }
}

/** Drops lines from a section that compiles, until it would not compile without any one of the rest. */
async function withoutSpareLines(
  trials: Trials,
  whole: ProbeSection,
  headers: string[],
  unit: TranslationUnit,
): Promise<ProbeSection> {
  const lines = new Map<ProbeMember, Ability>();
  const doubtfulLast = membersOf(whole).sort((one, other) => Number(!!one.doubtful) - Number(!!other.doubtful));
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
