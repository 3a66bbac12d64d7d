import { createHash } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { ProbeProgram } from '../archetypes/probe-program.ts';
import type { SourceFile, TranslationUnit } from '../../cpp/unit.ts';
import { isRecord } from '../../support/stored-format.ts';
import { TPARAM_VERSION } from '../../support/version.ts';
import type { Toolchain } from './toolchain.ts';
import { headersBehind } from './headers.ts';

const FORMAT_VERSION = 1;

/** The text that a compiler accepted, or null when it accepted none. */
export type Outcomes = Map<string, string | null>;

export const cachePathIn = (root: string): string => join(root, '.cache', 'tparam', 'archetypes.json');

const hashOf = (text: string): string => createHash('sha256').update(text).digest('base64url');
const fileHashes = new WeakMap<SourceFile, string>();

/** Changes with the archetype, the compiler, its flags, and each of the library's headers that the program reads. */
export function keyOf(program: ProbeProgram, { compiler, job }: Toolchain, { files }: TranslationUnit): string {
  const headers = [...headersBehind(files, program.headers).values()].map((file) => {
    if (!fileHashes.has(file)) fileHashes.set(file, hashOf(file.text));
    return fileHashes.get(file);
  });
  return hashOf(JSON.stringify([TPARAM_VERSION, compiler.name, job.flags, program, headers]));
}

/** A cache that is missing, damaged or of another version is an empty one: all in it can be found out again. */
export async function readOutcomes(path: string): Promise<Outcomes> {
  try {
    const stored: unknown = JSON.parse(await readFile(path, 'utf8'));
    if (!isRecord(stored) || stored.formatVersion !== FORMAT_VERSION || !isRecord(stored.outcomes)) return new Map();
    const isOutcome = (entry: [string, unknown]): entry is [string, string | null] =>
      entry[1] === null || typeof entry[1] === 'string';
    return new Map(Object.entries(stored.outcomes).filter(isOutcome));
  } catch {
    return new Map();
  }
}

export async function writeOutcomes(path: string, outcomes: Outcomes): Promise<void> {
  const temporary = `${path}.${process.pid}`;
  await mkdir(dirname(path), { recursive: true });
  await writeFile(join(dirname(path), '.gitignore'), '*\n');
  await writeFile(temporary, JSON.stringify({ formatVersion: FORMAT_VERSION, outcomes: Object.fromEntries(outcomes) }));
  await rename(temporary, path);
}
