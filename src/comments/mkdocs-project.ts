import { dirname, resolve } from 'node:path';
import { mkdocsFileIn, readMkDocsSettings, type MkDocsSettings } from '../config/mkdocs/settings.ts';
import { InputError } from '../support/errors.ts';
import { isInside } from '../support/paths.ts';
import type { Project } from './project-files.ts';

export const isMarkdown = (name: string): boolean => /\.(?:md|markdown)$/i.test(name);

/** The settings of the first `mkdocs.yml` whose pages are among the guides: in or above their input, or at the root. */
export function findMkDocs({ unit, options, reporter }: Project): MkDocsSettings | undefined {
  const pages = unit.documents.filter(({ name }) => isMarkdown(name));
  if (pages.length === 0) return undefined;
  const inputs = new Set(pages.map(({ name, path }) => resolve(path.slice(0, -name.length))));
  const folders = new Set([options.root, ...inputs, ...[...inputs].map(dirname)]);
  for (const file of [...folders].flatMap((folder) => mkdocsFileIn(folder) ?? [])) {
    try {
      const settings = readMkDocsSettings(file, options.root);
      if (pages.some(({ path }) => isInside(path, settings.folder))) return settings;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const place = error.place ?? { file: 'mkdocs.yml', line: 1 };
      reporter.report('configuration', place, `${error.message}; the guides are read without it`);
    }
  }
  return undefined;
}
