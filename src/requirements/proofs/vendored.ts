// Finds the dependencies that a project keeps in its own tree, for a compiler that must read them.
import { dirname, join } from 'node:path';
import { projectFolderOf } from '../../config/cmake-project.ts';
import { entriesOf } from '../../cpp/inputs/project-usage.ts';
import type { TranslationUnit } from '../../cpp/unit.ts';
import { MAYBE_VENDORED, VENDORED } from '../../model/header-names.ts';
import { isFile } from '../../support/paths.ts';

const foldersIn = (folder: string, isWanted = /^[^.]/): string[] =>
  entriesOf(folder).flatMap((entry) =>
    entry.isDirectory() && isWanted.test(entry.name) ? join(folder, entry.name) : [],
  );

/** The flags come last in the search, so an installed copy wins. */
export function vendoredFlags({ files }: TranslationUnit): string[] {
  const missing = new Set(
    files.flatMap(({ includes }) => includes.flatMap(({ origin, target }) => (origin === 'missing' ? target : []))),
  );
  const top = missing.size && files[0] ? projectFolderOf(dirname(files[0].path)) : undefined;
  const roots = (top ? [VENDORED, MAYBE_VENDORED].flatMap((name) => foldersIn(top, name)) : []).flatMap((vendor) => [
    vendor,
    ...foldersIn(vendor).flatMap((library) => [library, ...foldersIn(library, /^(include|src)$/)]),
  ]);
  const wanted = [...missing].flatMap((name) => roots.find((root) => isFile(join(root, name))) ?? []);
  return [...new Set(wanted)].flatMap((root) => ['-idirafter', root]);
}
