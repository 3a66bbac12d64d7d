import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isFile } from '../support/paths.ts';
import { readSettingsText } from './settings-text.ts';
import { versionInHeader } from './version-macros.ts';

export interface CMakeProject {
  name?: string;
  version?: string;
  description?: string;
}

interface Call {
  command: string;
  words: string[];
}

const TOKEN = /#\[\[[^]*?(?:\]\]|$)|#.*|"(?:\\[^]|[^"\\])*"?|[()]|[^\s"#()]+/g;
const REFERENCE = /\$\{([\w.+-]+)\}/g;
/** A variable that is set to two copies of another, line after line, would double each time. */
const LONGEST_VALUE = 4096;

/** The commands of a CMake file with their arguments. Nothing is run, and no condition is followed. */
export function parseCMake(text: string): Call[] {
  const calls: Call[] = [];
  let depth = 0;
  let previous = '';
  for (const [token] of text.matchAll(TOKEN)) {
    if (token.startsWith('#')) continue;
    if (token === '(') {
      if (depth++ === 0) calls.push({ command: previous.toLowerCase(), words: [] });
    } else if (token === ')') depth = Math.max(depth - 1, 0);
    else if (depth > 0) calls.at(-1)?.words.push(token.replace(/^"|"$/g, ''));
    previous = token;
  }
  return calls;
}

export function callsIn(folder: string): Call[] {
  const path = join(folder, 'CMakeLists.txt');
  return isFile(path) ? parseCMake(readSettingsText(path, 'the CMake file')) : [];
}

export function expanded(word: string | undefined, variables: ReadonlyMap<string, string>): string | undefined {
  const text = word?.replace(REFERENCE, (whole, name: string) => variables.get(name) ?? whole);
  return text && !text.includes('${') && text.length <= LONGEST_VALUE ? text : undefined;
}

/**
 * The variables that the CMakeLists.txt of each folder in turn sets to one plain value, as a list joined by `;`.
 * The first folder is the project's top. A variable that is given two values, or is computed, is unknown.
 */
export function readCMakeVariables(folders: string[]): Map<string, string> {
  const [top = ''] = folders;
  const variables = new Map([['CMAKE_SOURCE_DIR', top]]);
  for (const folder of new Set(folders)) {
    variables.set('CMAKE_CURRENT_SOURCE_DIR', folder).set('CMAKE_CURRENT_LIST_DIR', folder);
    const assigned = new Set<string>();
    for (const { command, words } of callsIn(folder)) {
      const [name = '', ...rest] = words;
      if (command === 'project') {
        variables.set('PROJECT_SOURCE_DIR', folder).set(`${expanded(name, variables)}_SOURCE_DIR`, folder);
      } else if (command === 'set') {
        const end = rest.findIndex((word) => word === 'CACHE' || word === 'PARENT_SCOPE');
        const value = expanded((end < 0 ? rest : rest.slice(0, end)).join(';'), variables);
        if (value === undefined || (assigned.has(name) && variables.get(name) !== value)) variables.delete(name);
        else variables.set(name, value);
        assigned.add(name);
      } else if (['string', 'list', 'math'].includes(command)) {
        for (const word of words) variables.delete(word);
      }
    }
  }
  return variables;
}

/** What `project()` says in the CMakeLists.txt of a folder. Of several, the others serve builds inside a larger project. */
export function readCMakeProject(folder: string): CMakeProject | undefined {
  const calls = callsIn(folder);
  const { words } = calls.findLast(({ command }) => command === 'project') ?? {};
  if (!words) return undefined;
  const variables = readCMakeVariables([folder]);
  const after = (keyword: string) =>
    words.includes(keyword) ? expanded(words[words.indexOf(keyword) + 1], variables) : undefined;
  const name = expanded(words[0], variables);
  const version = after('VERSION') ?? versionReadFromHeader(calls, variables, folder);
  return { name, version, description: after('DESCRIPTION') };
}

/** Many projects keep their version in a header, which CMake reads with `file(STRINGS)` or `file(READ)`. */
function versionReadFromHeader(calls: Call[], variables: Map<string, string>, folder: string): string | undefined {
  for (const { command, words } of calls) {
    const name = command === 'file' && /^(STRINGS|READ)$/.test(words[0] ?? '') && expanded(words[1], variables);
    if (!name || !/\.h\w*$/.test(name) || !isFile(resolve(folder, name))) continue;
    const version = versionInHeader(readSettingsText(resolve(folder, name), 'the header'));
    if (version) return version;
  }
  return undefined;
}

/** The nearest folder, from `start` upwards, that is the top of a CMake or Autoconf project, or of a checkout. */
export function projectFolderOf(start: string): string | undefined {
  for (let folder = start; folder !== dirname(folder); folder = dirname(folder)) {
    const isTop = ['.git', 'configure.ac'].some((name) => existsSync(join(folder, name)));
    if (isTop || readCMakeProject(folder)) return folder;
  }
  return undefined;
}
