import { posix } from 'node:path';
import { HEADER_ENDINGS } from '../../model/header-names.ts';
import { reachedFrom } from '../../support/reached-from.ts';
import type { Files } from './files.ts';
import type { InputFile } from './find-inputs.ts';
import { writtenIncludes } from './written-includes.ts';

/** `boost/hana.hpp` belongs with the folder `boost/hana`: it stands beside it and includes from it. */
export function umbrellasBeside(headers: InputFile[], files: Files): InputFile[] {
  const known = new Set(headers.map(({ path }) => path));
  const folders = new Set(headers.filter(({ named }) => !named).map(({ folder }) => folder));
  return [...folders]
    .flatMap((folder) => HEADER_ENDINGS.map((ending) => `${folder}.${ending}`))
    .filter((path) => !known.has(path) && includesFromOwnFolder(path, files))
    .map((path) => ({ path, folder: posix.dirname(path), named: true }));
}

/** The folders that named headers stand for: an umbrella that declares nothing itself would give an empty site. */
export function foldersBehind(headers: InputFile[], files: Files): string[] {
  return headers
    .filter(({ path, named }) => named && includesFromOwnFolder(path, files) && !statementsIn(path, files))
    .map(({ path }) => withoutEnding(path))
    .filter((folder) => !headers.some(({ path }) => path.startsWith(`${folder}/`)));
}

/** What a named header gathers from the folders below it, when it has more such includes than declarations. */
export function headersBehind(headers: InputFile[], files: Files): InputFile[] {
  const known = new Set(headers.map(({ path }) => path));
  return headers.flatMap((header) => {
    if (!header.named) return [];
    const home = `${posix.dirname(header.path)}/`;
    const quotedIn = (path: string): string[] =>
      writtenIncludes(files.source(path, true)!)
        .flatMap(({ name, angled }) => (angled ? [] : posix.join(posix.dirname(path), name)))
        .filter((target) => target.startsWith(home) && files.identify(target) !== undefined);
    const reached = new Set(quotedIn(header.path));
    const below = [...reached].filter((path) => path.includes('/', home.length));
    if (below.length <= statementsIn(header.path, files)) return [];
    return [...reachedFrom(reached, quotedIn)]
      .filter((path) => !known.has(path) && known.add(path))
      .map((path) => ({ path, folder: header.folder, named: false }));
  });
}

const withoutEnding = (path: string): string => path.replace(/\.[^./]*$/, '');

function includesFromOwnFolder(path: string, files: Files): boolean {
  const source = files.identify(path) && files.source(path, true);
  const folder = withoutEnding(path);
  const marker = `/${posix.basename(folder)}/`;
  if (!source || folder === path) return false;
  return writtenIncludes(source).some(({ name }) => {
    const at = `/${name}`.indexOf(marker);
    return at >= 0 && files.identify(`${folder}/${name.slice(at + marker.length - 1)}`) !== undefined;
  });
}

const statementsIn = (path: string, files: Files): number => countStatements(files.source(path, true)!.code);

/** Roughly how much a header declares itself, in whatever branch. */
export function countStatements(code: string): number {
  return (
    withoutComments(code)
      .replace(/^[ \t]*#.*/gm, '')
      .split(';').length - 1
  );
}

export const withoutComments = (code: string): string => code.replace(/\/\/.*|\/\*[^]*?(?:\*\/|$)/g, '');
