import { resolve } from 'node:path';
import { commentAsProse } from '../comments/as-prose.ts';
import type { CommentContext } from '../comments/context.ts';
import { parseText } from '../comments/parse.ts';
import type { SymbolDescription } from '../comments/rst/descriptions.ts';
import { linesOf } from '../comments/rst/lines.ts';
import { type ParsedRst, parseRst } from '../comments/rst/parse.ts';
import { isRst, nameFrom, type SphinxProject } from '../comments/sphinx-project.ts';
import type { TranslationUnit } from '../cpp/unit.ts';
import type { Model } from '../model/model.ts';
import type { Guide } from '../model/topic.ts';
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

/** Reads the reStructuredText among the documents, and gives the navigation that all `toctree`s make. */
export function readSphinxManuals(takes: Takes): Manual[] {
  return takes.reader.files.sphinx.all.map((project) => new ManualReader(project, takes).read());
}

/** The documents that no `exclude_patterns` of a `conf.py` names. */
export function withoutExcluded(documents: Document[], { reader }: CommentContext): Document[] {
  const excluded = new Set(reader.files.sphinx.all.flatMap((project) => project.excluded));
  return documents.filter((document) => !excluded.has(document));
}

class ManualReader {
  /** The names of the documents that the navigation has. */
  private readonly listed = new Set<string>();

  constructor(
    private readonly project: SphinxProject,
    private readonly takes: Takes,
  ) {}

  read(): Manual {
    const { documents, settings } = this.project;
    const all = [...documents].flatMap(([name, document]) =>
      isRst(document.name) ? [{ name, document, parsed: this.parse(document) }] : [],
    );
    const navigation = this.navigation();
    this.reportHiddenEntries();
    // A file that is only there to be included is no page.
    const included = new Set(all.flatMap(({ parsed }) => [...parsed.includedPaths]));
    const pages = all.filter(({ name, document }) => this.listed.has(name) || !included.has(resolve(document.path)));
    return {
      guides: pages.map(({ name, document, parsed }) => this.guideOf(document, parsed, name === settings.rootDocument)),
      navigation,
      descriptions: pages.flatMap(({ parsed }) => parsed.descriptions),
    };
  }

  /** From the root document, and then from any other with a `toctree` that is in none. */
  private navigation(): NavigationEntry[] {
    const { toctrees, settings } = this.project;
    const below = new Set(
      [...toctrees].flatMap(([name, own]) =>
        own.flatMap(({ entries }) => entries.map(({ document }) => nameFrom(name, document))),
      ),
    );
    const tops = [settings.rootDocument, ...[...toctrees.keys()].filter((name) => !below.has(name))];
    return tops.flatMap((name) => (toctrees.has(name) ? this.entry(name, undefined, 0) : []));
  }

  /** An entry that shows is a link, and is reported as one. */
  private reportHiddenEntries(): void {
    const { toctrees, documents } = this.project;
    for (const [name, own] of toctrees) {
      for (const { document, place } of own.flatMap(({ isHidden, entries }) => (isHidden ? entries : []))) {
        if (!documents.has(nameFrom(name, document)))
          this.takes.reporter.report('broken-reference', place, `no document is named "${document}"`);
      }
    }
  }

  private parse({ name: file, text }: Document): ParsedRst {
    const { host } = this.takes.reader;
    const { prolog, epilog } = this.project.settings;
    const start = { file, line: 1 };
    const setting = (more: string) => (more ? linesOf(`\n${more}\n`, { file: 'conf.py', line: 1 }) : []);
    const rst = host.rstSettings(file);
    const { title, version = '' } = this.takes.project;
    return parseRst([...setting(prolog), ...linesOf(text, start), ...setting(epilog)], start, host, {
      ...rst,
      variables: { project: title, version, release: version, today: '', ...rst.variables },
      readMarkdown: (markdown, place) =>
        parseText(markdown, place, host, 'guide').flatMap(({ comment }) => commentAsProse(comment)),
    });
  }

  private entry(name: string, title: string | undefined, depth: number): NavigationEntry[] {
    const path = this.project.documents.get(name)?.path;
    if (path === undefined || this.listed.has(name) || depth > DEEPEST_TOCTREE) return [];
    this.listed.add(name);
    const toctrees = this.project.toctrees.get(name) ?? [];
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
    return { guide, path, claimsHome: isRoot && this.project.hasConf };
  }
}
