import { posix, relative, sep } from 'node:path';
import picomatch from 'picomatch';
import type { SphinxSettings } from '../config/sphinx/settings.ts';
import type { TranslationUnit } from '../cpp/unit.ts';
import { grouped } from '../support/grouped.ts';
import { rstLanguage } from './rst/directives/code.ts';
import type { RstSettings, Toctree } from './rst/document.ts';

type Document = TranslationUnit['documents'][number];

export const isRst = (name: string): boolean => /\.rst$/i.test(name);

/** What a document's name means in another document. */
export function nameFrom(from: string, written: string): string {
  const name = written.replace(/\.(?:rst|md)$/i, '');
  return name.startsWith('/') ? posix.normalize(name).slice(1) : posix.join(posix.dirname(from), name);
}

/** A folder of documents. Sphinx names each by its path in there, without the ending. */
export class SphinxProject {
  readonly documents = new Map<string, Document>();
  /** Those that `exclude_patterns` names. */
  readonly excluded: Document[] = [];
  /** By the name of the document that holds them. They are added as the documents are read. */
  readonly toctrees = new Map<string, Toctree[]>();
  private readonly nameOfFile = new Map<string, string>();
  private readonly namesByFolder: Map<string, string[]>;

  constructor(
    readonly folder: string,
    readonly settings: SphinxSettings,
    readonly hasConf: boolean,
    documents: Document[],
  ) {
    // In Sphinx `**` crosses folders wherever it stands.
    const patterns = settings.excludePatterns.map((pattern) => pattern.replace(/^\*\*(?!\/|$)/, '**/*'));
    const isExcluded = picomatch([...patterns, ...patterns.map((pattern) => posix.join(pattern, '**'))], { dot: true });
    for (const document of documents) {
      const path = relative(folder, document.path).replaceAll(sep, '/');
      const name = path.replace(/\.\w+$/, '');
      if (isExcluded(path)) this.excluded.push(document);
      else if (isRst(path) || !this.documents.has(name)) this.documents.set(name, document);
      this.nameOfFile.set(document.name, name);
    }
    this.namesByFolder = grouped([...this.documents.keys()].sort(), (name) => posix.dirname(name));
  }

  /** For a document, or for a comment in any other file. Code that names no language is C++ only in a comment. */
  rstSettings(file: string): RstSettings {
    const { highlightLanguage = '', defaultRole, linkRoles, project, version, release } = this.settings;
    const name = this.nameOfFile.get(file);
    const variables = Object.entries({ project, version, release }).filter(
      (entry): entry is [string, string] => !!entry[1],
    );
    const language = rstLanguage(highlightLanguage) || (name === undefined ? 'cpp' : 'text');
    const shared = { language, defaultRole, linkRoles, variables: Object.fromEntries(variables) };
    if (name === undefined) return shared;
    return {
      ...shared,
      hasConf: this.hasConf,
      matchDocuments: (pattern) => this.match(name, pattern),
      addToctree: (toctree) => this.toctrees.get(name)?.push(toctree) ?? this.toctrees.set(name, [toctree]),
    };
  }

  private match(from: string, written: string): string[] {
    const pattern = nameFrom(from, written);
    const folder = posix.dirname(pattern);
    const spansFolders = /[*?[]/.test(folder) || pattern.includes('**');
    const names = spansFolders ? [...this.documents.keys()].sort() : (this.namesByFolder.get(folder) ?? []);
    const matches = picomatch(pattern);
    return names.flatMap((name) => (name !== from && matches(name) ? [posix.relative(posix.dirname(from), name)] : []));
  }
}
