import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isNode, isScalar, LineCounter, parseDocument, visit } from 'yaml';
import { InputError } from '../../support/errors.ts';
import { pathFrom } from '../locate-file.ts';
import { readSettingsText } from '../settings-text.ts';

/** One line of `nav`: a page, a link to another site, or a section. */
export interface NavItem {
  title?: string;
  target?: string;
  children: NavItem[];
}

export interface MkDocsSettings {
  /** The path of `mkdocs.yml`. */
  file: string;
  title?: string;
  description?: string;
  /** The folder of the pages. */
  folder: string;
  nav: NavItem[];
  /** The line of the file on which each text first stands. */
  lines: Map<string, number>;
  /** The pages that are not published, as the lines of a `.gitignore`. */
  excluded: string[];
  /** Where the paths of snippets start. */
  snippetFolders: string[];
  /** The snippets that end every page. */
  appended: string[];
  /** `\(x\)` is a formula. */
  hasArithmatex: boolean;
  /** `unicode` is the `slugify` of pymdownx. */
  anchors: { separator: string; unicode: boolean; keepsCase: boolean };
}

type Fields = Partial<Record<string, unknown>>;

const DEEPEST_NAV = 16;
const MOST_INHERITED = 8;

export function mkdocsFileIn(folder: string): string | undefined {
  return ['mkdocs.yml', 'mkdocs.yaml'].map((name) => join(folder, name)).find((path) => existsSync(path));
}

/** Reads the file as data. A tag such as `!!python/name` or `!ENV` is never carried out, nor a plug-in or a hook. */
export function readMkDocsSettings(file: string, shownFrom: string): MkDocsSettings {
  const { fields, lines } = withInherited(file, shownFrom, 0);
  const top = dirname(file);
  const folder = resolve(top, textOf(fields.docs_dir) ?? 'docs');
  const extensions = byName(fields.markdown_extensions);
  const snippets = extensions.get('pymdownx.snippets') ?? {};
  const toc = extensions.get('toc') ?? {};
  const bases = textsOf(snippets.base_path).map((path) =>
    resolve(top, path.replace(/^\$docs_dir/, () => folder).replace(/^\$config_dir/, '.')),
  );
  const unicode = toc.slugify !== undefined;
  return {
    file,
    title: textOf(fields.site_name),
    description: textOf(fields.site_description),
    folder,
    nav: navOf(fields.nav ?? fields.pages, 0),
    lines,
    excluded: [
      ...textsOf([fields.exclude_docs, fields.draft_docs]).flatMap((text) => text.split('\n')),
      ...textsOf(byName(fields.plugins).get('exclude')?.glob).map((glob) => `/${glob.replace(/\/\*$/, '')}`),
    ],
    snippetFolders: bases.length > 0 ? bases : [top],
    appended: textsOf(snippets.auto_append),
    hasArithmatex: extensions.has('pymdownx.arithmatex') || extensions.has('mdx_math'),
    anchors: {
      separator: /^[\w-]$/.exec(textOf(toc.separator) ?? '')?.[0] ?? '-',
      unicode,
      keepsCase: isFields(toc.slugify) && !/lower|fold/.test(textOf(fieldsOf(toc.slugify.kwds).case) ?? ''),
    },
  };
}

function withInherited(file: string, shownFrom: string, depth: number): { fields: Fields; lines: Map<string, number> } {
  const own = readYaml(file, shownFrom);
  const parent = textOf(own.fields.INHERIT);
  if (!parent || !/\.ya?ml$/.test(parent) || depth >= MOST_INHERITED) return own;
  const inherited = withInherited(resolve(dirname(file), parent), shownFrom, depth + 1);
  return { ...own, fields: { ...inherited.fields, ...own.fields } };
}

function readYaml(file: string, shownFrom: string): { fields: Fields; lines: Map<string, number> } {
  const lineCounter = new LineCounter();
  const text = readSettingsText(file, 'the MkDocs configuration');
  const document = parseDocument(text, { lineCounter, merge: true, uniqueKeys: false, prettyErrors: false });
  const lineAt = (offset = 0) => lineCounter.linePos(offset).line;
  const refusal = (cause: string, offset?: number) =>
    new InputError(`this is not valid YAML: ${cause}`, { file: pathFrom(shownFrom, file), line: lineAt(offset) });
  const [error] = document.errors;
  if (error) throw refusal(error.message, error.pos[0]);

  const lines = new Map<string, number>();
  visit(document, (_, node) => {
    if (!isNode(node)) return undefined;
    // The value is that of a variable of the environment, or else the last of several.
    if (node.tag === '!ENV') {
      const names: unknown = node.toJSON();
      return document.createNode(Array.isArray(names) && names.length > 1 ? names.at(-1) : null);
    }
    if (isScalar(node) && !lines.has(String(node.value))) lines.set(String(node.value), lineAt(node.range?.[0]));
    return undefined;
  });
  try {
    return { fields: fieldsOf(document.toJS()), lines };
  } catch (error) {
    throw refusal((error as Error).message);
  }
}

function navOf(value: unknown, depth: number): NavItem[] {
  if (depth > DEEPEST_NAV) return [];
  return [value].flat().flatMap((item): NavItem[] => {
    if (typeof item === 'string') return [{ target: item, children: [] }];
    return Object.entries(fieldsOf(item)).map(([title, inner]) =>
      typeof inner === 'string' ? { title, target: inner, children: [] } : { title, children: navOf(inner, depth + 1) },
    );
  });
}

/** Extensions and plug-ins are a list of names and of names with settings, or one mapping. */
function byName(value: unknown): Map<string, Fields> {
  const entries = [value]
    .flat()
    .flatMap((item): [string, unknown][] => (typeof item === 'string' ? [[item, {}]] : Object.entries(fieldsOf(item))));
  return new Map(entries.map(([name, settings]) => [name.replace(/^markdown\.extensions\./, ''), fieldsOf(settings)]));
}

const isFields = (value: unknown): value is Fields => typeof value === 'object' && !!value && !Array.isArray(value);
const fieldsOf = (value: unknown): Fields => (isFields(value) ? value : {});
const textOf = (value: unknown): string | undefined => (typeof value === 'string' && value) || undefined;
const textsOf = (value: unknown): string[] => [value].flat().flatMap((one) => textOf(one) ?? []);
