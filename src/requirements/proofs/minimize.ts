import type { ProbeProgram, ProbeMember, ProbeSection } from '../archetypes/probe-program.ts';
import { typesInUse } from '../archetypes/program.ts';
import type { CompilerError } from '../../compiler/diagnostics.ts';
import { compileSection, compileVariants, without, type Toolchain } from './trials.ts';

export interface Minimized {
  section: ProbeSection;
  /** For each line that stays, what the compiler says without it. */
  reasons: Map<ProbeMember, CompilerError[]>;
}

export const membersOf = (section: ProbeSection): ProbeMember[] =>
  typesInUse(section).ordered.flatMap(({ members }) => members);

/** Drops lines from a section that compiles, until it would not compile without any one of the rest. */
export async function minimize(toolchain: Toolchain, draft: ProbeProgram, whole: ProbeSection): Promise<Minimized> {
  let section = whole;
  const dropAny = async (members: ProbeMember[]): Promise<void> => {
    if (!members.length) return;
    const smaller = without(section, members);
    if ((await compileSection(toolchain, draft, smaller)).ok) section = smaller;
    else if (members.length > 1) {
      const half = Math.ceil(members.length / 2);
      await dropAny(members.slice(0, half));
      await dropAny(members.slice(half));
    }
  };
  for (;;) {
    const before = section;
    const members = membersOf(section);
    const errors = members.length
      ? await compileVariants(
          toolchain,
          draft,
          members.map((member) => without(before, [member])),
        )
      : [];
    const spare = members.filter((_, index) => !errors[index]?.length);
    await dropAny([
      ...spare.filter(({ doubtful }) => doubtful),
      ...spare.filter(({ doubtful }) => !doubtful).reverse(),
    ]);
    if (section === before)
      return { section, reasons: new Map(members.map((member, index) => [member, errors[index] ?? []])) };
  }
}
