import { readdirSync, type Dirent } from 'node:fs';
import { posix } from 'node:path';
import { exportedIncludeFolders } from '../../config/cmake-include-folders.ts';
import { projectFolderOf } from '../../config/cmake-project.ts';
import { isSourceFile } from '../../model/header-names.ts';
import { unlessUnusable } from '../../support/errors.ts';
import { grouped } from '../../support/grouped.ts';
import { isReadme } from '../../support/paths.ts';
import { isStandardHeader } from '../preprocessor/standard-headers.ts';
import type { Files } from './files.ts';
import { openingOf, type InputFile } from './find-inputs.ts';
import { baseName, holds, pathBeside, withSlashes } from './paths.ts';

/** One `#include` of a header of the library. */
export interface HeaderUse {
  /** The paths of the headers that it could mean. */
  paths: string[];
  /** As written; absent when it is a path from the including file, which says nothing of `-I`. */
  name?: string;
}

/** How the repository around a library uses it. */
export interface ProjectUsage {
  /** What each test, example and README includes. */
  programs: HeaderUse[][];
  programPaths: string[];
  /** What its CMake targets give their users. Read only when asked for. */
  exportedFolders(): string[];
}

const PROGRAM_FOLDER = /^(?:(?:unit[_-]?)?test(?:s|ing)?|examples?|samples?|demos?|tutorials?)$/i;
const INCLUDE_LINE = /^[ \t]*#[ \t]*include[ \t]*([<"])([^<>"\n]+)[>"]/gm;
/** A habit shows in this many programs of a folder as well as in all of them. */
const MOST_PROGRAMS = 150;
const MOST_FOLDERS = 200;

/** Looks in each folder from the inputs up to the top of their project, and no further. */
export function readProjectUsage(headers: InputFile[], root: string, files: Files): ProjectUsage {
  const tops = new Map<string, string>();
  for (const start of new Set(headers.map(({ folder }) => folder))) {
    const top = withSlashes(projectFolderOf(start) ?? (holds(root, `${start}/`) ? root : posix.dirname(start)));
    for (let folder = start; holds(top, `${folder}/`) && !tops.has(folder); folder = posix.dirname(folder))
      tops.set(folder, top);
  }
  const byBaseName = grouped(
    headers.map(({ path }) => path),
    baseName,
  );
  const usesIn = (program: string): HeaderUse[] =>
    [...startOfProgram(program).matchAll(INCLUDE_LINE)].flatMap(([, quote, name = '']) => {
      const namesakes = byBaseName.get(baseName(name));
      if (!namesakes || (!name.includes('/') && isStandardHeader(name))) return [];
      const beside = pathBeside(program, name);
      if (quote === '"' && !isReadme(baseName(program)) && files.identify(beside))
        return namesakes.includes(beside) ? { paths: [beside] } : [];
      const paths = namesakes.filter((path) => path.endsWith(`/${name}`));
      return paths.length > 0 ? { paths, name } : [];
    });
  const programPaths = [...tops.keys()].flatMap(programsAround);
  return {
    programs: programPaths.map(usesIn).filter((uses) => uses.length > 0),
    programPaths,
    exportedFolders: () =>
      [...tops]
        .flatMap(([folder, top]) => unlessUnusable(() => exportedIncludeFolders(folder, top)) ?? [])
        .map(withSlashes),
  };
}

export const startOfProgram = (path: string): string => unlessUnusable(() => openingOf(path)) ?? '';

function programsAround(folder: string): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    if (entry.isDirectory()) return PROGRAM_FOLDER.test(entry.name) ? programsUnder(path) : [];
    return entry.isFile() && isReadme(entry.name) ? path : [];
  });
}

/** An even sample, so that each part of the library is in it. */
function programsUnder(top: string): string[] {
  const [folders, programs]: [string[], string[]] = [[top], []];
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      const path = `${folder}/${entry.name}`;
      if (entry.isFile() && isSourceFile(entry.name)) programs.push(path);
      else if (entry.isDirectory() && !entry.name.startsWith('.') && folders.length < MOST_FOLDERS) folders.push(path);
    }
  }
  const step = Math.ceil(programs.length / MOST_PROGRAMS);
  return programs.filter((_, index) => index % step === 0);
}

export function entriesOf(folder: string): Dirent[] {
  const entries = unlessUnusable(() => readdirSync(folder, { withFileTypes: true })) ?? [];
  return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
}
