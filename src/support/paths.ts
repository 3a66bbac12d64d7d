import { statSync, type Stats } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';

/** With forward slashes; absent when the path lies outside the folder. */
export function pathWithin(folder: string, path: string): string | undefined {
  const inside = relative(folder, path).split(sep);
  return inside[0] === '..' || isAbsolute(inside.join(sep)) ? undefined : inside.join('/');
}

export const isInside = (path: string, folder: string): boolean => pathWithin(folder, path) !== undefined;

export const isFile = (path: string): boolean => statsOf(path)?.isFile() ?? false;
export const isFolder = (path: string): boolean => statsOf(path)?.isDirectory() ?? false;

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    // A loop of links, or a file in the place of a folder, is nothing that could be read.
    return undefined;
  }
}

export const isReadme = (name: string): boolean => /^readme(?:\.(?:md|markdown|rst|adoc|txt))?$/i.test(name);
