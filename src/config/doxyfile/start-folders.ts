import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

export interface Folders {
  /** The working folder. */
  folder: string;
  /** The folder of the configuration that names the Doxyfile, if one does. */
  configFolder?: string;
}

/** Where Doxygen would be run for a Doxyfile, and where else if nothing is found there. */
export type StartFolders = [start: string] | [start: string, fallback: string];

/** A Doxyfile belongs to the project of its configuration: another checkout has the same folders, with other headers. */
export function startFolders({ folder, configFolder = folder }: Folders): StartFolders {
  return checkoutOf(configFolder) === checkoutOf(folder) ? [configFolder, folder] : [configFolder];
}

/** The top of the Git checkout that holds a folder. */
export function checkoutOf(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return folder === dirname(folder) ? undefined : checkoutOf(dirname(folder));
}
