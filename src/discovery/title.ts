import { basename } from 'node:path';
import { readCMakeProject } from '../config/cmake-project.ts';
import { isReadme } from '../support/paths.ts';
import type { FoundDoxyfile } from './doxyfile.ts';
import type { GuideSource } from './guides.ts';
import { headingOf, nameKey, spellingIn, splitTitle, withoutBuildSuffix } from './names.ts';
import { unlessUnusable } from '../support/errors.ts';
import type { Repository } from './repository.ts';

const MOST_WORDS = 4;

/** What the project calls itself, outside its documentation's settings. */
export interface Identity {
  readme?: string;
  heading?: string;
  buildName?: string;
  description?: string;
  /** The names under which it is built and kept, the most telling first, each with where it is from. */
  names: [name: string, source: string][];
}

export function identityOf(repository: Repository): Identity {
  const readmes = repository.files().filter(isReadme);
  const readme = readmes.find((name) => /\.(md|markdown)$/i.test(name)) ?? readmes[0];
  const { name: buildName, description } = unlessUnusable(() => readCMakeProject(repository.top)) ?? {};
  const sources = {
    'CMakeLists.txt': buildName,
    'meson.build': /^project\s*\(\s*'([^'\n]+)'/m.exec(repository.text('meson.build'))?.[1],
    "the repository's address": /^[ \t]*url[ \t]*=.*[/:]([\w.+-]+?)(\.git)?\/?$/m.exec(
      repository.text('.git/config'),
    )?.[1],
    "the folder's name": basename(repository.top),
  };
  const names = Object.entries(sources).flatMap(([source, name]): Identity['names'] =>
    name && nameKey(name) ? [[withoutBuildSuffix(name), source]] : [],
  );
  return { readme, heading: headingOf(repository.text(readme)), buildName, description, names };
}

export interface FoundTitle {
  title: string;
  description?: string;
  why: string;
}

/** The name that people know. What the authors wrote for readers comes before what they wrote for a build. */
export function findTitle(
  repository: Repository,
  { readme, heading = '', buildName, description, names }: Identity,
  doxyfile: FoundDoxyfile | undefined,
  guides: GuideSource[],
): FoundTitle {
  const { title: projectName = '', description: brief } = doxyfile?.layer.site ?? {};
  const stated = splitTitle(projectName);
  const opening = splitTitle(heading);
  const generator = guides.find(({ title = '' }) => splitTitle(title).name);
  const isBuildName =
    projectName === buildName && !/^[ \t]*PROJECT_NAME[ \t]*=[^@$\n]*$/m.test(repository.text(doxyfile?.path));
  const words = opening.name?.split(' ') ?? [];
  const namesProject = [opening.name ?? '', ...words].some((word) =>
    names.some(([name]) => nameKey(word).length > 2 && nameKey(name).includes(nameKey(word))),
  );
  const text = repository.text(readme);
  const isHeadingAName =
    words.length <= MOST_WORDS && (namesProject || (words.length === 1 && /^#\s/.test(text.trimStart())));
  const candidates: [string | undefined | false, string][] = [
    [!isBuildName && stated.name, `PROJECT_NAME in ${doxyfile?.path}`],
    [splitTitle(generator?.title ?? '').name, generator?.why.replace('the pages of', 'from') ?? ''],
    [isHeadingAName && opening.name, `the heading of ${readme}`],
    ...names.map(([name]): [string | undefined, string] => [spellingIn(text, name), `as ${readme} spells it`]),
    ...names.map(([name, source]): [string, string] => [name, `from ${source}`]),
  ];
  const [title, why = ''] = candidates.find(([name]) => name) ?? [];
  const tagline = stated.tagline ?? (isHeadingAName ? opening.tagline : undefined);
  return { title: title || 'Reference', description: brief ?? generator?.description ?? description ?? tagline, why };
}
