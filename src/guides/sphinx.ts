import { posix, relative, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { commentAsProse } from '../comments/as-prose.ts';
import type { CommentContext } from '../comments/context.ts';
import { parseText } from '../comments/parse.ts';
import type { SymbolDescription } from '../comments/rst/descriptions.ts';
import { linesOf } from '../comments/rst/lines.ts';
import { type ParsedRst, parseRst } from '../comments/rst/parse.ts';
import { isRst, type SphinxProject } from '../comments/sphinx-projects.ts';
import type { TranslationUnit } from '../cpp/unit.ts';
import type { Model } from '../model/model.ts';
import type { Guide } from '../model/topic.ts';
import { grouped } from '../support/grouped.ts';
import { isInside } from '../support/paths.ts';
import { type FoundGuide, titleOfName } from './arrange.ts';
import type { NavigationEntry } from './navigation.ts';
import { takeRstTitle } from './rst-title.ts';

const DEEPEST_TOCTREE = 32;

type Document = TranslationUnit['documents'][number];
type Takes = CommentContext & Pick<Model, 'project'>;

interface Manual {
  guides: FoundGuide[];
  navigation: NavigationEntry[];
  descriptions: SymbolDescription[];
}

/** Reads the reStructuredText among the documents, with the navigation that its `toctree`s make. */
export function readSphinxManuals(documents: Document[], takes: Takes): Manual[] {
  const { sphinx } = takes.reader.files;
  return sphinx.all.map((project) => {
    const isOwn = ({ name, path }: Document) =>
      isRst(name) ? sphinx.of(name) === project : isInside(path, project.folder);
    return new ManualReader(project, documents.filter(isOwn), takes).read();
  });
}

/** The documents that no `exclude_patterns` of a `conf.py` names. */
export function withoutExcluded(documents: Document[], { reader }: CommentContext): Document[] {
  return reader.files.sphinx.all.reduce((kept, { folder, settings: { excludePatterns } }) => {
    const patterns = excludePatterns.flatMap((pattern) => [pattern, posix.join(pattern, '**')]);
    // In Sphinx `**` crosses folders wherever it stands.
    const isExcluded = picomatch(
      patterns.map((pattern) => pattern.replace(/^\*\*(?!\/|$)/, '**/*')),
      { dot: true },
    );
    return kept.filter(({ path }) => !isInside(path, folder) || !isExcluded(pathWithin(folder, path)));
  }, documents);
}

function pathWithin(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, '/');
}

class ManualReader {
  /** By the name that Sphinx knows each by: its path in the project, without the ending. */
  private readonly documents: Map<string, Document>;
  private readonly namesByFolder: Map<string, string[]>;
  private readonly parsed = new Map<string, ParsedRst>();
  private readonly listed = new Set<string>();

  constructor(
    private readonly project: SphinxProject,
    documents: Document[],
    private readonly takes: Takes,
  ) {
    const rstLast = documents.toSorted((a, b) => Number(isRst(a.name)) - Number(isRst(b.name)));
    this.documents = new Map(rstLast.map((one) => [pathWithin(project.folder, one.path).replace(/\.\w+$/, ''), one]));
    this.namesByFolder = grouped([...this.documents.keys()].sort(), (name) => posix.dirname(name));
  }

  read(): Manual {
    const { rootDocument } = this.project.settings;
    for (const [name, document] of this.documents)
      if (isRst(document.name)) this.parsed.set(name, this.parse(name, document));
    const inToctrees = new Set(
      [...this.parsed].flatMap(([name, { toctrees }]) =>
        toctrees.flatMap(({ entries }) => entries.map(({ document }) => nameFrom(name, document))),
      ),
    );
    const tops = [...this.parsed].filter(
      ([name, { toctrees }]) => toctrees.length > 0 && name !== rootDocument && !inToctrees.has(name),
    );
    const navigation = [rootDocument, ...tops.map(([name]) => name)].flatMap((name) => this.entry(name, undefined, 0));

    // A file that is only there to be included is no page.
    const included = new Set([...this.parsed.values()].flatMap(({ includedPaths }) => [...includedPaths]));
    const pages = [...this.parsed].flatMap(([name, parsed]) => {
      const document = this.documents.get(name);
      return document && (this.listed.has(name) || !included.has(resolve(document.path)))
        ? [{ name, document, parsed }]
        : [];
    });
    return {
      guides: pages.map(({ name, document, parsed }) => this.guideOf(document, parsed, name === rootDocument)),
      navigation,
      descriptions: pages.flatMap(({ parsed }) => parsed.descriptions),
    };
  }

  private parse(name: string, { name: file, text }: Document): ParsedRst {
    const { host } = this.takes.reader;
    const { prolog, epilog } = this.project.settings;
    const start = { file, line: 1 };
    const setting = (more: string) => (more ? linesOf(`\n${more}\n`, { file: 'conf.py', line: 1 }) : []);
    const rst = host.rstSettings(file);
    const { title, version = '' } = this.takes.project;
    return parseRst([...setting(prolog), ...linesOf(text, start), ...setting(epilog)], start, host, {
      ...rst,
      variables: { project: title, version, release: version, today: '', ...rst.variables },
      matchDocuments: (pattern) => this.match(name, pattern),
      readMarkdown: (markdown, place) =>
        parseText(markdown, place, host, 'guide').flatMap(({ comment }) => commentAsProse(comment)),
    });
  }

  private match(from: string, written: string): string[] {
    const pattern = nameFrom(from, written);
    const folder = posix.dirname(pattern);
    const spansFolders = /[*?[]/.test(folder) || pattern.includes('**');
    const names = spansFolders ? [...this.documents.keys()].sort() : (this.namesByFolder.get(folder) ?? []);
    const matches = picomatch(pattern);
    return names.flatMap((name) => (name !== from && matches(name) ? [posix.relative(posix.dirname(from), name)] : []));
  }

  private entry(name: string, title: string | undefined, depth: number): NavigationEntry[] {
    const path = this.documents.get(name)?.path;
    if (path === undefined || this.listed.has(name) || depth > DEEPEST_TOCTREE) return [];
    this.listed.add(name);
    const toctrees = this.parsed.get(name)?.toctrees ?? [];
    const children = toctrees.flatMap(({ caption, entries }) => {
      const below = entries.flatMap((entry) => this.entry(nameFrom(name, entry.document), entry.title, depth + 1));
      // As in Sphinx's themes, only the captions of the top level divide the navigation.
      return caption && depth === 0 && toctrees.length > 1
        ? [{ title: caption.replace(/:$/, ''), children: below }]
        : below;
    });
    return [{ path, title, children }];
  }

  private guideOf({ name, path }: Document, { prose }: ParsedRst, isRoot: boolean): FoundGuide {
    const { title, body } = takeRstTitle(prose, isRoot ? this.takes.project.title : undefined);
    const guide: Guide = { id: name, title: title || titleOfName(name), url: '', file: name, line: 1, body };
    return { guide, path, claimsHome: isRoot && this.project.conf !== undefined };
  }
}

/** What a document's name means in another document. */
function nameFrom(from: string, written: string): string {
  const name = written.replace(/\.(?:rst|md)$/i, '');
  return name.startsWith('/') ? posix.normalize(name).slice(1) : posix.join(posix.dirname(from), name);
}
