import { isAbsolute, posix, resolve } from 'node:path';
import { pathFrom } from '../config/locate-file.ts';
import { readMkDocsSettings, type MkDocsSettings } from '../config/mkdocs/settings.ts';
import { snippetFilesIn } from '../config/mkdocs/snippet-syntax.ts';
import { unlessUnusable } from '../support/errors.ts';
import { SPHINX_FILES, sphinxSettings } from '../config/sphinx/settings.ts';
import { DOC_FOLDER, foldersAbove, isSubmodule, roleByName, type LeftOut } from './folder-roles.ts';
import { inFolder, isWithin, type Repository } from './repository.ts';

const LOOSE_GUIDE = /^(manual|tutorial|(user.?)?guide|usage|faq|getting.?started|quick.?start|api|reference)\.md$/i;
const SHOWN_FILE = /\.(?:md|[ch](?:pp|c|h|xx)?|cmake)$|(?:^|\/)(?:LICEN[CS]E(?:\.txt)?|CMakeLists\.txt)$/;

export interface GuideSource {
  path: string;
  why: string;
  /** What the folder's own site generator calls the project. */
  title?: string;
  description?: string;
  /** A generator reads the whole folder, so a Doxyfile's choice among its files says nothing. */
  hasGenerator?: boolean;
  mkdocs?: MkDocsSettings;
}

/** The folders and files that may hold the project's guides. */
export function findGuideSources(repository: Repository): GuideSource[] {
  const docFolders = repository.folders().filter((name) => DOC_FOLDER.test(name));
  const near = docFolders.flatMap((folder) => repository.foldersFrom(folder, 1, (at) => !isSubmodule(repository, at)));
  const generated = [
    ...['.', ...near].flatMap((at) => mkdocsIn(repository, at)),
    ...near.flatMap((at) => sphinxIn(repository, at)),
  ];
  const sources = [
    ...generated,
    ...docFolders
      .filter((folder) => !generated.some(({ path }) => isWithin(path, folder)))
      .map((path) => ({ path, why: "the documentation's folder" })),
    ...repository.files().flatMap((path) => (LOOSE_GUIDE.test(path) ? [{ path, why: 'a guide by its name' }] : [])),
  ];
  return sources.filter(({ path }, index) => !sources.slice(0, index).some((other) => isWithin(path, other.path)));
}

function mkdocsIn(repository: Repository, folder: string): GuideSource[] {
  const file = repository.files(folder).find((path) => /(^|\/)mkdocs\.ya?ml$/.test(path));
  if (!file) return [];
  const mkdocs = unlessUnusable(() => readMkDocsSettings(repository.absolute(file), repository.top));
  const path = mkdocs ? pathFrom(repository.top, mkdocs.folder) : inFolder(folder, 'docs');
  const { title, description } = mkdocs ?? {};
  return [{ path, why: `the pages of ${file}`, title, description, hasGenerator: true, mkdocs }];
}

/** The folders of examples and the Markdown files that pages take snippets from. Any other is for the user to allow. */
export function snippetSources(repository: Repository, { mkdocs, path }: GuideSource, pages: string[]): string[] {
  if (!mkdocs) return [];
  const names = new Set([...mkdocs.appended, ...pages.flatMap((page) => snippetFilesIn(repository.text(page)))]);
  const files = [...names]
    .flatMap((name) => mkdocs.snippetFolders.map((folder) => pathFrom(repository.top, resolve(folder, name))))
    .filter((file) => !isAbsolute(file) && !/(?:^|\/)\./.test(file) && !isWithin(file, path) && repository.text(file));
  const isOfExamples = (folder: string) =>
    /^(?:examples|tests|benchmarks|documentation)$/.test(roleByName(folder) ?? '');
  const sources = files.flatMap((file) => foldersAbove(file).find(isOfExamples) ?? (SHOWN_FILE.test(file) ? file : []));
  return [...new Set(sources)].sort();
}

function sphinxIn(repository: Repository, path: string): GuideSource[] {
  const file = SPHINX_FILES.map((name) => inFolder(path, name)).find((name) => repository.files(path).includes(name));
  const title = sphinxSettings(repository.text(file)).project;
  return file ? [{ path, why: `the pages of ${file}`, title, hasGenerator: true }] : [];
}

/** Themes, tools and output that lie among the guides, each with Markdown files of its own. */
export function findForeignGuides(repository: Repository, sources: string[], documents: string[]): LeftOut[] {
  const found: LeftOut[] = [];
  for (const path of new Set(documents.flatMap(foldersAbove))) {
    if (sources.some((source) => isWithin(source, path)) || found.some((folder) => isWithin(path, folder.path)))
      continue;
    const isPackage =
      repository.holds(path, /^(LICEN[CS]E(\.txt)?|COPYING|pyvenv\.cfg)$/) || isSubmodule(repository, path);
    if (/^_(build|site|themes?|static|templates)$/.test(posix.basename(path)))
      found.push({ path, role: 'build files' });
    else if (isPackage || (roleByName(path) === 'vendored code' && /part|vendor/i.test(posix.basename(path)))) {
      found.push({ path, role: 'vendored code' });
    }
  }
  return found;
}
