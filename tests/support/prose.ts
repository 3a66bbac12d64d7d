import { parseComment, parseText } from '../../src/comments/parse.ts';
import { linesOf } from '../../src/comments/rst/lines.ts';
import { parseRst } from '../../src/comments/rst/parse.ts';
import type { CommentHost } from '../../src/comments/types.ts';
import type { Prose } from '../../src/model/comment.ts';

/** Prose as short markup, to compare with. Text is not escaped; a link reads `[text](target)`. */
export function shown(prose: Prose[] | undefined): string {
  return (prose ?? []).map(shownNode).join('');
}

function shownNode(node: Prose): string {
  if (typeof node === 'string') return node;
  switch (node.type) {
    case 'element': {
      const attributes = Object.entries(node.attributes ?? {}).map(([name, value]) => ` ${name}=${value}`);
      const open = `<${node.tag}${attributes.join('')}>`;
      return /^[bh]r$/.test(node.tag) ? open : `${open}${shown(node.children)}</${node.tag}>`;
    }
    case 'link': {
      const { target, reference, children } = node;
      if (!target) return reference === undefined ? shown(children) : `[${shown(children)}](?${reference})`;
      const to = target.kind === 'external' ? target.url : `${target.kind} ${target.id.replace(/@\w+$/, '')}`;
      return `[${shown(children)}](${to}${'anchor' in target ? `#${target.anchor}` : ''})`;
    }
    case 'code':
      return `{${node.language}${node.title ? ` ${node.title}` : ''}|${node.text}}`;
    case 'heading':
      return `<h${node.level}${node.id && ` #${node.id}`}>${shown(node.children)}</h>`;
    case 'callout':
      return `<${node.kind}${node.title ? ` ${node.title}` : ''}>${shown(node.children)}</${node.kind}>`;
    case 'formula':
      return node.display ? `$$${node.tex}$$` : `$${node.tex}$`;
    case 'image':
      return `![${node.alt}](${node.source})`;
    case 'anchor':
      return `{#${node.id}}`;
  }
}

type Setting = Partial<CommentHost> & { files?: Record<string, string> };

function hostOf({ files = {}, ...overrides }: Setting) {
  const faults: string[] = [];
  const host: CommentHost = {
    aliases: {},
    enabledSections: [],
    internal: false,
    report: (name, { line }, message) => void faults.push(`${line}: ${message} [${name}]`),
    unknownCommand: (command, { line }) => void faults.push(`${line}: ${command}`),
    readFile: (name) => (Object.hasOwn(files, name) ? { name, text: files[name] ?? '' } : undefined),
    imageAddress: (name) => `images/${name}`,
    downloadAddress: (name) => `downloads/${name}`,
    rstSettings: () => ({ language: 'cpp' }),
    ...overrides,
  };
  return { host, faults };
}

const START = { file: 'lib.hpp', line: 1 };

/** Parses a comment. Text without markers is taken as the inside of `///` lines. */
export function parsed(text: string, setting: Setting = {}) {
  const { host, faults } = hostOf(setting);
  const parts = parseComment(/^\/[/*]/.test(text) ? text : text.replace(/^/gm, '/// '), START, host);
  const comment = parts[0]?.comment;
  return { parts, part: parts[0], comment, brief: shown(comment?.brief), details: shown(comment?.details), faults };
}

/** The text of a guide, as `shown` gives it. */
export function page(text: string, setting: Setting = {}): string {
  return shown(parseText(text, START, hostOf(setting).host, 'guide')[0]?.comment?.details);
}

/** Parses reStructuredText. */
export function rst(text: string, setting: Setting = {}) {
  const { host, faults } = hostOf(setting);
  const { prose } = parseRst(linesOf(text, START), START, host, host.rstSettings(START.file));
  return { prose, shown: shown(prose), faults };
}
