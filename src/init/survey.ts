import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readCMakeProject } from '../config/cmake-project.ts';
import type { Config } from '../config/config.ts';
import { importDoxyfile } from '../config/doxyfile/import-doxyfile.ts';
import { applyLayer, type Layer } from '../config/layers.ts';
import { pathFrom } from '../config/locate-file.ts';
import { defaultOptions } from '../config/options.ts';
import { findInputs } from '../cpp/inputs/find-inputs.ts';
import { InputError } from '../support/errors.ts';

const NOT_THE_LIBRARY =
  /^(\.|_|node_modules$|(unit.?)?test|examples?$|samples?$|demos?$|bench|perf|fuzz|tools?$|scripts?$|docs?$|cmake|build|out$|third.?party|3rd.?party|extern|vendor|deps$|subprojects$|single.?include$)/i;
const DOC_FOLDER = /^(docs?|documentation|doxygen)$/i;
const DOXYFILE = /^(doxyfile|doxygen\.(cfg|conf|config)|.*\.(doxyfile|doxy))(\.(in|cmake|cfg|txt))*$/i;
const SILENT = { report() {}, note() {} };

const namesIn = (folder: string, sort: 'isFile' | 'isDirectory'): string[] =>
  readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry[sort]())
    .map(({ name }) => name)
    .sort();

/** A first configuration for the project in `folder`. `paths` are its inputs, when the user names them. */
export function surveyProject(folder: string, paths: string[]): Config {
  const docFolders = namesIn(folder, 'isDirectory').filter((name) => DOC_FOLDER.test(name));
  const doxyfile = ['.', ...docFolders]
    .flatMap((name) => namesIn(join(folder, name), 'isFile').map((file) => join(folder, name, file)))
    .find((path) => DOXYFILE.test(basename(path)));
  const imported = doxyfile === undefined ? undefined : layerOfDoxyfile(doxyfile, folder);

  const hasInputs = paths.length === 0 && imported !== undefined && filesOf(folder, imported).headers.length > 0;
  const inputs = hasInputs ? undefined : paths.length > 0 ? paths : foundInputs(folder, docFolders);
  const { headers, documents } = findInputs(optionsWith(folder, { ...imported, ...(inputs && { inputs }) }));
  const hasHome =
    imported?.comments?.mainPage ??
    [...documents, ...headers].some(({ path }) => /[\\@]mainpage\b/.test(readFileSync(path, 'latin1')));
  const readme = namesIn(folder, 'isFile').find((name) => /^readme\.(md|markdown)$/i.test(name));

  const { name = basename(folder), description } = readCMakeProject(folder) ?? {};
  return {
    formatVersion: 1,
    doxyfile: imported && doxyfile && pathFrom(folder, doxyfile),
    inputs: inputs?.map((path) => pathFrom(folder, path)),
    comments: readme && !hasHome ? { mainPage: readme } : undefined,
    site: imported?.site?.title ? undefined : { title: name, description },
  };
}

/** A Doxyfile whose inputs only CMake knows still gives its other settings. */
function layerOfDoxyfile(path: string, folder: string): Layer | undefined {
  const attempt = (takesInputs: boolean) =>
    unlessUnusable(() => importDoxyfile(path, { folder, takesInputs }, SILENT).layer);
  return attempt(true) ?? attempt(false);
}

function foundInputs(folder: string, docFolders: string[]): string[] {
  const holdsHeaders = (path: string) => filesOf(folder, { inputs: [path] }).headers.length > 0;
  const folders = namesIn(folder, 'isDirectory').filter((name) => !NOT_THE_LIBRARY.test(name));
  const usual = folders
    .filter((name) => /^(includes?|inc)$/i.test(name))
    .map((name) => join(folder, name))
    .filter(holdsHeaders);
  const loose = namesIn(folder, 'isFile').filter((name) => /\.h(h|pp|xx|\+\+)?$/i.test(name));
  const headers =
    usual.length > 0 ? usual : [...loose, ...folders].map((name) => join(folder, name)).filter(holdsHeaders);
  if (headers.length === 0) {
    throw new InputError(`found no C++ headers in ${folder}; name them, as in \`tparam init path/to/headers\``);
  }
  const guides = docFolders.map((name) => join(folder, name));
  return [...headers, ...guides.filter((path) => namesIn(path, 'isFile').some((name) => /\.(md|dox)$/i.test(name)))];
}

function optionsWith(folder: string, layer: Layer) {
  const options = defaultOptions(folder);
  applyLayer(options, layer);
  return options;
}

function filesOf(folder: string, layer: Layer) {
  return unlessUnusable(() => findInputs(optionsWith(folder, layer))) ?? { headers: [] };
}

function unlessUnusable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
