import { readdirSync, readFileSync, statSync, type Dirent } from 'node:fs';
import { resolve } from 'node:path';
import { applyLayer, type Layer } from '../config/layers.ts';
import { defaultOptions, type Options } from '../config/options.ts';
import { listInputs, type Inputs } from '../cpp/inputs/find-inputs.ts';
import { pathFrom } from '../config/locate-file.ts';
import { decodeText } from '../support/decode.ts';
import { unlessUnusable } from '../support/errors.ts';
import { memoize } from '../support/memoize.ts';

const LARGEST_TEXT = 2 ** 21;

export interface FoundFiles {
  headers: string[];
  documents: string[];
}

/** A project's files, by paths from its top with forward slashes. What cannot be read counts as absent. */
export class Repository {
  private readonly entries = memoize((folder: string): Dirent[] => {
    const entries = unlessUnusable(() => readdirSync(this.absolute(folder), { withFileTypes: true })) ?? [];
    return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
  });

  constructor(readonly top: string) {}

  absolute(path: string): string {
    return resolve(this.top, path);
  }

  files(folder = '.'): string[] {
    return this.entries(folder).flatMap((entry) => (entry.isDirectory() ? [] : [inFolder(folder, entry.name)]));
  }

  /** Without hidden folders, and those that a tool has filled. */
  folders(folder = '.'): string[] {
    return this.entries(folder)
      .filter((entry) => entry.isDirectory() && !/^\.|^node_modules$/.test(entry.name))
      .map(({ name }) => inFolder(folder, name))
      .filter((path) => !this.holds(path, /^(CMakeCache\.txt|tparam-files\.json|pyvenv\.cfg)$/));
  }

  /** A folder and those below it, the highest first. `enters` decides for each but the first. */
  foldersFrom(folder: string, depth: number, enters: (folder: string) => boolean): string[] {
    const levels = [[folder]];
    while (levels.length <= depth) levels.push((levels.at(-1) ?? []).flatMap((at) => this.folders(at).filter(enters)));
    return levels.flat();
  }

  holds(folder: string, name: RegExp): boolean {
    return this.entries(folder).some((entry) => name.test(entry.name));
  }

  text(path: string | undefined): string {
    const read = (file: string) => {
      const stats = statSync(file);
      return stats.isFile() && stats.size <= LARGEST_TEXT ? decodeText(readFileSync(file)) : '';
    };
    return (path && unlessUnusable(() => read(this.absolute(path)))) ?? '';
  }

  /** What a run with these settings would read. By default, settings that cannot be used read nothing. */
  read(layer: Layer, find: (options: Options) => Inputs | undefined = listUsable): FoundFiles {
    const options = defaultOptions(this.top);
    applyLayer(options, layer);
    const { headers = [], documents = [] } = find(options) ?? {};
    const paths = (files: { path: string }[]) => files.map(({ path }) => pathFrom(this.top, path));
    return { headers: paths(headers), documents: paths(documents) };
  }
}

const listUsable = (options: Options) => unlessUnusable(() => listInputs(options));

export const inFolder = (folder: string, name: string): string => (folder === '.' ? name : `${folder}/${name}`);

export const isWithin = (path: string, folder: string): boolean =>
  folder === '.' || path === folder || path.startsWith(`${folder}/`);
