import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Options } from '../config/options.ts';
import { SPHINX_FILES, type SphinxSettings, sphinxSettings } from '../config/sphinx/settings.ts';
import type { TranslationUnit } from '../cpp/unit.ts';
import { decodeText } from '../support/decode.ts';
import { unlessUnusable } from '../support/errors.ts';
import { isInside } from '../support/paths.ts';
import { rstLanguage } from './rst/directives/code.ts';
import type { RstSettings } from './rst/document.ts';

export const isRst = (name: string): boolean => /\.rst$/i.test(name);

/** A folder of reStructuredText, from which the names of its documents start. */
export interface SphinxProject {
  folder: string;
  settings: SphinxSettings;
  /** Its `conf.py`, if it has one. */
  conf?: string;
}

/** Finds the project that each document is in: that of the nearest `conf.py` above it, else the input that holds it. */
export class SphinxProjects {
  readonly all: SphinxProject[];
  private readonly byDocument = new Map<string, SphinxProject>();

  constructor(documents: TranslationUnit['documents'], { root, encoding }: Options) {
    const confs = new Map<string, string | undefined>();
    const confAbove = (folder: string, input: string): string | undefined => {
      if (confs.has(folder)) return confs.get(folder);
      const own = SPHINX_FILES.map((name) => join(folder, name)).find((path) => existsSync(path));
      const above = dirname(folder);
      const mayRise = above !== folder && (isInside(above, root) || isInside(above, input));
      const conf = own ?? (mayRise ? confAbove(above, input) : undefined);
      confs.set(folder, conf);
      return conf;
    };
    const byFolder = new Map<string, SphinxProject>();
    for (const { name, path } of documents) {
      if (!isRst(name)) continue;
      const input = resolve(path.slice(0, -name.length));
      const conf = confAbove(resolve(path, '..'), input);
      const folder = conf ? dirname(conf) : input;
      const text = () => (conf && unlessUnusable(() => decodeText(readFileSync(conf), encoding))) ?? '';
      const project = byFolder.get(folder) ?? { folder, conf, settings: sphinxSettings(text()) };
      byFolder.set(folder, project);
      this.byDocument.set(name, project);
    }
    this.all = [...byFolder.values()].sort((a, b) => Number(!a.conf) - Number(!b.conf));
  }

  /** A comment counts as part of the first project. */
  of(file: string): SphinxProject | undefined {
    return this.byDocument.get(file) ?? this.all[0];
  }
}

/** Code that names no language is C++ in a comment, as everywhere else, and plain text in a guide. */
export function rstSettingsOf(project: SphinxProject | undefined, file: string): RstSettings {
  const { highlightLanguage = '', defaultRole, linkRoles, project: name, version, release } = project?.settings ?? {};
  const variables = Object.entries({ project: name, version, release }).flatMap(([key, value]) =>
    value ? [[key, value] as const] : [],
  );
  const language = rstLanguage(highlightLanguage) || (isRst(file) ? 'text' : 'cpp');
  return { language, defaultRole, linkRoles, variables: Object.fromEntries(variables) };
}
