import * as z from 'zod';
import { readRecordedResults, writeRecordedResults } from '../support/recorded-results.ts';

const FORMAT_VERSION = 1;

const answer = z.object({ type: z.string(), value: z.string().optional() });

const traceStep = z.object({
  depth: z.number(),
  instance: z.string(),
  matched: z.enum(['primary', 'partial', 'explicit']).optional(),
  pattern: z.string(),
  result: answer.optional(),
});

const recorded = z.object({
  /** The guide or header that holds the example, so that a run on other files leaves this result alone. */
  file: z.string(),
  compiler: z.string(),
  /** The digest of each of the project's headers that was included. */
  headers: z.record(z.string(), z.string()),
  /** For each `^?` and `tree`, in order. */
  answers: z.array(z.array(answer)).optional(),
  /** For each `run` block, in order. */
  outputs: z.array(z.string()).optional(),
  rejection: z.object({ text: z.string(), line: z.number().optional() }).optional(),
  trace: z.object({ steps: z.array(traceStep), omitted: z.number() }).optional(),
  instantiation: z.string().optional(),
});

const resultsFile = z.object({ formatVersion: z.literal(FORMAT_VERSION), results: z.record(z.string(), recorded) });

export type Recorded = z.infer<typeof recorded>;
/** What a compiler adds to the record of a job. */
export type Outcome = Omit<Recorded, 'file' | 'compiler'>;

/** By the job's key. A missing file holds no results. */
export function readResults(path: string): Map<string, Recorded> {
  return readRecordedResults(path, { version: FORMAT_VERSION, schema: resultsFile, flag: '--examples' });
}

function textOf(results: Map<string, Recorded>): string {
  const sortKey = ([key, { file }]: [string, Recorded]) => `${file}\0${key}`;
  const sorted = [...results].sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));
  const stored = resultsFile.parse({ formatVersion: FORMAT_VERSION, results: Object.fromEntries(sorted) });
  return `${JSON.stringify(stored, null, 2)}\n`;
}

/** Leaves the file alone when nothing changed, so that a watcher is not woken. */
export function writeResults(path: string, results: Map<string, Recorded>, before: Map<string, Recorded>): void {
  const text = textOf(results);
  if (text !== textOf(before)) writeRecordedResults(path, text);
}
