import { statSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import type { CommentContext } from '../comments/context.ts';
import { isIndexPage } from '../comments/index-page.ts';
import { isMarkdown } from '../comments/mkdocs-project.ts';
import { decodedPath } from '../comments/paths.ts';
import { plainTitle } from '../comments/plain-title.ts';
import { pathFrom } from '../config/locate-file.ts';
import type { MkDocsSettings, NavItem } from '../config/mkdocs/settings.ts';
import { counted } from '../support/diagnostic-text.ts';
import { isInside } from '../support/paths.ts';
import type { FoundGuide } from './arrange.ts';
import type { NavigationEntry } from './navigation.ts';

/** Leaves out what `exclude_docs` names, and the snippets that end every page. */
export function publishedByMkDocs<File extends { path: string }>(files: File[], settings?: MkDocsSettings): File[] {
  if (!settings) return files;
  const { folder, excluded, appended, snippetFolders } = settings;
  const snippets = new Set(appended.flatMap((name) => snippetFolders.map((base) => resolve(base, name))));
  const rules = excluded.flatMap(ruleOf);
  return files.filter(({ path }) => {
    const name = relative(folder, path).replaceAll(sep, '/');
    const isExcluded = isInside(path, folder) && rules.findLast(({ matches }) => matches(name))?.excludes;
    return !isExcluded && !snippets.has(resolve(path));
  });
}

/** A line of a `.gitignore`. */
function ruleOf(line: string) {
  const [, negation, pattern = ''] = /^(!?)(.*)/.exec(line.replace(/(?:^|\s)#.*/, '').trim()) ?? [];
  const name = pattern.replace(/\/$/, '');
  const glob = name.includes('/') ? name.replace(/^\//, '') : `**/${name}`;
  return name ? [{ excludes: !negation, matches: picomatch([glob, `${glob}/**`], { dot: true }) }] : [];
}

/** Gives the navigation of `mkdocs.yml`, and marks its home page. */
export function mkdocsNavigation(
  found: FoundGuide[],
  { reader, options, reporter }: CommentContext,
): NavigationEntry[] {
  const settings = reader.files.mkdocs;
  if (!settings) return [];
  const byPath = new Map(found.flatMap((one) => (one.path ? [[resolve(one.path), one] as const] : [])));
  const home = byPath.get(resolve(settings.folder, 'index.md')) ?? byPath.get(resolve(settings.folder, 'README.md'));
  if (home && !found.some(({ claimsHome }) => claimsHome)) home.claimsHome = true;

  const missing: string[] = [];
  const entriesOf = ({ title: written, target, children }: NavItem): NavigationEntry[] => {
    const title = written && plainTitle(written);
    if (target === undefined) {
      const [first, ...others] = children.flatMap(entriesOf);
      // A section that opens with an index has that as its own page.
      const isIndex = first?.path !== undefined && isIndexPage(first.path) && byPath.get(first.path) !== home;
      if (first && isIndex) return [{ title, path: first.path, children: [...first.children, ...others] }];
      return first ? [{ title, children: [first, ...others] }] : [];
    }
    if (/^(?:[a-z][\w+.-]*:|\/)/i.test(target) || !isMarkdown(target)) return [];
    const path = resolve(settings.folder, decodedPath(target));
    const page = byPath.get(path);
    if (!page && !statSync(path, { throwIfNoEntry: false })) missing.push(target);
    if (page?.isUntitled && title) page.guide.title = title;
    return page ? [{ title, path, children: [] }] : [];
  };
  const navigation = settings.nav.flatMap(entriesOf);

  const [first, ...others] = missing;
  if (first !== undefined) {
    const place = { file: pathFrom(options.root, settings.file), line: settings.lines.get(first) ?? 1 };
    const more = others.length > 0 ? `, nor ${counted(others.length, 'more page')}` : '';
    reporter.report(
      'missing-file',
      place,
      `found no ${first}${more}; a plug-in or a hook that writes pages is not run`,
    );
  }
  return navigation;
}
