import { basename, posix, resolve } from 'node:path';
import { type CommentPart, isPending, pendingLink } from '../comments/types.ts';
import { contentsList } from '../comments/constructs.ts';
import { INDEX_PAGE, isIndexPage } from '../comments/index-page.ts';
import { walkProse } from '../model/prose.ts';
import type { Guide } from '../model/topic.ts';
import { grouped } from '../support/grouped.ts';
import { decodedPath } from '../comments/paths.ts';
import type { CommentContext } from '../comments/context.ts';
import { followNavigation, type NavigationEntry } from './navigation.ts';

export interface FoundGuide {
  guide: Guide;
  /** Where its file is. */
  path?: string;
  order?: number;
  /** Its title is only its file's name. */
  isUntitled?: boolean;
  /** It is a `\mainpage`, or the root of a manual. */
  claimsHome?: boolean;
  /** The comments that it was made of; a header that is read twice gives the same one twice. */
  parts?: Set<CommentPart>;
}

export function titleOfName(name: string): string {
  const words = posix
    .basename(name.includes('/') ? name.replace(INDEX_PAGE, '') : name)
    .replace(/\.(?:md|markdown|rst)$/i, '')
    .replace(/^\d+[-_. ]+(?=\D)/, '')
    .replace(/[-_]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Chooses the home page, nests the guides, and lists them in reading order: each before its children. */
export function arrangeGuides(
  found: FoundGuide[],
  labels: Map<string, Guide>,
  navigation: NavigationEntry[],
  context: CommentContext,
): Guide[] {
  const home = homeOf(found, context);
  if (home) home.guide.main = true;
  const byId = new Map(found.map((one) => [one.guide.id, one]));
  const byPath = new Map(found.flatMap((one) => (one.path ? [[resolve(one.path), one] as const] : [])));
  for (const { guide, path } of found) if (path && !labels.has(guide.file)) labels.set(guide.file, guide);

  const { placed, sections } = followNavigation(navigation, byPath, byId);
  const listed = new Map(placed.map((one, index) => [one, index]));
  const mentions: [from: FoundGuide, to: FoundGuide][] = [];
  for (const from of found) {
    walkProse(from.guide.body, (node) => {
      if (!isPending(node)) return;
      const linked = from.path && resolve(from.path, '..', decodedPath(node.reference.replace(/#.*/, '')));
      const to =
        node.form === 'address' ? byPath.get(linked ?? '') : byId.get(labels.get(node.reference)?.id ?? node.reference);
      if (!to || to === home) return;
      mentions.push([from, to]);
      if (node.form !== 'subpage' || listed.has(to) || isAbove(to.guide, from.guide, byId)) return;
      listed.set(to, listed.size);
      if (from !== home) to.guide.parent = from.guide.id;
    });
  }
  const made = nestByFolder(
    found.filter((one) => one !== home && !listed.has(one)),
    byId,
  );

  // Without other word, guides come in the order in which the page above them links to them.
  for (const [from, to] of mentions) {
    const isAboveIt = to.guide.parent ? to.guide.parent === from.guide.id : from === home;
    if (isAboveIt && !listed.has(to) && !/^\d/.test(posix.basename(to.guide.id))) listed.set(to, listed.size);
  }
  const sorted = inOrder(
    [...byId.values()].filter((one) => one !== home),
    listed,
  );
  const children = grouped(sorted, ({ parent }) => parent);
  for (const guide of [...sections, ...made]) guide.body = [listOf(children.get(guide.id) ?? [], guide)];

  const guides = home ? [home.guide] : [];
  const waiting = (children.get(undefined) ?? []).toReversed();
  for (let guide = waiting.pop(); guide; guide = waiting.pop()) {
    guides.push(guide);
    for (const child of (children.get(guide.id) ?? []).toReversed()) waiting.push(child);
  }
  return guides;
}

function homeOf(found: FoundGuide[], { options, reporter }: CommentContext): FoundGuide | undefined {
  const { mainPage } = options.comments;
  const chosen = found.find(({ path }) => path && mainPage && resolve(path) === resolve(options.root, mainPage));
  if (mainPage && !chosen) {
    const message = 'comments.mainPage names this file, which is not a Markdown file among the inputs';
    reporter.report('missing-file', { file: basename(mainPage), line: 1 }, message);
  }
  const readmes = found.filter(({ guide, path }) => path && isIndexPage(guide.id));
  const highest = (a: FoundGuide, b: FoundGuide) => (a.path ?? '').split('/').length - (b.path ?? '').split('/').length;
  return (
    chosen ??
    found.find(({ claimsHome }) => claimsHome) ??
    readmes.filter(({ guide }) => !guide.id.includes('/')).sort(highest)[0]
  );
}

function isAbove(guide: Guide, other: Guide, byId: Map<string, FoundGuide>): boolean {
  let at: Guide | undefined = other;
  while (at && at !== guide) at = byId.get(at.parent ?? '')?.guide;
  return at !== undefined;
}

/** A folder's guides go under its README or index file. A folder of several without one gets a page, which is returned. */
function nestByFolder(loose: FoundGuide[], byId: Map<string, FoundGuide>): Guide[] {
  const folderOf = ({ id }: Guide) => posix.dirname(isIndexPage(id) ? posix.dirname(id) : id);
  const heads = new Map<string, Guide>();
  for (const { guide } of byId.values()) {
    if (!guide.main)
      heads.set(isIndexPage(guide.id) ? posix.dirname(guide.id) : guide.id.replace(/\.(?:md|rst)$/i, ''), guide);
  }
  const made: Guide[] = [];
  const guides = loose.map(({ guide }) => guide);
  for (const [folder, [first, ...others]] of grouped(guides, folderOf)) {
    if (folder === '.' || heads.has(folder) || !first || others.length === 0 || others.length + 1 === guides.length)
      continue;
    const guide: Guide = { id: folder, title: titleOfName(folder), url: '', file: first.file, line: 1, body: [] };
    heads.set(folder, guide);
    byId.set(folder, { guide });
    made.push(guide);
  }
  for (const guide of guides.concat(made)) {
    let folder = folderOf(guide);
    while (posix.dirname(folder) !== folder && !heads.has(folder)) folder = posix.dirname(folder);
    const head = folder === '.' ? undefined : heads.get(folder);
    if (head && !isAbove(guide, head, byId)) guide.parent = head.id;
  }
  return made;
}

function inOrder(found: FoundGuide[], listed: Map<FoundGuide, number>): Guide[] {
  const last = Number.MAX_SAFE_INTEGER;
  // Pages of comments stay in the order written. Files go by name, with 2 before 10.
  const nameOf = ({ guide, parts }: FoundGuide) =>
    parts ? '' : guide.id.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(12, '0'));
  const compare = (a: FoundGuide, b: FoundGuide) =>
    (a.order ?? last) - (b.order ?? last) ||
    (listed.get(a) ?? last) - (listed.get(b) ?? last) ||
    Number(a.guide.example ?? false) - Number(b.guide.example ?? false) ||
    Number(nameOf(a) > nameOf(b)) - Number(nameOf(a) < nameOf(b));
  return found.sort(compare).map(({ guide }) => guide);
}

function listOf(guides: Guide[], { file, line }: Guide) {
  return contentsList(guides.map(({ id }) => [pendingLink('subpage', id, { file, line })]));
}
