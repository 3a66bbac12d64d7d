import { posix } from 'node:path';
import { hasEnding, INPUT_ENDINGS } from '../../model/header-names.ts';
import type { Files } from './files.ts';
import type { InputFile } from './find-inputs.ts';
import { writtenIncludes } from './written-includes.ts';

/** The files that headers include from their own input folder, and that no header's ending gives away: `opcodes.def`. */
export function fragmentsOf(headers: InputFile[], files: Files, excluded: (path: string) => boolean): InputFile[] {
  const all = [...headers];
  const known = new Set(headers.map(({ path }) => path));
  for (const { path, folder } of all) {
    for (const { name } of writtenIncludes(files.source(path, true)!)) {
      if (!posix.extname(name) || hasEnding(name, INPUT_ENDINGS)) continue;
      const found = placesFor(name, path, folder).find((place) => files.identify(place) !== undefined);
      if (!found || known.has(found) || excluded(found)) continue;
      known.add(found);
      all.push({ path: found, folder, named: false });
    }
  }
  return all.slice(headers.length);
}

/** Any folder above the includer may be an include root. */
function placesFor(name: string, includer: string, folder: string): string[] {
  const steps = includer.split('/');
  const above = steps.slice(1).map((_, up) => posix.join(steps.slice(0, -1 - up).join('/'), name));
  return above.filter((place) => place.startsWith(`${folder}/`));
}
