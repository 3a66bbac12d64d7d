import { createHash, hash } from 'node:crypto';
import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../support/errors.ts';
import { isRecord } from '../../support/stored-format.ts';
import { readStoredJson } from '../stored-json.ts';

/** Not a hidden file: the steps that carry a site from one CI job to the next often drop those. */
export const FILE_LIST = 'tparam-files.json';
const FORMAT_VERSION = 1;
const DIGEST_LENGTH = 16;
const LARGEST_TEXT_FILE = 1 << 26;

/** For each file that tparam wrote, by its path in the site, a digest of what it wrote. */
export type Digests = Map<string, string>;

export interface FileList {
  files: Digests;
  /** What was there before a build that is still moving its files in. */
  replacing: Digests;
}

export function startDigest(): { add(bytes: Uint8Array): void; finish(): string } {
  const state = createHash('sha1');
  return { add: (bytes) => void state.update(bytes), finish: () => state.digest('hex').slice(0, DIGEST_LENGTH) };
}

export function digestOf(bytes: Uint8Array): string {
  return hash('sha1', bytes).slice(0, DIGEST_LENGTH);
}

const piece = Buffer.allocUnsafeSlow(1 << 18);

/** A file in pieces, because a model can be larger than any buffer. Each piece is valid until the next is read. */
export function* piecesOfFile(path: string): Generator<Uint8Array> {
  const file = openSync(path, 'r');
  try {
    for (let size = readSync(file, piece); size > 0; size = readSync(file, piece)) yield piece.subarray(0, size);
  } finally {
    closeSync(file);
  }
}

export function digestOfFile(path: string): string {
  const digest = startDigest();
  for (const bytes of piecesOfFile(path)) digest.add(bytes);
  return digest.finish();
}

/** The digest that a file had before Git on Windows changed its line ends. */
export function digestWithUnixLineEnds(path: string, size: number): string | undefined {
  if (size > LARGEST_TEXT_FILE) return undefined;
  return digestOf(Buffer.from(readFileSync(path, 'latin1').replaceAll('\r\n', '\n'), 'latin1'));
}

export function readFileList(folder: string): FileList {
  const path = join(folder, FILE_LIST);
  const stored = readStoredJson(path, 'file list', FORMAT_VERSION) ?? { files: {} };
  const digestsOf = (value: unknown): Digests => {
    if (!isRecord(value)) throw new InputError(`${path} is not a list of files that tparam wrote`);
    const outside = Object.keys(value).find((file) => !isInsideSite(file));
    if (outside !== undefined) throw new InputError(`${path} names ${outside}, which is outside the site`);
    return new Map(Object.entries(value).map(([file, digest]) => [file, String(digest)]));
  };
  return { files: digestsOf(stored.files), replacing: digestsOf(stored.replacing ?? {}) };
}

export function textOfFileList(files: Digests, replacing?: Digests): string {
  const sorted = (digests: Digests) =>
    Object.fromEntries([...digests.keys()].sort().map((file) => [file, digests.get(file)]));
  const list = { formatVersion: FORMAT_VERSION, files: sorted(files), replacing: replacing && sorted(replacing) };
  return `${JSON.stringify(list, undefined, 1)}\n`;
}

export function isInsideSite(path: string): boolean {
  return !/[\\:\0]|(^|\/)\.{0,2}(\/|$)/.test(path);
}
