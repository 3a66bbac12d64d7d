import type { Compiler } from '../../compiler/find-compiler.ts';
import type { Entity } from '../../sema/library.ts';
import { subjectOf } from '../witnesses/subject.ts';
import { Prefixes, type PrefixOptions } from './prefixes.ts';
import { headersFor, Prover } from './prover.ts';
import { writeStandIns } from './stand-ins.ts';
import { toolchainOf, type ProofContext } from './toolchain.ts';
import { vendoredFlags } from './vendored.ts';

/** Proofs under way: enough to fill each run of the compiler, and few enough that a budget leaves whole answers. */
export const MOST_AT_ONCE = 96;

/** Precompiles the headers of the entities, lends a prover for them, and cleans up after it. */
export async function withProver<T>(
  context: ProofContext,
  compiler: Compiler,
  entities: readonly Entity[],
  work: (prover: Prover) => Promise<T>,
  { budgetSeconds, ...options }: PrefixOptions & { budgetSeconds?: number } = {},
): Promise<T> {
  const { library } = context;
  const stop = new AbortController();
  const timer =
    budgetSeconds === undefined
      ? undefined
      : setTimeout(() => stop.abort(), Math.min(budgetSeconds * 1000, 2 ** 31 - 1));
  const toolchain = toolchainOf(compiler, context, stop.signal);
  const standIns = writeStandIns(library.unit);
  toolchain.job = {
    ...toolchain.job,
    flags: [...toolchain.job.flags, ...vendoredFlags(library.unit), ...standIns.flags],
  };
  const subjects = new Set(entities.flatMap((entity) => [...subjectOf(library, entity).owners, entity]));
  const wanted = [...subjects].map((entity) => headersFor(subjectOf(library, entity)));
  const prefixes = new Prefixes(toolchain, library.unit, wanted, options);
  try {
    return await work(new Prover(library, toolchain, prefixes));
  } finally {
    clearTimeout(timer);
    stop.abort();
    await prefixes.dispose();
    standIns.dispose();
  }
}
