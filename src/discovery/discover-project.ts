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
import { findForeignGuides, findGuideSources, type GuideSource } from './guides.ts';
import { findHeaders } from './headers.ts';
import { nameKey } from './names.ts';
import { isWithin, Repository, type FoundFiles } from './repository.ts';
import { findTitle, identityOf } from './title.ts';

export interface Discovery {
  config: Config;
  /** What was chosen and why, one line each. */
  choices: string[];
}

/** `paths` are the project's inputs, when the user names them. */
export function discoverProject(folder: string, paths: string[] = []): Discovery {
  const repository = new Repository(folder);
  const identity = identityOf(repository);
  const ownKeys = new Set(identity.names.flatMap(([name]) => [nameKey(name), nameKey(`lib${name}`)]));
  const isOwn = (path: string) => ownKeys.has(nameKey(posix.basename(path).replace(/\.h\w*$/, '')));
  const choices: string[] = [];
  const choose = (subject: string, choice: string, why: string) => choices.push(`${subject}: ${choice} (${why})`);

  const doxyfile = findDoxyfile(repository);
  if (doxyfile) choose('settings', doxyfile.path, "it sets Doxygen's keys");

  const named = paths.map((path) => pathFrom(folder, repository.absolute(path)));
  const { inputs, why } =
    named.length > 0 ? { inputs: named, why: 'as given' } : chooseInputs(repository, doxyfile, isOwn);
  const taken = inputs ? readWith(repository, doxyfile, inputs) : (doxyfile as FoundFiles);
  const foreignCode = findForeignCode(
    repository,
    taken,
    (path) => isOwn(path) || named.some((input) => isWithin(input, path)),
  );
  const headers = taken.headers.filter((header) => !foreignCode.some(({ path }) => isWithin(header, path)));
  choose('headers', `${headers.length} in ${listed(inputs ?? topFolders(headers))}`, why);

  const sources = findGuideSources(repository);
  const guides = named.length > 0 ? [] : newGuides(repository, sources, doxyfile, taken);
  const foreignGuides = findForeignGuides(
    repository,
    guides.map(({ path }) => path),
    guides.flatMap(({ documents }) => documents),
  );
  const isKept = (document: string) => !foreignGuides.some(({ path }) => isWithin(document, path));
  if (taken.documents.length > 0) {
    choose(
      'guides',
      `${taken.documents.length} in ${listed(topFolders(taken.documents))}`,
      inputs ? 'among the inputs' : why,
    );
  }
  for (const { path, documents, why } of guides) choose('guides', `${documents.filter(isKept).length} in ${path}`, why);
  const leftOut = [...foreignCode, ...foreignGuides];
  for (const { path, role } of leftOut) choose('left out', path, role);

  const hasHome =
    doxyfile?.layer.comments?.mainPage !== undefined ||
    guides.some(({ path, documents }) =>
      documents.some((document) => /^index\.\w+$/.test(posix.relative(path, document))),
    ) ||
    [...taken.documents, ...guides.flatMap(({ documents }) => documents), ...headers].some((path) =>
      /[\\@]mainpage\b|\{#(mainpage|index)\}/.test(repository.text(path)),
    );
  const { readme = '' } = identity;
  const mainPage = !hasHome && isDocument(readme) ? readme : undefined;
  if (mainPage) choose('home page', mainPage, 'no other page claims it');

  const { title, description, why: titleSource } = findTitle(repository, identity, doxyfile, sources);
  choose('title', title, titleSource);
  const stated = doxyfile?.layer.site ?? {};
  const site = {
    title: title === stated.title ? undefined : title,
    description: description === stated.description ? undefined : description,
  };
  const config: Config = {
    formatVersion: 1,
    doxyfile: doxyfile?.path,
    inputs,
    guides: guides.length > 0 ? guides.map(({ path }) => path) : undefined,
    exclude:
      leftOut.length > 0
        ? [
            ...foreignCode.flatMap((code) => excludesFor(code, taken)),
            ...foreignGuides.map(({ path }) => literalGlob(path)),
          ]
        : undefined,
    comments: mainPage ? { mainPage } : undefined,
    site: (site.title ?? site.description) ? site : undefined,
  };
  return { config, choices };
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

function readWith(repository: Repository, doxyfile: FoundDoxyfile | undefined, inputs: string[]): FoundFiles {
  return repository.read({ ...doxyfile?.settings, inputs }, findInputs);
}

/** The sources that add guides. Where a Doxyfile picks several of a folder's guides, the rest are left out on purpose. */
function newGuides(
  repository: Repository,
  sources: GuideSource[],
  doxyfile: FoundDoxyfile | undefined,
  taken: FoundFiles,
) {
  const known = new Set(taken.documents);
  return sources.flatMap((source) => {
    const { path, hasGenerator } = source;
    const all = repository.read({ inputs: [path], guides: [path], exclude: doxyfile?.layer.exclude }).documents;
    const documents = all.filter((document) => !known.has(document));
    const isPicked = !hasGenerator && all.length - documents.length > 1;
    return documents.length > 0 && !isPicked ? [{ ...source, documents }] : [];
  });
}

/** A folder of examples may hold the guides that explain them, which stay. */
function excludesFor({ path, role }: LeftOut, { headers, documents }: FoundFiles): string[] {
  const hasGuides =
    role === 'examples' && documents.some((document) => isWithin(document, path) && !/readme/i.test(document));
  if (!hasGuides) return [literalGlob(path)];
  const endings = new Set(headers.filter((header) => isWithin(header, path)).map((header) => posix.extname(header)));
  return [...endings].filter(Boolean).map((ending) => `${literalGlob(path)}/**/*${ending}`);
}

const topFolders = (paths: string[]): string[] => [...new Set(paths.map((path) => foldersAbove(path)[0] ?? path))];

function listed(paths: string[], most = 6): string {
  const more = paths.length > most ? ` and ${counted(paths.length - most, 'other')}` : '';
  return paths.slice(0, most).join(', ') + more;
}
