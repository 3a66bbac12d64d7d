import { posix, sep } from 'node:path';

/* These run for every `#include`, and `node:path` goes through a path character by character. */

const NEEDS_NORMALIZING = /(?:^|\/)[./]/;

export const withSlashes = (path: string): string => (sep === '/' ? path : path.replaceAll(sep, '/'));

export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export function pathIn(folder: string, name: string): string {
  if (!NEEDS_NORMALIZING.test(name) && !folder.endsWith('/')) return `${folder}/${name}`;
  return posix.isAbsolute(name) ? posix.normalize(name) : posix.join(folder, name);
}

export const pathBeside = (file: string, name: string): string =>
  pathIn(file.slice(0, file.lastIndexOf('/')) || '/', name);

export const holds = (folder: string, path: string): boolean => path.startsWith(folder === '/' ? folder : `${folder}/`);
