import { posix } from 'node:path';
import { hasEnding, INCLUDE_FOLDER, INPUT_ENDINGS, isFragment } from '../model/header-names.ts';
import { isSubmodule, roleByName } from './folder-roles.ts';
import type { Repository } from './repository.ts';

const SOURCE_FOLDER = /^(src|sources?|lib)$/i;

export interface FoundHeaders {
  paths: string[];
  why: string;
}

/** Where the library's headers are: the first of the usual places that holds any. */
export function findHeaders(repository: Repository, isOwn: (path: string) => boolean): FoundHeaders | undefined {
  const isCandidate = (folder: string) => isOwn(folder) || (!roleByName(folder) && !isSubmodule(repository, folder));
  const named = (pattern: RegExp) => (folder: string) => pattern.test(posix.basename(folder));
  const folders = repository.folders().filter(isCandidate);
  const loose = repository.files().filter((name) => hasEnding(name, INPUT_ENDINGS) && !isFragment(name));
  const nested = () => repository.foldersFrom('.', 3, isCandidate).filter(named(INCLUDE_FOLDER));
  const places: [() => string[], string][] = [
    [() => folders.filter(named(INCLUDE_FOLDER)), 'the folder of public headers'],
    [() => withOwn(folders.filter(isOwn)), 'named after the project'],
    [() => (loose.some(isOwn) ? [] : nested()), 'the folders of public headers'],
    [() => withOwn(folders.filter(named(SOURCE_FOLDER))), 'the sources'],
    [() => [...loose, ...folders], 'all but tests, examples and vendored code'],
    [() => repository.folders().filter((folder) => roleByName(folder) === 'a merged copy'), 'the only headers'],
  ];
  const holdsHeaders = (path: string) => repository.read({ inputs: [path] }).headers.length > 0;
  const withOwn = (paths: string[]) => (paths.some(holdsHeaders) ? [...loose.filter(isOwn), ...paths] : []);
  for (const [candidates, why] of places) {
    const paths = candidates().filter(holdsHeaders);
    if (paths.length > 0) return { paths, why };
  }
  return undefined;
}
