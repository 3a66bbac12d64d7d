import { posix } from 'node:path';
import { importDoxyfile } from '../config/doxyfile/import-doxyfile.ts';
import type { Layer } from '../config/layers.ts';
import { SILENT } from '../support/reporter.ts';
import { isSubmodule, roleByName } from './folder-roles.ts';
import { InputError, unlessUnusable } from '../support/errors.ts';
import type { FoundFiles, Repository } from './repository.ts';

const USUAL_NAME = /^(doxyfile|doxygen\.(cfg|conf|config)|.*\.(doxyfile|doxy))(\.(in|cmake|cfg|txt))*$/i;
const POSSIBLE_NAME = /dox|^[^.]+$|\.(in|cfg|conf|config|ini|txt|cmake|template|tmpl)$/i;
const OTHER_LANGUAGE = /^(gnu)?makefile|^CMakeLists|\.(md|rst|html?|css|js|py|sh|bat|ya?ml|xml|mk|am|bak|orig|h|hpp)$/i;
const DOXYGEN_KEY =
  /^[ \t]*(PROJECT_(?:NAME|NUMBER|BRIEF)|INPUT|RECURSIVE|ALIASES|PREDEFINED|OUTPUT_DIRECTORY|(?:FILE|EXCLUDE)_PATTERNS|(?:GENERATE|EXTRACT)_[A-Z_]+|@INCLUDE)[ \t]*\+?=/gm;
const FOR_MAINTAINERS = /dev|internal|private|test|coverage|latex|pdf/i;

export interface FoundDoxyfile extends FoundFiles {
  path: string;
  layer: Layer;
  /** What it gives when the inputs come from elsewhere. */
  settings: Layer;
}

/** The project's own Doxygen configuration, known by the keys that it sets. `onUnusable` hears why one is passed over. */
export function findDoxyfile(
  repository: Repository,
  onUnusable: (path: string, cause: string) => void,
): FoundDoxyfile | undefined {
  const mayHoldIt = (folder: string) =>
    [undefined, 'documentation', 'build files'].includes(roleByName(folder)) &&
    !isSubmodule(repository, folder) &&
    !repository.holds(folder, /^(licen[cs]e|copying)\b(?!\.(md|rst|dox)$)/i);
  const candidates = repository
    .foldersFrom('.', 3, (folder) => mayHoldIt(folder) && (!folder.includes('/') || isAboutDocs(folder)))
    .flatMap((folder) => repository.files(folder))
    .filter((path) => isDoxyfile(repository, path))
    .flatMap((path) => {
      try {
        return read(repository, path);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        onUnusable(path, error.message);
        return [];
      }
    });
  const included = new Set(candidates.flatMap(({ files }) => files.slice(1)));
  const demerits = ({ path, headers }: FoundDoxyfile) =>
    4 * Number(included.has(repository.absolute(path))) +
    2 * Number(FOR_MAINTAINERS.test(posix.basename(path))) +
    Number(headers.length === 0);
  return candidates.sort((a, b) => demerits(a) - demerits(b))[0];
}

const isAboutDocs = (folder: string): boolean => folder.split('/').some((name) => roleByName(name) === 'documentation');

function isDoxyfile(repository: Repository, path: string): boolean {
  const name = posix.basename(path);
  if (name.startsWith('.') ? !/dox/i.test(name) : !POSSIBLE_NAME.test(name) || OTHER_LANGUAGE.test(name)) return false;
  const keys = new Set([...repository.text(path).matchAll(DOXYGEN_KEY)].map(([, key]) => key));
  return USUAL_NAME.test(name) || keys.size >= (/dox/i.test(name) ? 1 : 2);
}

/** A Doxyfile whose inputs only CMake knows still gives its other settings. */
function read(repository: Repository, path: string): FoundDoxyfile & { files: string[] } {
  const imported = (takesInputs: boolean) =>
    importDoxyfile(
      repository.absolute(path),
      { folder: repository.top, configFolder: repository.top, takesInputs },
      SILENT,
    );
  const withoutInputs = imported(false);
  const { layer, files } = unlessUnusable(() => imported(true)) ?? withoutInputs;
  return { path, layer, files, settings: withoutInputs.layer, ...repository.read(layer) };
}
