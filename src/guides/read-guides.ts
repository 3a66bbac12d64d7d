import { posix } from 'node:path';
import { commentAsProse } from '../comments/as-prose.ts';
import { codeBlock, languageOfFile } from '../comments/code-block.ts';
import type { CommentContext, Topics } from '../comments/context.ts';
import { parseComment, parseText } from '../comments/parse.ts';
import { plainTitle } from '../comments/plain-title.ts';
import type { SymbolDescription } from '../comments/rst/descriptions.ts';
import { scopeAt } from '../comments/scopes.ts';
import { isRst } from '../comments/sphinx-project.ts';
import type { CommentPart } from '../comments/types.ts';
import type { TranslationUnit } from '../cpp/unit.ts';
import type { Prose } from '../model/comment.ts';
import type { Model } from '../model/model.ts';
import { plainProse } from '../model/prose.ts';
import type { Guide } from '../model/topic.ts';
import type { Entity } from '../sema/library.ts';
import { lookUp } from '../sema/lookup/index.ts';
import { arrangeGuides, titleOfName, type FoundGuide } from './arrange.ts';
import { commentsIn } from './dox-comments.ts';
import { splitFrontMatter } from './front-matter.ts';
import { isMarkdown } from '../comments/mkdocs-project.ts';
import { mkdocsNavigation, publishedByMkDocs } from './mkdocs.ts';
import type { NavigationEntry } from './navigation.ts';
import { readSphinxManuals, withoutExcluded } from './sphinx.ts';

type Document = TranslationUnit['documents'][number];

export interface Guides extends Pick<Topics, 'guides' | 'topicScopes' | 'guideLabels'> {
  /** The comments of each `.dox` or Markdown file, but for its pages. */
  documentParts: CommentPart[][];
  /** What guides say of symbols. */
  descriptions: SymbolDescription[];
}

type Takes = CommentContext & Pick<Model, 'project'>;

/** The guides so far. */
interface Collection extends Takes {
  found: Map<string, FoundGuide>;
  labels: Map<string, Guide>;
  scopes: Map<Guide, Entity>;
  /** What another tool's settings say of the guides' order and nesting. */
  navigation: NavigationEntry[];
}

/** Makes the guides: Markdown and reStructuredText files, and the pages and examples of `.dox` files and headers. */
export function readGuides(takes: Takes): Guides {
  const { library, reader } = takes;
  const collection: Collection = { ...takes, found: new Map(), labels: new Map(), scopes: new Map(), navigation: [] };
  const { found, labels, scopes, navigation } = collection;
  const documents = publishedByMkDocs(withoutExcluded(library.unit.documents, takes), reader.files.mkdocs);
  const documentParts = documents.map((document) => {
    if (isRst(document.name)) return [];
    const isPage = isMarkdown(document.name);
    const parts = isPage ? readMarkdown(collection, document) : readComments(takes, document);
    for (const part of parts) addPage(collection, part, isPage ? document.path : undefined);
    return parts;
  });
  for (const raw of library.unit.comments) {
    for (const part of reader.partsOf(raw)) {
      const guide = addPage(collection, part);
      if (guide) scopes.set(guide, scopeAt(library, raw.token));
    }
  }
  for (const entry of mkdocsNavigation([...found.values()], takes)) navigation.push(entry);
  const manuals = readSphinxManuals(takes);
  for (const one of manuals.flatMap(({ guides }) => guides)) found.set(one.guide.id, one);
  for (const entry of manuals.flatMap((manual) => manual.navigation)) navigation.push(entry);
  const descriptions = manuals.flatMap((manual) => manual.descriptions);
  const guides = arrangeGuides([...found.values()], labels, navigation, takes);
  // A README that opens with a logo has no heading, and its file's name is no title for a home page.
  if (guides[0]?.main && /^(readme|index)$/i.test(guides[0].title)) guides[0].title = takes.project.title;
  return { guides, guideLabels: labels, topicScopes: scopes, documentParts, descriptions };
}

function readComments({ reader }: CommentContext, { name, text }: Document): CommentPart[] {
  let line = 1;
  let counted = 0;
  return [...commentsIn(text)].flatMap(({ comment, index }) => {
    line += text.slice(counted, index).split('\n').length - 1;
    counted = index;
    return /^(?:\/\*[*!]|\/\/[/!])/.test(comment) ? parseComment(comment, { file: name, line }, reader.host) : [];
  });
}

/** Adds the file's own guide, and gives the parts that a structural command has made into something else. */
function readMarkdown(collection: Collection, { name, path, text }: Document): CommentPart[] {
  const { library, reporter, reader, found, labels, scopes } = collection;
  const place = { file: name, line: 1 };
  const [front, markdown] = splitFrontMatter(text, place, reporter);
  const parts = parseText(markdown, place, reader.host, 'guide');
  if (parts[0]?.subject) return parts;

  const prose = parts.flatMap((part) => (part.subject ? [] : commentAsProse(part.comment)));
  const { title, label, body } = takeTitle(prose, front.title);
  const guide: Guide = { id: name, title: title || titleOfName(name), url: '', ...place, body };
  if (front.concept) guide.concept = front.concept;
  if (label) labels.set(label, guide);
  labels.set(`md_${name.replace(/\.\w+$/, '').replaceAll('/', '_')}`, guide);
  const [scope] = front.namespace ? lookUp(library, library.global, front.namespace.split('::')) : [];
  if (scope) scopes.set(guide, scope);
  found.set(name, {
    guide,
    path,
    order: front.order,
    isUntitled: !title,
    claimsHome: label === 'mainpage' || label === 'index',
  });
  return parts.filter((part) => part.subject);
}

/** The heading that opens a file is its title. A logo or badges may stand before it. */
function takeTitle(prose: Prose[], given: string | undefined): { title?: string; label?: string; body: Prose[] } {
  const index = prose.slice(0, 4).findIndex((node) => typeof node !== 'string' && node.type === 'heading');
  const heading = prose[index];
  if (typeof heading !== 'object' || heading.type !== 'heading') return { title: given, body: prose };
  const title = plainProse(heading.children);
  const isTitle = heading.level === 1 ? (given ?? title) === title || index === 0 : index === 0 && given === undefined;
  if (!isTitle) return { title: given, body: prose };
  return { title: given ?? title, label: heading.id, body: prose.toSpliced(index, 1) };
}

/** A second `\page` of the same name goes on with the first. */
function addPage(collection: Collection, part: CommentPart, path?: string): Guide | undefined {
  const { options, project, reader, found, labels } = collection;
  const { subject, place } = part;
  if (!subject || !/^(?:page|mainpage|example)$/.test(subject.kind) || !subject.name) return undefined;
  if (part.internal && !options.internal) return undefined;
  const isExample = subject.kind === 'example';
  const id = isExample ? posix.join('examples', posix.join('/', subject.name)) : subject.name;
  const body = commentAsProse(part.comment);
  const known = found.get(id);
  if (known) {
    if (!known.parts?.has(part)) known.guide.body = known.guide.body.concat(body);
    known.parts?.add(part);
    return undefined;
  }

  const claimsHome = subject.kind === 'mainpage';
  const written = subject.title === 'notitle' ? '' : plainTitle(subject.title);
  const title = written || (claimsHome ? project.title : subject.name);
  const guide: Guide = { id, title, url: '', ...place, body };
  if (isExample) {
    const file = reader.host.readFile(subject.name, place);
    if (file) body.push(codeBlock(file.text, languageOfFile(file.name), { file: file.name, line: 1 }));
    guide.example = true;
    labels.set(subject.name, guide);
  }
  found.set(id, { guide, path, claimsHome, parts: new Set([part]) });
  return guide;
}
