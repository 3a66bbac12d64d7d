import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readSettingsText } from './settings-text.ts';

export interface CMakeProject {
  name?: string;
  version?: string;
  description?: string;
}

/** What `project()` says in the CMakeLists.txt of a folder, as far as it is written out. */
export function readCMakeProject(folder: string): CMakeProject | undefined {
  const path = join(folder, 'CMakeLists.txt');
  if (!existsSync(path)) return undefined;
  const call = /^[ \t]*project\s*\(((?:"[^"]*"|#.*\n|[^)"#])*)\)/im.exec(readSettingsText(path, 'the CMake file'));
  if (!call?.[1]) return undefined;
  const words = (call[1].match(/"[^"]*"|#.*|[^\s"#]+/g) ?? []).filter((word) => !word.startsWith('#'));
  const literal = (word?: string) => (word && !word.includes('${') ? word.replace(/^"|"$/g, '') : '') || undefined;
  const after = (keyword: string) => (words.includes(keyword) ? literal(words[words.indexOf(keyword) + 1]) : undefined);
  return { name: literal(words[0]), version: after('VERSION'), description: after('DESCRIPTION') };
}

/** The nearest folder, from `start` upwards, that is the top of a CMake or Autoconf project, or of a checkout. */
export function projectFolderOf(start: string): string | undefined {
  for (let folder = start; folder !== dirname(folder); folder = dirname(folder)) {
    const isTop = ['.git', 'configure.ac'].some((name) => existsSync(join(folder, name)));
    if (isTop || readCMakeProject(folder)) return folder;
  }
  return undefined;
}
