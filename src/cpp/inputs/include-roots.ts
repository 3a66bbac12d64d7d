import { existsSync, readdirSync } from 'node:fs';
import { posix } from 'node:path';
import type { Source } from '../lexer/source.ts';
import { isStandardHeader } from '../preprocessor/standard-headers.ts';
import type { Files } from './files.ts';
import type { InputFile } from './find-inputs.ts';
import { baseName, pathBeside } from './paths.ts';
import { writtenIncludes } from './written-includes.ts';

export interface LoadedInput extends InputFile {
  source: Source;
}

export interface Layout {
  /** The folders from which the headers are named, and those that their includes need. */
  roots: string[];
  /** The `#include` name of each header, in order. */
  names: string[];
}

const INCLUDE_FOLDER = /^(?:includes?|inc|single_include)$/i;
/** `eigen3`, `gtk-4.0`: a folder that keeps versions apart is part of the `-I`, not of the name. */
const VERSIONED_FOLDER = /^[a-z+]{3,}\d$|[-_]\d+(?:[._]\d+)*$/i;

const holds = (folder: string, path: string): boolean => path.startsWith(folder === '/' ? folder : `${folder}/`);

/** Works out what a compiler would need after `-I`, from how the headers include each other and where they lie. */
export function inferLayout(headers: LoadedInput[], includePaths: string[], files: Files): Layout {
  const voted = votedRoots(headers, files);
  const preferred = [...includePaths.toSorted((a, b) => b.length - a.length), ...voted];
  const namedFolders = [...new Set(headers.filter((header) => header.named).map((header) => header.folder))];
  const roots = new Set<string>();
  const taken = new Set<string>();
  const names = headers.map((header) => {
    let root = preferred.find((folder) => holds(folder, header.path)) ?? conventionalRoot(header, namedFolders);
    roots.add(root);
    // Two inputs may each have a `config.hpp`.
    while (taken.has(header.path.slice(root.length + 1)) && root !== posix.dirname(root)) root = posix.dirname(root);
    const name = holds(root, header.path) && root !== '/' ? header.path.slice(root.length + 1) : header.path.slice(1);
    taken.add(name);
    return name;
  });
  return { roots: [...new Set([...roots, ...voted, ...[...roots].flatMap(multiarchTwins)])], names };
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

/** The folders under which written includes are found, the most used first. */
function votedRoots(headers: LoadedInput[], files: Files): string[] {
  const byBaseName = new Map<string, string[]>();
  for (const { path } of headers) {
    const same = byBaseName.get(baseName(path));
    if (same) same.push(path);
    else byBaseName.set(baseName(path), [path]);
  }
  const candidates = new Map<string, { roots: string[]; uses: number }>();
  for (const header of headers) {
    for (const { name, angled } of writtenIncludes(header.source)) {
      if (name.startsWith('.') || (!name.includes('/') && isStandardHeader(name))) continue;
      if (!angled && files.identify(pathBeside(header.path, name))) continue;
      let entry = candidates.get(name);
      if (!entry) {
        const paths = byBaseName.get(baseName(name))?.filter((path) => path.endsWith(`/${name}`)) ?? [];
        const roots = paths.map((path) => path.slice(0, -name.length - 1) || '/');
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
  const votes = new Map<string, number>();
  for (const { roots, uses } of candidates.values()) {
    for (const root of new Set(roots)) votes.set(root, (votes.get(root) ?? 0) + uses);
  }
  // Each name elects only its best root: `<lib/config.hpp>` also ends `lib/compat/lib/config.hpp`.
  const byVotes = (a: string, b: string): number => votes.get(b)! - votes.get(a)! || a.length - b.length;
  const elected = new Set([...candidates.values()].flatMap(({ roots }) => roots.sort(byVotes).slice(0, 1)));
  return [...elected].sort(byVotes);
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
  const at = parts.findLastIndex((part) => INCLUDE_FOLDER.test(part));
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
