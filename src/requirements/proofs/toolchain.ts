import type { CompilerError } from '../../compiler/diagnostics.ts';
import type { Compiler } from '../../compiler/find-compiler.ts';
import { compilerFlags, type CompileJob } from '../../compiler/run-compiler.ts';
import type { Options } from '../../config/options.ts';
import type { TranslationUnit } from '../../cpp/unit.ts';
import type { Library } from '../../sema/library.ts';
import type { Reporter } from '../../support/reporter.ts';
import { undeclaredIn } from './complaint.ts';

/** What it takes to ask a compiler about a library. */
export interface ProofContext {
  library: Library;
  options: Options;
  reporter: Reporter;
}

export interface Toolchain {
  compiler: Compiler;
  /** All of a job but its source. */
  job: Omit<CompileJob, 'source'>;
  isCpp20: boolean;
  /** The standard, when it is an older one than the settings name. */
  olderStandard?: string;
  /** The macro that a header has asked for. */
  define?: string;
}

/** g++ lists every candidate of each call that fails. */
const MOST_OUTPUT = 200 << 20;

export function toolchainOf(compiler: Compiler, { options, library }: ProofContext, signal?: AbortSignal): Toolchain {
  // Probes are written in C++11.
  const std = options.std === 'c++98' ? 'c++11' : options.std;
  const flags = compilerFlags({ ...options, std }, library.unit.includeRoots).filter(
    (flag) => !/^-(w$|W[^pl]|Wp[^,])/.test(flag),
  );
  const quiet =
    compiler.family === 'clang'
      ? ['-ferror-limit=0', '-fno-crash-diagnostics', '-fno-spell-checking', '-Wno-everything', '-Wundefined-inline']
      : ['-fmax-errors=0', '-Wno-deprecated', '-Wno-deprecated-declarations', '-Wno-non-template-friend'];
  const { timeoutSeconds } = options.compiler;
  const { memoryMegabytes } = options.proofs;
  return {
    compiler,
    job: { flags: [...flags, ...quiet], timeoutSeconds, memoryMegabytes, maxOutputBytes: MOST_OUTPUT, signal },
    isCpp20: std.startsWith('c++2'),
  };
}

/** Newer standards reject some old code, such as `box<T>(const box&)` and `throw(int)`. The newest comes first. */
export function olderToolchains(toolchain: Toolchain): Toolchain[] {
  const { job, isCpp20 } = toolchain;
  if (toolchain.olderStandard || !isCpp20) return [];
  return ['c++17', 'c++14'].map((olderStandard) => ({
    ...toolchain,
    job: { ...job, flags: [...job.flags, `-std=${olderStandard}`] },
    isCpp20: false,
    olderStandard,
  }));
}

/** The macro under which alone the headers declare the class of that name. */
function switchFor(name: string, { files }: TranslationUnit): string | undefined {
  const guarded = new RegExp(
    `^# *if(?:def +| +defined[ (]+)([A-Z][A-Z\\d]*_[A-Z\\d_]+)\\)? *$(?:(?!^# *(?:if|el|endif))[^]){0,2000}?\\b(?:struct|class) ${name}\\b`,
    'm',
  );
  return files.flatMap(({ text }) => (text.includes(name) && guarded.exec(text)?.[1]) || [])[0];
}

/** A header may want its users to opt in: it says `#error "define LIB_EXPERIMENTAL first"`, or lacks a class without. */
export function optedIn(toolchain: Toolchain, error: CompilerError, unit: TranslationUnit): Toolchain | undefined {
  const { job } = toolchain;
  const missing = undeclaredIn(error);
  const define = missing ? switchFor(missing, unit) : /\b[Dd]efine '?([A-Z][A-Z\d]*_[A-Z\d_]+)\b/.exec(error.text)?.[1];
  if (!define || toolchain.define) return undefined;
  return { ...toolchain, job: { ...job, flags: [...job.flags, `-D${define}`] }, define };
}

/** Why a question has no answer. */
export class NoProof extends Error {
  constructor(
    reason: string,
    /** What could change that while the headers stay as they are. */
    readonly dependsOn?: 'limits' | 'machine',
  ) {
    super(reason);
  }
}
