import { existsSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import type { Options } from './options.ts';

/** The path of a file as seen from `folder`, with forward slashes; a file outside it keeps its whole path. */
export function pathFrom(folder: string, path: string): string {
  const inside = relative(folder, path);
  return (inside.split(sep)[0] === '..' ? path : inside || '.').replaceAll(sep, '/');
}

/** Places name a header as it is included. Editors and CI services need the path that leads to it from `from`. */
export function fileLocator({ inputs, includePaths }: Options, from: string): (file: string) => string {
  const folders = new Set<string>();
  for (let level = inputs; level.length > 0; level = level.map(dirname).filter((folder) => !folders.has(folder))) {
    for (const folder of level) folders.add(folder);
  }
  const roots = [...folders, ...inputs.map((input) => join(input, 'include')), ...includePaths];
  const known = new Map<string, string>();
  return (file) => {
    let path = known.get(file);
    if (path === undefined) {
      const root = roots.find((folder) => existsSync(join(folder, file)));
      known.set(file, (path = root === undefined ? file : pathFrom(from, join(root, file))));
    }
    return path;
  };
}
