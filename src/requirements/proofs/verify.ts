// Finds the archetype of each overload, and has a compiler check the program of them all.
import { errorsOf } from '../../compiler/diagnostics.ts';
import { runCompiler } from '../../compiler/run-compiler.ts';
import type { Place } from '../../model/place.ts';
import type { Entity } from '../../sema/library.ts';
import type { ProbeProgram, ProbeSection } from '../archetypes/probe-program.ts';
import { linesInUse, programText } from '../archetypes/program.ts';
import type { Prover } from './prover.ts';
import { messageOf } from './reasons.ts';
import { smallestTypes, wholeWitness, type SmallestTypes } from './smallest-types.ts';
import { NoProof } from './toolchain.ts';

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

interface Outcome extends SmallestTypes {
  failure?: Verification['failures'][0];
}

/** How many templates a compiler must name on the way to an error, for one of them to be the library's. */
export const BACKTRACE_FOR_PLACES = 40;

/** `draft` has a section for each entity, which stands in where no witness is found. */
export async function verifyProgram(
  prover: Prover,
  entities: readonly Entity[],
  draft: ProbeProgram,
): Promise<Verification> {
  const { library, toolchain } = prover;
  const outcomes = await Promise.all(
    entities.map((entity, index) => outcomeOf(prover, entity, draft.sections[index]!, draft.headers)),
  );
  const sections = outcomes.map(({ section }) => section);
  const text = programText({
    ...draft,
    headers: [...new Set(outcomes.flatMap(({ headers }) => headers))],
    sections,
  });
  const unfound = outcomes.flatMap(({ failure }) => failure ?? []);
  // Trials stand among other headers, and their members are declared inline.
  const { ok, stopped, stderr } = await runCompiler(toolchain.compiler, { ...toolchain.job, source: text });
  const message = stopped ? `the compiler ${stopped}` : messageOf(library.unit, errorsOf(stderr)[0]);
  const own = { place: sections[0]!.place, message, stopped: !!stopped };
  const failures = ok ? [] : unfound.length ? unfound : [own];
  const codes = (all: ProbeSection[]): string[] =>
    all.flatMap((section, index) => linesInUse(section).map(({ code }) => index + code));
  const [before, after] = [codes(draft.sections), codes(sections)];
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

async function outcomeOf(prover: Prover, entity: Entity, section: ProbeSection, headers: string[]): Promise<Outcome> {
  try {
    return await smallestTypes(await wholeWitness(prover, entity));
  } catch (reason) {
    if (!(reason instanceof NoProof)) throw reason;
    const failure = { place: section.place, message: reason.message, stopped: !!reason.dependsOn };
    return { section, headers, failure };
  }
}
