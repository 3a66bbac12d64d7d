// Works out the configuration of a project that has none, from how its repository is laid out.
import { posix } from 'node:path';
import type { Config } from '../config/config.ts';
import { literalGlob } from '../config/layers.ts';
import { pathFrom } from '../config/locate-file.ts';
import { findInputs, isDocument } from '../cpp/inputs/find-inputs.ts';
import { counted } from '../support/diagnostic-text.ts';
import { InputError } from '../support/errors.ts';
import { findDoxyfile, type FoundDoxyfile } from './doxyfile.ts';
import { findForeignCode, foldersAbove, roleByName, type LeftOut } from './folder-roles.ts';
import { findForeignGuides, findGuideSources, snippetSources, type GuideSource } from './guides.ts';
import { findHeaders } from './headers.ts';
import { nameKey } from './names.ts';
import { isWithin, Repository, type FoundFiles } from './repository.ts';
import { findTitle, identityOf, type Identity } from './title.ts';

export interface Discovery {
  config: Config;
  /** What was chosen and why, one line each. */
  choices: string[];
}

type Choose = (subject: string, choice: string, why: string) => void;

/** What each step of the discovery starts from. */
interface Project {
  repository: Repository;
  identity: Identity;
  doxyfile: FoundDoxyfile | undefined;
  choose: Choose;
}

/** `paths` are the project's inputs, when the user names them. */
export function discoverProject(folder: string, paths: string[] = []): Discovery {
  const repository = new Repository(folder);
  const choices: string[] = [];
  const choose: Choose = (subject, choice, why) => choices.push(`${subject}: ${choice} (${why})`);
  const doxyfile = findDoxyfile(repository, (path, cause) => choose('left out', path, cause));
  if (doxyfile) choose('settings', doxyfile.path, "it sets Doxygen's keys");
  const project = { repository, identity: identityOf(repository), doxyfile, choose };

  const code = chooseCode(
    project,
    paths.map((path) => pathFrom(folder, repository.absolute(path))),
  );
  const sources = findGuideSources(repository);
  const guides = chooseGuides(project, paths.length > 0 ? [] : sources, code.documents);
  const mainPage = guides.hasIndex
    ? undefined
    : chooseHome(project, [...code.documents, ...guides.documents, ...code.headers]);
  const examplePaths = chooseSnippets(project, sources, [...code.documents, ...guides.documents]);
  const imagePaths = chooseImages(project, guides.paths);
  const exclude = [...code.exclude, ...guides.exclude];
  const config: Config = {
    formatVersion: 1,
    doxyfile: doxyfile?.path,
    inputs: code.inputs,
    guides: guides.paths.length > 0 ? guides.paths : undefined,
    exclude: exclude.length > 0 ? exclude : undefined,
    comments: (mainPage ?? examplePaths ?? imagePaths) ? { mainPage, examplePaths, imagePaths } : undefined,
    site: chooseSite(project, sources),
  };
  return { config, choices };
}

function chooseCode({ repository, identity, doxyfile, choose }: Project, named: string[]) {
  const ownKeys = new Set(identity.names.flatMap(([name]) => [nameKey(name), nameKey(`lib${name}`)]));
  const isOwn = (path: string) => ownKeys.has(nameKey(posix.basename(path).replace(/\.h\w*$/, '')));
  const { inputs, why } =
    named.length > 0 ? { inputs: named, why: 'as given' } : chooseInputs(repository, doxyfile, isOwn);
  const taken = repository.read(inputs ? { ...doxyfile?.settings, inputs } : { ...doxyfile?.layer }, findInputs);
  const leftOut = findForeignCode(
    repository,
    taken,
    (path) => isOwn(path) || named.some((input) => isWithin(input, path)),
  );
  const exclude = leftOut.flatMap((code) => excludesFor(code, taken));
  const headers = without(taken.headers, leftOut);
  const documents = without(
    taken.documents,
    leftOut.filter(({ path }) => exclude.includes(literalGlob(path))),
  );

  choose('headers', `${headers.length} in ${listed(inputs ?? topFolders(headers))}`, why);
  for (const { path, role } of leftOut) choose('left out', path, role);
  if (documents.length > 0)
    choose('guides', `${documents.length} in ${listed(topFolders(documents))}`, inputs ? 'among the inputs' : why);
  return { inputs, exclude, headers, documents };
}

/** The sources that add to the guides that are `known`. */
function chooseGuides({ repository, doxyfile, choose }: Project, sources: GuideSource[], known: string[]) {
  const found = sources.flatMap(({ path, why, hasGenerator }) => {
    const all = repository.read({ inputs: [path], guides: [path], exclude: doxyfile?.layer.exclude }).documents;
    const documents = all.filter((document) => !known.includes(document));
    if (hasGenerator && all.length === 0) choose('left out', path, `${why}, but none is there`);
    // A Doxyfile that picks several guides leaves out the rest on purpose. READMEs alone say how to build the manual.
    const isWanted = hasGenerator || (all.length - documents.length < 2 && !documents.every(isReadme));
    return isWanted && documents.length > 0 ? [{ path, why, documents }] : [];
  });
  const paths = found.map(({ path }) => path);
  const all = found.flatMap(({ documents }) => documents);
  const leftOut = findForeignGuides(repository, paths, all);
  for (const { path, why, documents } of found)
    choose('guides', `${without(documents, leftOut).length} in ${path}`, why);
  for (const { path, role } of leftOut) choose('left out', path, role);
  return {
    paths,
    documents: without(all, leftOut),
    exclude: leftOut.map(({ path }) => literalGlob(path)),
    hasIndex: all.some((path) => /^_?index$/.test(posix.parse(path).name) && paths.includes(posix.dirname(path))),
  };
}

function chooseSnippets({ repository, choose }: Project, sources: GuideSource[], documents: string[]) {
  const paths = sources.flatMap((source) => snippetSources(repository, source, documents));
  if (paths.length === 0) return undefined;
  choose('snippets', listed(paths), 'the guides include files from there');
  return paths;
}

/** `\image` names a file without its folder, which only a Doxyfile would otherwise give. */
function chooseImages({ repository, doxyfile, choose }: Project, guideFolders: string[]): string[] | undefined {
  const folders = guideFolders
    .flatMap((folder) => repository.folders(folder))
    .filter((path) => /\/(images?|img|figures)$/i.test(path));
  if (doxyfile || folders.length === 0) return undefined;
  choose('images', listed(folders), 'beside the guides');
  return folders;
}

function chooseHome(
  { repository, identity: { readme }, doxyfile, choose }: Project,
  files: string[],
): string | undefined {
  if (!readme || !isDocument(readme) || doxyfile?.layer.comments?.mainPage) return undefined;
  if (files.some((path) => /[\\@]mainpage\b|\{#(mainpage|index)\}/.test(repository.text(path)))) return undefined;
  choose('home page', readme, 'no other page claims it');
  return readme;
}

/** What the Doxyfile says already is not repeated, so that it stays in one place. */
function chooseSite({ repository, identity, doxyfile, choose }: Project, sources: GuideSource[]): Config['site'] {
  const { title, description, why } = findTitle(repository, identity, doxyfile, sources);
  choose('title', title, why);
  const stated = doxyfile?.layer.site ?? {};
  const site = {
    title: title === stated.title ? undefined : title,
    description: description === stated.description ? undefined : description,
  };
  return (site.title ?? site.description) ? site : undefined;
}

/** Without `inputs`, the Doxyfile's stand. */
function chooseInputs(repository: Repository, doxyfile: FoundDoxyfile | undefined, isOwn: (path: string) => boolean) {
  const isOfLibrary = (header: string) =>
    foldersAbove(header)
      .slice(0, 1)
      .every((top) => isOwn(top) || !roleByName(top));
  if (doxyfile?.headers.some(isOfLibrary)) return { why: `INPUT in ${doxyfile.path}` };
  const found = findHeaders(repository, isOwn);
  if (!found && doxyfile?.headers.length) return { why: `INPUT in ${doxyfile.path}` };
  if (!found) {
    throw new InputError(
      `found no C++ headers in ${repository.top}; name the headers to read, as in \`tparam build src/\``,
    );
  }
  // The rest of a Doxyfile's INPUT, such as a tutorial that is written as a header, still counts.
  const others = (doxyfile?.layer.inputs ?? []).map((path) => pathFrom(repository.top, path));
  const read = [...(doxyfile?.headers ?? []), ...(doxyfile?.documents ?? [])];
  const kept = others.filter((path) => path !== '.' && read.some((file) => isWithin(file, path)));
  return { inputs: [...found.paths, ...kept], why: found.why };
}

/** A folder of examples may hold the guides that explain them, which stay. */
function excludesFor({ path, role }: LeftOut, { headers, documents }: FoundFiles): string[] {
  const hasGuides =
    role === 'examples' && documents.some((document) => isWithin(document, path) && !isReadme(document));
  if (!hasGuides) return [literalGlob(path)];
  const endings = new Set(headers.filter((header) => isWithin(header, path)).map((header) => posix.extname(header)));
  return [...endings].filter(Boolean).map((ending) => `${literalGlob(path)}/**/*${ending}`);
}

const isReadme = (path: string): boolean => /^readme\./i.test(posix.basename(path));

const without = (files: string[], leftOut: LeftOut[]): string[] =>
  files.filter((file) => !leftOut.some(({ path }) => isWithin(file, path)));

const topFolders = (paths: string[]): string[] => [...new Set(paths.map((path) => foldersAbove(path)[0] ?? path))];

function listed(paths: string[], most = 6): string {
  const more = paths.length > most ? ` and ${counted(paths.length - most, 'other')}` : '';
  return paths.slice(0, most).join(', ') + more;
}
