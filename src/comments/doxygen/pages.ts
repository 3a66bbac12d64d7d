import { posix, relative, sep } from 'node:path';
import type { Declaration } from '../../cpp/syntax.ts';
import { FIXED_PAGES } from '../../model/address.ts';
import { plainText } from '../../model/code.ts';
import type { LinkTarget } from '../../model/comment.ts';
import type { Guide } from '../../model/topic.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { grouped } from '../../support/grouped.ts';
import type { CommentContext, Topics } from '../context.ts';
import { doxygenArguments, doxygenNames } from './file-names.ts';

/** A page of Doxygen's, and the one of ours that stands for it. */
export interface DoxygenPage {
  /** The file is `name`, `suffix` and `.html`. */
  name: string;
  suffix: string;
  target: LinkTarget;
  /** An index, which `CREATE_SUBDIRS` leaves at the top. */
  isIndex?: true;
}

export type DoxygenSource = Pick<CommentContext, 'library' | 'options'> & Omit<Topics, 'topicScopes'>;

const withSorts = (name: string, sorts: string) => [name, ...sorts.split(' ').map((sort) => `${name}_${sort}`)];

/** The pages that Doxygen makes of the same library, under each name that its versions and settings give them. */
export function doxygenPages(source: DoxygenSource): DoxygenPage[] {
  const { library, headers, guides, groups } = source;
  const pages = indexPages(source);
  const add = (names: string[], target: LinkTarget, suffixes = ['']) => {
    for (const name of names) for (const suffix of suffixes) pages.push({ name, suffix, target });
  };
  const inline = inlinePrefixes(library);
  for (const entity of library.entities) {
    const { kind, hidden, symbol } = entity;
    if (hidden || (kind !== 'class' && kind !== 'namespace' && kind !== 'concept')) continue;
    const keyword = kind === 'class' ? (symbol.parts.keyword ?? kind) : kind;
    const names = scopedNames(entity, inline).flatMap((name) => doxygenNames(keyword + name));
    add(names, { kind: 'symbol', id: symbol.id }, kind === 'class' ? ['', '-members'] : ['']);
  }
  for (const { id } of groups) add(doxygenNames(`group_${id}`), { kind: 'group', id });

  const paths = new Map([...library.unit.files, ...library.unit.documents].map(({ name, path }) => [name, path]));
  for (const same of grouped(headers, ({ file }) => posix.basename(file)).values()) {
    for (const { file } of same) {
      // Headers of one name get as much of their paths as tells them apart.
      const names = same.length === 1 ? [posix.basename(file)] : endingsOf(paths.get(file) ?? file).slice(1, 5);
      add(
        names.flatMap((name) => doxygenNames(name)),
        { kind: 'header', id: file },
        ['', '_source'],
      );
    }
  }
  for (const guide of guides) add(guideNames(guide, paths.get(guide.file), source), { kind: 'guide', id: guide.id });
  for (const [label, { id, example }] of source.guideLabels) {
    if (!example && /^[\w-]+$/.test(label) && !label.startsWith('md_'))
      add(doxygenNames(label, true), { kind: 'guide', id });
  }
  return pages;
}

function indexPages({ library, guides, groups, headers }: DoxygenSource): DoxygenPage[] {
  const has = (kind: Entity['kind']) => library.entities.some((entity) => entity.kind === kind && !entity.hidden);
  const reference = library.entities.some(({ hidden, kind }) => !hidden && kind !== 'macro')
    ? FIXED_PAGES.reference
    : FIXED_PAGES.home;
  const indexes: [names: string[], url: string | false][] = [
    [['index'], FIXED_PAGES.home],
    [['annotated', 'classes', 'hierarchy', 'inherits', 'namespaces', 'deprecated'], false],
    [withSorts('namespacemembers', 'func vars type enum eval'), false],
    [withSorts('functions', 'func vars type enum eval rela'), false],
    [withSorts('globals', 'func vars type enum eval'), false],
    [['globals_defs'], has('macro') && FIXED_PAGES.macros],
    [['concepts'], has('concept') && FIXED_PAGES.concepts],
    [['files'], headers.length > 0 && FIXED_PAGES.headers],
    [['modules', 'topics'], groups.length > 0 && FIXED_PAGES.topics],
    [['pages', 'examples'], guides.some(({ main }) => !main) && FIXED_PAGES.guides],
  ];
  return indexes.flatMap(([names, url]) =>
    names.map((name): DoxygenPage => ({
      name,
      suffix: '',
      target: { kind: 'external', url: url || reference },
      isIndex: true,
    })),
  );
}

/** For each declaration that stands right in an inline namespace: `v1::`, or `v1::abi::` in nested ones. */
function inlinePrefixes({ global, entities }: Library): Map<Declaration, string> {
  const prefixes = new Map<Declaration, string>();
  for (const { statements = [] } of [global, ...entities]) {
    for (const opened of statements.filter(({ kind }) => kind === 'namespace')) {
      for (const member of opened.members ?? []) prefixes.set(member, `${prefixes.get(opened) ?? ''}${opened.name}::`);
    }
  }
  return prefixes;
}

/** With its inline namespaces and without, since a macro may have hidden those from Doxygen. */
function scopedNames(entity: Entity, inline: Map<Declaration, string>): string[] {
  const [whole, short]: [string[], string[]] = [[], []];
  for (let at: Entity | undefined = entity; at?.parent; at = at.parent) {
    const pattern = at.symbol.parts.templateArguments;
    short.unshift(at.name + (pattern ? doxygenArguments(pattern.map(plainText)) : ''));
    whole.unshift((inline.get(at.declaration) ?? '') + short[0]);
  }
  return [...new Set([whole.join('::'), short.join('::')])];
}

/** `b.h`, `a/b.h` and so on. */
function endingsOf(path: string): string[] {
  const parts = path.split('/').filter(Boolean);
  return parts.map((_, index) => parts.slice(-1 - index).join('/'));
}

function guideNames(
  { id, example, file }: Guide,
  path: string | undefined,
  { options, guideLabels }: DoxygenSource,
): string[] {
  if (example) return doxygenNames(`${id.replace(/^examples\//, '')}-example`, true);
  if (id !== file) return id.includes('/') || guideLabels.has(file) ? [] : doxygenNames(id, true);
  if (!path || !/\.(?:md|markdown)$/i.test(file)) return [];
  // The path starts where Doxygen was run. Version 1.9.4 makes each sign in it an underscore; later ones escape it.
  const stems = endingsOf(
    relative(options.root, path)
      .replaceAll(sep, '/')
      .replace(/^(?:\.\.\/)+|\.\w+$/g, ''),
  );
  return stems.flatMap((stem) => [
    ...doxygenNames(`md_${stem.replace(/\W/g, '_')}`, true),
    ...doxygenNames(stem).map((name) => `md_${name}`),
  ]);
}
