// Many trials as one program, and what the compiler's output says of each.
import { errorsOf, type CompilerError } from '../../compiler/diagnostics.ts';
import { SOURCE_NAME } from '../../compiler/run-compiler.ts';
import type { ProbeMember, ProbeSection } from '../archetypes/probe-program.ts';
import { GLOBAL, sectionLines } from '../archetypes/program.ts';

/** A line of a probe that the template used. */
export interface UsedMember {
  member: ProbeMember;
  /** For a member template: its arguments, as the compiler spells them. */
  arguments?: string;
}

export interface Findings {
  errors: CompilerError[];
  used: UsedMember[];
}

const IS_FUNCTION = /\)( const)?( noexcept)?;$/;
const UNDEFINED = /^main\.cpp:(\d+):\d+: warning: inline function '(.*)' (?:used but never|is not) defined/gm;
const ARGUMENTS = /\[with Any = \{([^;]*)\}[;\]]|operator\(\)<(.*)>$/;

/** Each trial has a namespace of its own, so no two share an instantiation that involves a probe. */
export const withoutTrialNames = (text: string): string => text.replace(/\btrial_\d+::/g, '');

/** Both compilers warn of an inline function that is used and has no body, which tells what a template uses. */
function declaredInline(code: string): string {
  if (code.startsWith(GLOBAL)) return code.replace('{ ', '{ inline ');
  return IS_FUNCTION.test(code) ? code.replace(/^(template <.*?> (?=[\w:]))?/, '$1inline ') : code;
}

export class Batch {
  readonly source: string;
  /** By line, from 1. */
  private readonly trialAt: number[] = [-1];
  private readonly memberAt = new Map<number, ProbeMember>();

  constructor(
    private readonly sections: readonly ProbeSection[],
    headers: readonly string[],
  ) {
    const lines = headers.map((header) => `#include <${header}>`);
    this.trialAt.push(...lines.map(() => -1));
    for (const [index, section] of sections.entries()) {
      const members: ProbeMember[] = [];
      const numbered = (member: ProbeMember): ProbeMember =>
        member.ability ? { ...member, code: `${declaredInline(member.code)} /*${members.push(member) - 1}*/` } : member;
      const types = section.types.map((type) => ({ ...type, members: type.members.map(numbered) }));
      for (const line of sectionLines({ ...section, types }, `trial_${index}`)) {
        const member = members[Number(/\/\*(\d+)\*\//.exec(line)?.[1])];
        if (member) this.memberAt.set(lines.length + 1, member);
        lines.push(line.replaceAll('\n', ' '));
        this.trialAt.push(index);
      }
    }
    this.source = `${lines.join('\n')}\n`;
  }

  /**
   * A compiler reports a faulty instantiation once. So a trial without errors has passed only when no error is
   * `shared`, in an instantiation that another trial could have asked for too.
   */
  read(stderr: string): { findings: Findings[]; shared: boolean; stray?: CompilerError } {
    const findings = this.sections.map((): Findings => ({ errors: [], used: [] }));
    let [shared, last] = [false, undefined as CompilerError | undefined];
    let stray: CompilerError | undefined;
    for (const error of errorsOf(stderr)) {
      const continues = error.file !== SOURCE_NAME && !error.related.some(({ severity }) => severity === 'context');
      // g++ says only once how it came to a function.
      if (continues && error.within && error.within === last?.within) continue;
      last = error;
      const index = this.trialOf(error);
      const nearest = error.within ?? error.related.find(({ text }) => /^(in|while) /.test(text))?.text ?? '';
      if (error.file !== SOURCE_NAME && !/\btrial_\d/.test(error.text + nearest)) shared = true;
      if (index < 0) stray ??= error;
      findings[index]?.errors.push(error);
    }
    for (const [, line, name] of stderr.matchAll(UNDEFINED)) {
      const member = this.memberAt.get(Number(line));
      const [, ofGcc, ofClang] = ARGUMENTS.exec(name!) ?? [];
      if (member) findings[this.trialAt[Number(line)]!]?.used.push({ member, arguments: ofGcc ?? ofClang });
    }
    return { findings, shared: shared || !!stray, stray };
  }

  private trialOf(error: CompilerError): number {
    const named = /\btrial_(\d+)::/.exec(error.text + (error.within ?? ''))?.[1];
    const line = [error, ...error.related].find(({ file }) => file === SOURCE_NAME)?.line;
    if (error.file === SOURCE_NAME || named === undefined) return this.trialAt[line ?? 0] ?? -1;
    return Number(named);
  }
}
