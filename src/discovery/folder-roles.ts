import { posix } from 'node:path';
import { INCLUDE_FOLDER, MAYBE_VENDORED, VENDORED } from '../model/header-names.ts';
import { grouped } from '../support/grouped.ts';
import { memoize } from '../support/memoize.ts';
import { isWithin, type FoundFiles, type Repository } from './repository.ts';

export const DOC_FOLDER = /^(docs?([-_](src|sources?))?|documentation|doxygen|doxy|book|manual|guides?)$/i;

const ROLES = {
  tests: /^(.*[-_.]|unit|self)?(tests?|testing|testsuite|testbed)([-_.].*)?$|^fuzz(ing|ers?)?$/i,
  examples: /^(.*[-_.])?(examples?|samples?|demos?|snippets|tutorials?|sandbox|playground)([-_.].*)?$/i,
  benchmarks: /^(.*[-_.])?(bench|benchmarks?|benchmarking|perf)([-_.].*)?$/i,
  'vendored code': VENDORED,
  'a merged copy': /^(single.?(include|header)|amalgamat\w+)$/i,
  'build files': /^_|^(tools?|scripts?|cmake|ci|out|dist|build([-_.].*)?|cmake-build.*|bazel-.*)$/i,
};
const LICENCE = /^(licen[cs]e|copying)\b/i;
const TEST_HEADER = /[-_.](unit)?tests?\.\w+$/i;

export type Role = keyof typeof ROLES | 'documentation';

/** What a folder near the top of a repository is for, when its name says that it is not the library. */
export function roleByName(folder: string): Role | undefined {
  const name = posix.basename(folder);
  if (DOC_FOLDER.test(name) || /^docs?[-_]/i.test(name)) return 'documentation';
  if (/^externa?l?s?$/i.test(name)) return 'vendored code';
  return (Object.keys(ROLES) as (keyof typeof ROLES)[]).find((role) => ROLES[role].test(name));
}

export function isSubmodule(repository: Repository, folder: string): boolean {
  if (repository.holds(folder, /^\.git$/)) return true;
  const paths = [...repository.text('.gitmodules').matchAll(/^[ \t]*path[ \t]*=(.*)/gm)];
  return paths.some(([, path]) => path?.trim() === folder);
}

export interface LeftOut {
  path: string;
  role: Role;
}

/** The highest folders among `headers` that are not the library, and single headers of tests. */
export function findForeignCode(
  repository: Repository,
  { headers, documents }: FoundFiles,
  isOwn: (path: string) => boolean,
): LeftOut[] {
  const namespacesOf = (header: string) =>
    [...repository.text(header).matchAll(/^[ \t]*namespace[ \t]+(\w+)/gm)].map(([, name]) => name);
  const isSuspect = memoize(
    (folder: string) =>
      [MAYBE_VENDORED, ROLES['vendored code']].some((name) => name.test(posix.basename(folder))) ||
      repository.holds(folder, LICENCE) ||
      isSubmodule(repository, folder),
  );

  /** Few of its headers open the namespace that most of the others do. */
  const isStranger = (folder: string): boolean => {
    const others = sample(
      headers.filter((header) => !foldersAbove(header).some((above) => roleByName(above) || isSuspect(above))),
    );
    const byName = grouped(
      others.flatMap((header) => namespacesOf(header).slice(0, 1)),
      (name) => name,
    );
    const [own] = [...byName.values()].sort((a, b) => b.length - a.length)[0] ?? [];
    if (own === undefined) return others.length > 0 && ROLES['vendored code'].test(posix.basename(folder));
    const inside = sample(headers.filter((header) => isWithin(header, folder)));
    const qualified = new RegExp(`\\bnamespace[ \\t]+${own}\\b|\\b${own}::`);
    return inside.filter((header) => qualified.test(repository.text(header))).length * 2 < inside.length;
  };

  const roleOf = (folder: string): Role | undefined => {
    if (isOwn(folder)) return undefined;
    const role = roleByName(folder);
    const isTop = !folder.includes('/');
    if (isTop && role) return role === 'documentation' ? undefined : role;
    // What is installed is for users, whatever it is called: a library may offer `testing/` or `benchmark/`.
    const isInstalled = folder.split('/').some((name) => INCLUDE_FOLDER.test(name));
    if (
      !isInstalled &&
      /^(tests?|unit.?tests?|examples?|samples|demos?|snippets|benchmarks)$/i.test(posix.basename(folder))
    )
      return role;
    return isSuspect(folder) && isStranger(folder) ? 'vendored code' : undefined;
  };

  const strayGuides = documents
    .flatMap((path) => foldersAbove(path).slice(0, 1))
    .filter((top) => roleByName(top) !== 'examples');
  const found: LeftOut[] = [];
  const isFound = (path: string) => found.some((folder) => isWithin(path, folder.path));
  for (const path of new Set([...headers.flatMap(foldersAbove), ...strayGuides])) {
    const role = isFound(path) ? undefined : roleOf(path);
    if (role) found.push({ path, role });
  }
  const all = new Set(headers);
  for (const path of headers) {
    // `chi_squared_test.hpp` is a test only beside `chi_squared.hpp`, and outside what is installed.
    const isTest = TEST_HEADER.test(path) && all.has(path.replace(TEST_HEADER, posix.extname(path)));
    if (isTest && !isFound(path) && !INCLUDE_FOLDER.test(path.split('/')[0] ?? '')) found.push({ path, role: 'tests' });
  }
  return headers.every(isFound) ? [] : found;
}

/** From the highest down. A path outside the project has none. */
export function foldersAbove(path: string): string[] {
  const names = posix.isAbsolute(path) ? [] : path.split('/').slice(0, -1);
  return names.map((_, index) => names.slice(0, index + 1).join('/'));
}

function sample(paths: string[], most = 40): string[] {
  const step = Math.ceil(paths.length / most);
  return paths.filter((_, index) => index % step === 0);
}
