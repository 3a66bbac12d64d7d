import { existsSync, readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { INCLUDE_FOLDER } from '../../model/header-names.ts';
import { grouped } from '../../support/grouped.ts';
import { memoize } from '../../support/memoize.ts';
import type { Source } from '../lexer/source.ts';
import { isStandardHeader } from '../preprocessor/standard-headers.ts';
import type { Files } from './files.ts';
import type { InputFile } from './find-inputs.ts';
import { baseName, holds, pathBeside } from './paths.ts';
import type { ProjectUsage } from './project-usage.ts';
import { writtenIncludes } from './written-includes.ts';

export interface LoadedInput extends InputFile {
  source: Source;
}

export interface Layout {
  /** The folders from which the headers are named, and those that their includes need. */
  roots: string[];
  /** The `#include` name of each header, in order. */
  names: string[];
  /** The names that the headers alone suggest, where the rest of the repository changes any. */
  localNames?: string[];
}

/** `eigen3`, `gtk-4.0`: a folder that keeps versions apart is part of the `-I`, not of the name. */
const VERSIONED_FOLDER = /^[a-z+]{3,}\d$|[-_]\d+(?:[._]\d+)*$/i;

/** Works out what a compiler would need after `-I`, from how the headers are included and where they lie. */
export function inferLayout(headers: LoadedInput[], includePaths: string[], files: Files, usage: ProjectUsage): Layout {
  const { voted, certain } = votedRoots(headers, files);
  const preferred = [...includePaths.toSorted((a, b) => b.length - a.length), ...voted];
  const namedFolders = [...new Set(headers.filter((header) => header.named).map((header) => header.folder))];
  const local = headers.map(
    (header) => preferred.find((folder) => holds(folder, header.path)) ?? conventionalRoot(header, namedFolders),
  );
  const isGuess = ({ path }: InputFile, at: number) =>
    !includePaths.includes(local[at]!) && !certain.has(local[at]!) && includeFolderOf(path) === undefined;
  const guessed = new Set(headers.filter(isGuess));
  const used = guessed.size > 0 ? rootsInUse([...guessed], usage) : [];
  const chosen = headers.map(
    (header, at) => (guessed.has(header) && used.find((folder) => holds(folder, header.path))) || local[at]!,
  );
  return {
    roots: [...new Set([...local, ...voted, ...chosen, ...[...new Set(local)].flatMap(multiarchTwins)])],
    names: namesUnder(chosen, headers),
    localNames: chosen.some((root, at) => root !== local[at]) ? namesUnder(local, headers) : undefined,
  };
}

function namesUnder(roots: string[], headers: InputFile[]): string[] {
  const taken = new Set<string>();
  return headers.map(({ path }, at) => {
    let root = roots[at]!;
    // Two inputs may each have a `config.hpp`.
    while (taken.has(path.slice(root.length + 1)) && root !== posix.dirname(root)) root = posix.dirname(root);
    const name = holds(root, path) && root !== '/' ? path.slice(root.length + 1) : path.slice(1);
    taken.add(name);
    return name;
  });
}

const rootOf = (path: string, name: string): string => path.slice(0, -name.length - 1) || '/';

/** The folders from which the repository's own programs name the headers, else those that CMake gives to users. */
function rootsInUse(headers: InputFile[], usage: ProjectUsage): string[] {
  // A bare `"config.h"` may be a generated file, and must not rename the folder of its namesake.
  const holdsMost = memoize(
    (root: string) => headers.filter(({ path }) => holds(root, path)).length * 2 > headers.length,
  );
  const ballots = usage.programs.flat().map(({ name, paths }) => ({
    roots: name ? paths.map((path) => rootOf(path, name)).filter((root) => name.includes('/') || holdsMost(root)) : [],
    uses: 1,
  }));
  const elected = elect(ballots);
  if (elected.length > 0) return elected;
  // Where CMake gives both `.` and `./lib`, `<lib/x.hpp>` is the name that cannot clash with another library's.
  const isInput = (root: string) => headers.some(({ folder }) => folder === root);
  const exported = usage.exportedFolders().sort((a, b) => b.length - a.length);
  return [...exported.filter((root) => !isInput(root) || /^(src|source)s?$/.test(baseName(root))), ...exported];
}

/** The roots that win a ballot, the most used first. */
function elect(ballots: { roots: string[]; uses: number }[]): string[] {
  const votes = new Map<string, number>();
  for (const { roots, uses } of ballots) {
    for (const root of new Set(roots)) votes.set(root, (votes.get(root) ?? 0) + uses);
  }
  // Each name elects only its best root: `<lib/config.hpp>` also ends `lib/compat/lib/config.hpp`.
  const byVotes = (a: string, b: string): number => votes.get(b)! - votes.get(a)! || a.length - b.length;
  return [...new Set(ballots.flatMap(({ roots }) => roots.sort(byVotes).slice(0, 1)))].sort(byVotes);
}

/** Debian keeps the generated part of `/usr/include/NAME` in `/usr/include/x86_64-linux-gnu/NAME`. */
function multiarchTwins(root: string): string[] {
  const [, include, rest] = /^(.*\/usr\/include)\/(.+)$/.exec(root) ?? [];
  if (!include) return [];
  const twins = readdirSync(include).flatMap((name) =>
    name.includes('-linux-') ? [`${include}/${name}/${rest}`] : [],
  );
  return twins.filter((twin) => existsSync(twin)).sort();
}

/** The folders under which written includes are found, the most used first. A name with a folder is `certain`. */
function votedRoots(headers: LoadedInput[], files: Files): { voted: string[]; certain: Set<string> } {
  const byBaseName = grouped(
    headers.map(({ path }) => path),
    baseName,
  );
  const candidates = new Map<string, { roots: string[]; uses: number }>();
  for (const header of headers) {
    for (const { name, angled } of writtenIncludes(header.source)) {
      if (name.startsWith('.') || (!name.includes('/') && isStandardHeader(name))) continue;
      if (!angled && files.identify(pathBeside(header.path, name))) continue;
      let entry = candidates.get(name);
      if (!entry) {
        const paths = byBaseName.get(baseName(name))?.filter((path) => path.endsWith(`/${name}`)) ?? [];
        const roots = paths.map((path) => rootOf(path, name));
        candidates.set(name, (entry = { roots: roots.length > 0 ? roots : rootsAbove(header, name, files), uses: 0 }));
      }
      entry.uses++;
    }
  }
  // A bare `<config.h>` is some other library's when the headers name their own `config.h` with its folder.
  const spelledInFull = new Set(
    [...candidates].flatMap(([name, { roots }]) => (name.includes('/') ? roots.map((root) => `${root}/${name}`) : [])),
  );
  for (const [name, entry] of candidates) {
    if (!name.includes('/')) entry.roots = entry.roots.filter((root) => !spelledInFull.has(`${root}/${name}`));
  }
  const certain = new Set([...candidates].flatMap(([name, { roots }]) => (name.includes('/') ? roots : [])));
  return { voted: elect([...candidates.values()]), certain };
}

/** `<boost/config.hpp>` in `…/boost/proto/core.hpp` points at the folder above `boost`, if the file is there. */
function rootsAbove({ path }: InputFile, name: string, files: Files): string[] {
  const slash = name.indexOf('/');
  const at = slash > 0 ? path.lastIndexOf(`/${name.slice(0, slash + 1)}`) : -1;
  const roots = [at > 0 ? path.slice(0, at) : undefined, slash > 0 ? includeFolderOf(path) : undefined];
  return [...new Set(roots)].filter(
    (root): root is string => root !== undefined && files.identify(`${root}/${name}`) !== undefined,
  );
}

function includeFolderOf(path: string): string | undefined {
  const parts = path.split('/').slice(0, -1);
  const at = parts.findLastIndex((part) => INCLUDE_FOLDER.test(part) || part.toLowerCase() === 'single_include');
  return at < 0 ? undefined : parts.slice(0, at + 1).join('/');
}

function conventionalRoot(header: InputFile, namedFolders: string[]): string {
  const include = includeFolderOf(header.path);
  if (include) {
    const [first = '', ...rest] = header.path.slice(include.length + 1).split('/');
    return rest.length > 1 && VERSIONED_FOLDER.test(first) ? `${include}/${first}` : include;
  }
  if (!header.named) return header.folder;
  return namedFolders.reduce((root, folder) => (holds(folder, root) ? folder : root), header.folder);
}
