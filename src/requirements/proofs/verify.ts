import { resolve } from 'node:path';
import type { ProbeProgram, ProbeSection } from '../archetypes/probe-program.ts';
import { programText } from '../archetypes/program.ts';
import type { TranslationUnit } from '../../cpp/unit.ts';
import type { Place } from '../../model/place.ts';
import type { CompilerError, CompilerMessage } from '../../compiler/diagnostics.ts';
import { withUmbrella } from './headers.ts';
import { membersOf, minimize } from './minimize.ts';
import { USUAL_LEVELS, withDefaults, withMissingMembers, withUsualMembers } from './repairs.ts';
import { compile, compileSection, type Toolchain, type Verdict } from './trials.ts';

const MOST_REPAIRS = 8;
const UNDECLARED =
  /not (been )?declared|undeclared|does not name a type|unknown type|no template named|incomplete type|#error/;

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

/** Compiles an archetype, mends what it can, and drops each line that is not needed. */
export async function verifyProgram(
  toolchain: Toolchain,
  unit: TranslationUnit,
  inferred: ProbeProgram,
): Promise<Verification> {
  const verifyAll = (one: ProbeProgram) =>
    Promise.all(one.sections.map((section) => verifySection(toolchain, unit, one, section)));
  let [draft, outcomes] = [inferred, await verifyAll(inferred)];
  const failed = (list: typeof outcomes): number => list.filter(({ failure }) => failure).length;
  const missesName = outcomes.some(({ failure }) => failure?.errors.some(({ text }) => UNDECLARED.test(text)));
  const wider = missesName ? withUmbrella(unit, inferred) : undefined;
  const retried = wider && (await verifyAll(wider));
  if (wider && retried && failed(retried) <= failed(outcomes)) [draft, outcomes] = [wider, retried];
  const text = programText({ ...draft, sections: outcomes.map(({ section }) => section) });
  const failures = outcomes.flatMap(({ section, failure }) => (failure ? failureOf(unit, section, failure) : []));
  const whole = outcomes.length > 1 && !failures.length ? await compile(toolchain, text) : undefined;
  if (whole && !whole.ok) failures.push(failureOf(unit, draft.sections[0]!, whole));
  const sum = (field: 'dropped' | 'added'): number => outcomes.reduce((total, outcome) => total + outcome[field], 0);
  return { text, verified: !failures.length, dropped: sum('dropped'), added: sum('added'), failures };
}

async function verifySection(
  toolchain: Toolchain,
  unit: TranslationUnit,
  draft: ProbeProgram,
  inferred: ProbeSection,
): Promise<{ section: ProbeSection; dropped: number; added: number; failure?: Verdict }> {
  const verdict = await compileSection(toolchain, draft, inferred);
  let whole = await repair(toolchain, unit, draft, inferred, verdict);
  const plainer = whole || verdict.stopped ? undefined : withDefaults(inferred);
  if (plainer) whole = await repair(toolchain, unit, draft, plainer, await compileSection(toolchain, draft, plainer));
  if (!whole) return { section: inferred, dropped: 0, added: 0, failure: verdict };
  const { section, reasons } = await minimize(toolchain, draft, whole);
  const [before, kept] = [membersOf(inferred), membersOf(section)];
  const repairs = kept.filter((member) => !before.includes(member));
  for (const member of repairs) member.place = placeOfError(unit, reasons.get(member)?.[0]) ?? member.place;
  return { section, dropped: before.length - (kept.length - repairs.length), added: repairs.length };
}

/** Adds the members that the compiler misses by name; when it names none, ever more of the usual ones. */
async function repair(
  toolchain: Toolchain,
  unit: TranslationUnit,
  draft: ProbeProgram,
  broken: ProbeSection,
  first: Verdict,
): Promise<ProbeSection | undefined> {
  let [section, verdict, level] = [broken, first, 0];
  for (let round = 0; round < MOST_REPAIRS && !verdict.ok && !verdict.stopped; round++) {
    let next = withMissingMembers(section, verdict.errors, unit);
    while (!next && level < USUAL_LEVELS) next = withUsualMembers(section, level++);
    if (!next) return undefined;
    verdict = await compileSection(toolchain, draft, (section = next));
  }
  return verdict.ok ? section : undefined;
}

/** The line of the library that is nearest to an error. */
function placeOfError({ files }: TranslationUnit, error: CompilerError | undefined): Place | undefined {
  const path: CompilerMessage[] = error
    ? [error, ...error.related.filter(({ severity }) => severity === 'context'), ...error.related]
    : [];
  for (const { file, line } of path) {
    const own = files.find((one) => resolve(one.path) === resolve(file));
    if (own) return { file: own.name, line };
  }
  return undefined;
}

function failureOf(
  unit: TranslationUnit,
  { place }: ProbeSection,
  { errors: [error], stopped }: Verdict,
): Verification['failures'][number] {
  if (stopped) return { place, message: `the compiler was stopped (${stopped})`, stopped: true };
  const at = placeOfError(unit, error);
  return { place, message: `${error?.text ?? 'the compiler failed'}${at ? ` (${at.file}:${at.line})` : ''}` };
}
