import type { Prose, ProseElement } from '../../../model/comment.ts';
import { element } from '../../../model/prose.ts';
import { symbolList } from '../../constructs.ts';
import { unlinked } from '../../types.ts';
import { blankBrackets, writtenName } from '../../written-name.ts';
import type { Line } from '../lines.ts';
import { anchorsFor } from '../targets.ts';
import type { DirectiveReader } from './directive.ts';
import { setting } from './settings.ts';

const LONGEST_DECLARATION = 4000;
const KINDS = 'class|struct|union|function|member|var|type|concept|enum|enum-class|enum-struct|enumerator|macro';
const DESCRIPTION = new RegExp(
  `^(?:(?:cpp:|c:)?(?:${KINDS})|(?:py|js|cmake):\\w+|method|attribute|data|exception|describe|object|option|envvar|confval)$`,
);
const HAS_MEMBERS = /^(?:class|struct|union|enum(?!erator)|concept)/;

/** The directives of Sphinx's domains and of Breathe. */
export function symbolDirective(name: string): DirectiveReader | undefined {
  if (/^(?:auto)?doxygen[a-z]+$|^(?:cpp:|c:)?alias$/.test(name)) return breathe;
  if (/^(?:cpp:|c:)?namespace(?:-push|-pop)?$/.test(name)) return namespace;
  return DESCRIPTION.test(name) ? describe : undefined;
}

/** What it shows is known only once the library's comments are read. */
const breathe: DirectiveReader = ({ name, head, argument, options, content, place }, document) => {
  const shows = name.replace(/^.*doxygen/, '');
  const members = options.get('members')?.split(/[, ]+/).filter(Boolean);
  const references = name.endsWith('alias') ? head.map(({ text }) => text) : [argument];
  const links = references.map((reference) => ({
    ...document.link('breathe', reference.slice(0, LONGEST_DECLARATION), place),
    breathe: { shows, members, contentOnly: options.has('content-only') },
  }));
  return [element('div', links), ...document.blocks(content)];
};

const namespace = setting(({ name, argument }, document) => {
  const path = /^(?:0|NULL|nullptr)?$/.test(argument)
    ? []
    : (writtenName(argument.slice(0, LONGEST_DECLARATION), false)?.path ?? []);
  if (name.endsWith('push')) document.scopes.push(document.scope.concat(path).slice(0, 32));
  else if (name.endsWith('pop')) document.scopes.pop();
  else document.scopes = [path];
});

/** Each line is a declaration, unless it is plainly unfinished. */
function declarationsOf(head: Line[]): string[] {
  const declarations: string[] = [];
  let open = '';
  for (const { text } of head) {
    open = `${open} ${text.replace(/\\$/, '').trim()}`.trim();
    const isOpen =
      open.length < LONGEST_DECLARATION && (/[\\,(]$/.test(text) || /^template ?< *>$/.test(blankBrackets(open)));
    if (!isOpen) declarations.push(open);
    if (!isOpen) open = '';
  }
  return open ? [...declarations, open] : declarations;
}

/** A declaration without its base classes, its value and its template head. */
function declarator(kind: string, declaration: string): string {
  const outline = blankBrackets(declaration.slice(0, LONGEST_DECLARATION));
  const start = /^(?:template ?< *> *)*/.exec(outline)?.[0].length ?? 0;
  const end = HAS_MEMBERS.test(kind) ? outline.search(/(?<!:):(?!:)| final\b/) : -1;
  return declaration.slice(start, end < 0 ? outline.length : end);
}

/** Sphinx's C++ directives leave the keyword out, and a page puts it back. */
function withKeyword(kind: string, declaration: string): string {
  const keyword = HAS_MEMBERS.test(kind)
    ? kind.replace('-', ' ')
    : kind === 'type' && declaration.includes('=')
      ? 'using'
      : '';
  const start = /^(?:template ?< *> *)*/.exec(blankBrackets(declaration))?.[0].length ?? 0;
  const rest = declaration.slice(start);
  return !keyword || rest.startsWith(`${keyword} `) ? declaration : `${declaration.slice(0, start)}${keyword} ${rest}`;
}

const describe: DirectiveReader = ({ name, head, content, place }, document) => {
  const kind = name.replace(/^\w+:/, '');
  const isCpp = /^c(?:pp)?:/.test(name) || (document.domain !== 'py' && new RegExp(`^(?:${KINDS})$`).test(name));
  const { scope } = document;
  const declared = declarationsOf(head).map((written) => {
    const declaration = declarator(kind, written);
    const path = isCpp ? writtenName(declaration, false)?.path : undefined;
    return { written, declaration, path: path && scope.concat(path) };
  });

  const inner = HAS_MEMBERS.test(kind) ? declared[0]?.path : undefined;
  const outer = document.scopes;
  if (inner) document.scopes = [inner];
  const nestedFrom = document.descriptions.length;
  const blocks = document.blocks(content);
  document.scopes = outer;
  // Members that are described inside have pages and entries of their own.
  const hasNested = document.descriptions.length > nestedFrom;
  const own = hasNested ? blocks.filter((node) => (node as ProseElement).role !== 'symbols') : blocks;

  const signatures = declared.map(({ written, declaration, path }): Prose[] => {
    if (!path) return [unlinked([element('code', [written])])];
    if (own.length > 0) document.descriptions.push({ kind, declaration, scope, place, blocks: own });
    const link = document.link('declaration', declaration, place, [element('code', [withKeyword(kind, written)])]);
    return [...anchorsFor([`cpp ${path.join('::')}`]), link];
  });
  return [symbolList([{ signatures, blocks }])];
};
