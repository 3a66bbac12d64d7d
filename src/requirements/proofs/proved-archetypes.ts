// The archetypes that go into the record with the proofs.
import { runCompiler } from '../../compiler/run-compiler.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { grouped } from '../../support/grouped.ts';
import type { ProbeProgram } from '../archetypes/probe-program.ts';
import { includedBy, linesInUse, programText } from '../archetypes/program.ts';
import type { Subject } from '../witnesses/subject.ts';
import { verifierOf } from './answers.ts';
import type { Proof, Prover } from './prover.ts';
import type { Answer } from './record.ts';
import { smallestTypes, wholeWitness } from './smallest-types.ts';
import type { Toolchain } from './toolchain.ts';

/** One that has passed as a trial, behind all the headers that were precompiled. */
export interface TriedArchetype {
  program: ProbeProgram;
  toolchain: Toolchain;
}

/** The members of a class template are served by the archetype of their class. */
export const getsArchetype = ({ entity, parameters }: Subject): boolean =>
  !entity.hidden && entity.kind !== 'variable' && parameters.every(({ of }) => of === entity);

/** Undefined when it has no line, or when no one type serves all the members of a class. */
export async function archetypeOf(prover: Prover, proof: Proof): Promise<TriedArchetype | undefined> {
  const { subject, trials, passes } = proof;
  const { kind, symbol } = subject.entity;
  try {
    const witnessed =
      kind === 'class' ? await wholeWitness(prover, subject.entity) : { ...proof, accepted: passes.at(-1)! };
    const { section, headers } = await smallestTypes(witnessed);
    const program = { name: symbol.qualifiedName, headers: [...new Set(headers)], sections: [section] };
    return linesInUse(section).length ? { program, toolchain: trials.toolchain } : undefined;
  } catch {
    // The proof stands without it.
    return undefined;
  }
}

/** Gives each answer its archetype, if that compiles with its own includes alone. One run does for all with the same. */
export async function confirmArchetypes(all: (TriedArchetype & { answer: Answer })[]): Promise<void> {
  const keyOf = ({ program, toolchain }: TriedArchetype): string => [includedBy(program), toolchain.job.flags].join();
  for (const alike of grouped(all, keyOf).values()) {
    const { program, toolchain } = alike[0]!;
    const source = programText({ ...program, sections: alike.flatMap((one) => one.program.sections) });
    if (!(await runCompiler(toolchain.compiler, { ...toolchain.job, source })).ok) continue;
    // An answer outlives an edit to a comment, which moves the lines that it would name.
    for (const one of alike) one.answer.archetype = programText(one.program).replace(/ +\/\/ needed at .*/g, '');
  }
}

/** Beside a proof, a page offers no archetype but the proof's. */
export function showArchetype(symbol: ApiSymbol, answer: Answer): void {
  const { archetype: text } = answer;
  if (!text || symbol.notInferred) return void delete symbol.requirements?.archetype;
  const archetype = { text, verifiedBy: verifierOf(answer) };
  symbol.requirements = { rows: [], gaps: [], ...symbol.requirements, archetype };
}
