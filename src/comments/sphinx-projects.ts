import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Options } from '../config/options.ts';
import { SPHINX_FILES, sphinxSettings } from '../config/sphinx/settings.ts';
import type { TranslationUnit } from '../cpp/unit.ts';
import { decodeText } from '../support/decode.ts';
import { unlessUnusable } from '../support/errors.ts';
import { grouped } from '../support/grouped.ts';
import { isMarkdown } from './mkdocs-project.ts';
import { isInside } from '../support/paths.ts';
import { isRst, SphinxProject } from './sphinx-project.ts';

/** Finds the project that each document is in: that of the nearest `conf.py` above it, else the input that holds it. */
export class SphinxProjects {
  readonly all: SphinxProject[] = [];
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
    const placed = documents
      .filter(({ name }) => isRst(name) || isMarkdown(name))
      .map((document) => {
        const input = resolve(document.path.slice(0, -document.name.length));
        const conf = confAbove(resolve(document.path, '..'), input);
        return { document, conf, folder: conf ? dirname(conf) : input };
      });
    for (const [folder, members] of grouped(placed, (one) => one.folder)) {
      const conf = members[0]?.conf;
      // Markdown alone makes no project.
      if (!conf && !members.some(({ document }) => isRst(document.name))) continue;
      const text = (conf && unlessUnusable(() => decodeText(readFileSync(conf), encoding))) ?? '';
      const project = new SphinxProject(
        folder,
        sphinxSettings(text),
        !!conf,
        members.map(({ document }) => document),
      );
      this.all.push(project);
      for (const { document } of members) this.byDocument.set(document.name, project);
    }
    this.all.sort((a, b) => Number(b.hasConf) - Number(a.hasConf));
  }

  /** A comment counts as part of the first project. */
  of(file: string): SphinxProject | undefined {
    return this.byDocument.get(file) ?? this.all[0];
  }
}
