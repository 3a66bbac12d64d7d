import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { succeeds } from '../../support/disk-errors.ts';
import { FILE_LIST, textOfFileList, type Digests } from './file-list.ts';
import type { Staging } from './staging.ts';

/** What turns the site that is there into the next. The added and replaced files are in the staging folder. */
export interface Changes {
  added: string[];
  replaced: string[];
  kept: string[];
  stale: string[];
  before: Digests;
  after: Digests;
}

export function commit(site: string, staging: Staging, changes: Changes): void {
  writeFileSync(staging.placeFor(FILE_LIST), textOfFileList(changes.after));
  if (!existsSync(site)) renameSync(staging.next, site);
  else if (!swapWhole(site, staging, changes)) moveFilesIn(site, staging, changes);
}

/** Two renames replace a folder that holds nothing but tparam's files, so that nobody sees half of each site. */
function swapWhole(site: string, staging: Staging, { added, replaced, kept, stale }: Changes): boolean {
  const { mode, uid, gid } = statSync(site);
  const next = statSync(staging.next);
  const isWorkedIn = (process.cwd() + sep).startsWith(site + sep);
  if (!staging.isBeside || isWorkedIn || uid !== next.uid || gid !== next.gid) return false;
  const own = new Set([FILE_LIST, ...replaced, ...kept, ...stale]);
  if (added.length + replaced.length + stale.length === 0 || !holdsOnly(site, '', own)) return false;

  const isSetAside = succeeds(() => {
    for (const path of kept) linkSync(join(site, path), staging.placeFor(path));
    chmodSync(staging.next, mode);
    renameSync(site, staging.previous);
  });
  if (isSetAside) renameSync(staging.next, site);
  return isSetAside;
}

function holdsOnly(site: string, prefix: string, own: Set<string>): boolean {
  const entries = readdirSync(join(site, prefix), { withFileTypes: true });
  if (prefix && entries.length === 0) return false;
  return entries.every((entry) =>
    entry.isDirectory() ? holdsOnly(site, `${prefix}${entry.name}/`, own) : own.has(prefix + entry.name),
  );
}

/**
 * For a folder that is shared with other files. Each step is one rename, and their order keeps every link alive:
 * new files, then changed ones, then removals. A list of both sites goes first, so that the next build can go on.
 */
function moveFilesIn(site: string, staging: Staging, { added, replaced, stale, before, after }: Changes): void {
  const moveIn = (path: string) => renameSync(join(staging.next, path), join(site, path));
  const foldersOf = (paths: string[]) => new Set(paths.map((path) => dirname(join(site, path))));
  for (const folder of foldersOf([...replaced, ...stale])) accessSync(folder, constants.W_OK);

  const journal = join(staging.folder, FILE_LIST);
  writeFileSync(journal, textOfFileList(after, before));
  renameSync(journal, join(site, FILE_LIST));
  try {
    for (const folder of foldersOf(added)) mkdirSync(folder, { recursive: true });
    added.forEach(moveIn);
  } catch (error) {
    // Only additions take room, so this is where a disk fills up.
    succeeds(() => removeFiles(site, added));
    throw error;
  }
  replaced.forEach(moveIn);
  removeFiles(site, stale);
  moveIn(FILE_LIST);
}

function removeFiles(site: string, paths: string[]): void {
  for (const path of paths) rmSync(join(site, path), { force: true });
  for (let folder of new Set(paths.map(dirname))) {
    while (folder !== '.' && succeeds(() => rmdirSync(join(site, folder)))) folder = dirname(folder);
  }
}
