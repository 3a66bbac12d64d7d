import { existsSync, readdirSync } from 'node:fs';
import { basename, isAbsolute, join, posix, sep } from 'node:path';
import picomatch from 'picomatch';
import { hasEnding, HEADER_ENDINGS } from '../../model/header-names.ts';
import { InputError } from '../../support/errors.ts';
import { isFolder } from '../../support/paths.ts';
import { literalGlob } from '../layers.ts';
import { PLACEHOLDER, type DoxyfileValues } from './values.ts';

export function inputsOf(values: DoxyfileValues): string[] {
  const written = values.values('INPUT');
  const inputs = values.paths('INPUT');
  if (inputs.length > 0) return inputs;
  if (written.length === 0) return [values.base];
  const usual = join(values.projectFolder, 'include');
  if (written.some(({ text }) => PLACEHOLDER.test(text)) && isFolder(usual)) return [usual];
  const names = written.map(({ text }) => text).join(', ');
  throw new InputError(`no INPUT is found (${names}); name the headers on the command line`, written[0]?.place);
}

export function excludesOf(values: DoxyfileValues, inputs: string[]): string[] {
  return [
    ...values.values('EXCLUDE').flatMap(({ text }) => values.path(text) ?? []),
    ...values.values('EXCLUDE_PATTERNS').flatMap(({ text }) => globsOf(text, values)),
    ...(isRecursive(values, inputs) ? [] : inputs.filter(isFolder).flatMap((input) => foldersBelow(input, inputs))),
  ];
}

/** Doxygen matches a pattern against a file's name and its whole path, and its `*` matches a slash too. */
function globsOf(written: string, values: DoxyfileValues): string[] {
  let pattern = written.replaceAll('\\', '/');
  if (PLACEHOLDER.test(pattern) || (/^[^*]+\//.test(pattern) && !isAbsolute(pattern))) {
    const [, folder = '', rest = ''] = /^([^*?]*)(\/.*)$/.exec(pattern) ?? [];
    const path = folder && values.path(folder);
    if (!path) return [];
    pattern = literalGlob(path) + rest;
  }
  const glob = pattern
    .replace(/\*+/g, '*')
    .replace(/^\*\//, '')
    .replace(/\/\*(?=[^/])/g, '/**/*')
    .replace(/\/\*(?=\/)/g, '/*/**')
    .replace(/\/\*$/, '/**/*');
  return [isAbsolute(glob) ? glob : belowProject(`**/${glob}`, values.projectFolder)];
}

/** A pattern that leaves out each `release` folder does not mean the one into which the project was checked out. */
function belowProject(glob: string, project: string): string {
  const folders = posix.dirname(glob);
  const matchesProject = folders !== '**' && picomatch(folders, { dot: true })(project.replaceAll(sep, '/'));
  return matchesProject ? `${literalGlob(project)}/${glob}` : glob;
}

/** A Doxyfile that does not say, and whose folders hold no header themselves, can only mean their subfolders. */
function isRecursive(values: DoxyfileValues, inputs: string[]): boolean {
  const names = () => inputs.flatMap((input) => (isFolder(input) ? readdirSync(input) : [input]));
  return values.flag('RECURSIVE') ?? !names().some((name) => hasEnding(name, HEADER_ENDINGS));
}

/** What lies below a folder's own files, but for the inputs that are there. */
function foldersBelow(folder: string, inputs: string[], withFiles = false): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (inputs.includes(path) || (!withFiles && entry.isFile())) return [];
    if (inputs.some((input) => input.startsWith(path + sep))) return foldersBelow(path, inputs, true);
    return withFiles || (existsSync(path) && isFolder(path)) ? [path] : [];
  });
}

/** Doxygen also takes the bare name of one of its inputs. */
export function mainPageOf(values: DoxyfileValues, inputs: string[]): string | undefined {
  const key = 'USE_MDFILE_AS_MAINPAGE';
  const [value] = values.values(key);
  if (!value) return undefined;
  const candidates = inputs.map((input) => (basename(input) === value.text ? input : join(input, value.text)));
  return candidates.find((path) => existsSync(path)) ?? values.existingPath(key, value);
}
