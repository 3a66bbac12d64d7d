// Files in which what a compiler has said is kept, to be committed with a project.
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { ZodType } from 'zod';
import { decodeText } from './decode.ts';
import { InputError } from './errors.ts';
import { replaceFile } from './replace-file.ts';
import { isRecord, requireFormat } from './stored-format.ts';

export interface ResultsFormat<Result> {
  version: number;
  schema: ZodType<{ results: Record<string, Result> }>;
  /** The flag that makes the results again. */
  flag: string;
}

/** A missing file holds no results. */
export function readRecordedResults<Result>(
  path: string,
  { version, schema, flag }: ResultsFormat<Result>,
): Map<string, Result> {
  if (!existsSync(path)) return new Map();
  const damaged = (cause: string): InputError =>
    new InputError(`cannot use the recorded results in ${path}: ${cause}; delete it and run with ${flag}`);
  let stored: unknown;
  try {
    stored = JSON.parse(decodeText(readFileSync(path)));
  } catch (error) {
    throw damaged((error as Error).message.replace(/\s+/g, ' '));
  }
  if (isRecord(stored) && typeof stored.formatVersion === 'number') requireFormat(stored, path, 'record', version);
  const { data, error } = schema.safeParse(stored);
  if (data) return new Map(Object.entries(data.results));
  throw damaged(`${error.issues[0]?.path.join('.') || 'its content'} is not what tparam writes`);
}

/** An interrupted run leaves the old file whole. */
export function writeRecordedResults(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    replaceFile(path, text);
  } catch (error) {
    throw new InputError(`cannot record the results in ${path}: ${(error as NodeJS.ErrnoException).code}`);
  }
}
