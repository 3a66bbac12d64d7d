import { resolve } from 'node:path';
import type { Draft, DraftSection } from '../../archetypes/draft.ts';
import { programOf } from '../../archetypes/program.ts';
import type { TranslationUnit } from '../../cpp/unit.ts';
import type { Place } from '../../model/place.ts';
import type { CompilerError, CompilerMessage } from '../diagnostics.ts';
import { membersOf, minimize } from './minimize.ts';
import { repairsOf } from './repairs.ts';
import { compile, compileSection, type Toolchain, type Verdict } from './trials.ts';

export interface Verification {
  text: string;
  /** The compiler accepted this very text. */
  verified: boolean;
  /** How many inferred lines were not needed, and how many lines the compiler showed to be missing. */
  dropped: number;
  added: number;
  /** For each section that does not compile: its place, and the compiler's first complaint. */
  failures: { place: Place; message: string }[];
}

/** Compiles an archetype, mends what it can, and drops each line that is not needed. */
export async function verifyDraft(toolchain: Toolchain, unit: TranslationUnit, draft: Draft): Promise<Verification> {
  const outcomes = await Promise.all(draft.sections.map((section) => verifySection(toolchain, unit, draft, section)));
  const text = programOf({ ...draft, sections: outcomes.map(({ section }) => section) });
  const failures = outcomes.flatMap(({ section, failure }) =>
    failure ? { place: section.place, message: failure } : [],
  );
  const whole = outcomes.length > 1 && !failures.length ? await compile(toolchain, text) : undefined;
  if (whole && !whole.ok) failures.push({ place: draft.sections[0]!.place, message: complaintOf(unit, whole) });
  const sum = (field: 'dropped' | 'added'): number => outcomes.reduce((total, outcome) => total + outcome[field], 0);
  return { text, verified: !failures.length, dropped: sum('dropped'), added: sum('added'), failures };
}

async function verifySection(
  toolchain: Toolchain,
  unit: TranslationUnit,
  draft: Draft,
  inferred: DraftSection,
): Promise<{ section: DraftSection; dropped: number; added: number; failure?: string }> {
  let first: Verdict | undefined;
  for (const { section: whole, added } of [{ section: inferred, added: [] }, ...repairsOf(inferred)]) {
    const verdict = await compileSection(toolchain, draft, whole);
    first ??= verdict;
    if (verdict.stopped) break;
    if (!verdict.ok) continue;
    const { section, reasons } = await minimize(toolchain, draft, whole);
    const kept = membersOf(section);
    const repairs = added.filter((member) => kept.includes(member));
    for (const member of repairs) member.place = placeOfError(unit, reasons.get(member)?.[0]) ?? member.place;
    return { section, dropped: membersOf(inferred).length - (kept.length - repairs.length), added: repairs.length };
  }
  return { section: inferred, dropped: 0, added: 0, failure: first && complaintOf(unit, first) };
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

function complaintOf(unit: TranslationUnit, { errors: [error], stopped }: Verdict): string {
  if (!error) return stopped ?? 'the compiler failed';
  const place = placeOfError(unit, error);
  return `${error.text}${place ? ` (${place.file}:${place.line})` : ''}`;
}
