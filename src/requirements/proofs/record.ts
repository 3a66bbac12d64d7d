// The file of recorded answers, which builds without a compiler show.
import * as z from 'zod';
import { readRecordedResults, writeRecordedResults } from '../../support/recorded-results.ts';

const FORMAT_VERSION = 1;

const need = z.object({
  parameter: z.string(),
  name: z.string(),
  of: z.literal('element').optional(),
  evidence: z.enum(['compiler', 'stated', 'inferred']),
  call: z.object({ arguments: z.array(z.string()), result: z.string().optional() }).optional(),
});

const recorded = z.object({
  /** The header that declares it, so that a run on other files leaves this answer alone. */
  file: z.string(),
  /** Of the flags, and of the code in each of the project's headers that the proof read. */
  digest: z.string(),
  /** What it included besides the symbol's own headers. */
  headers: z.array(z.string()).optional(),
  compiler: z.string(),
  /** The standard of the proof, when the configured one rejects the headers. */
  std: z.string().optional(),
  /** The macro without which the headers refuse to be included. */
  define: z.string().optional(),
  /** Absent when there is no proof. */
  needs: z.array(need).optional(),
  fixed: z.array(z.object({ parameter: z.string(), argument: z.string() })).optional(),
  unstated: z.array(need).optional(),
  /** The smallest types, as a program that this compiler accepted. */
  archetype: z.string().optional(),
  whyUnproved: z.string().optional(),
  /** With no proof: tparam's version and the limits, so that it is tried again when one changes. */
  triedWith: z.string().optional(),
});

export type Answer = z.infer<typeof recorded>;

const FORMAT = {
  version: FORMAT_VERSION,
  schema: z.object({ formatVersion: z.literal(FORMAT_VERSION), results: z.record(z.string(), recorded) }),
  flag: '--prove',
};

/** By the symbol's id. A missing file holds none. */
export const readAnswers = (path: string): Map<string, Answer> => readRecordedResults(path, FORMAT);

/** One answer a line, so that a change to one symbol is a change to one line. */
export function writeAnswers(path: string, answers: ReadonlyMap<string, Answer>): void {
  const lines = [...answers]
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .map(([id, answer]) => `    ${JSON.stringify(id)}: ${JSON.stringify(answer)}`);
  writeRecordedResults(
    path,
    `{\n  "formatVersion": ${FORMAT_VERSION},\n  "results": {\n${lines.join(',\n')}\n  }\n}\n`,
  );
}
