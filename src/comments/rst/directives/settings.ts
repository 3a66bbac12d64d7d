import { asParagraph } from '../../brief.ts';
import type { RstDocument } from '../document.ts';
import { inlineOfLines } from '../inline.ts';
import type { Directive, DirectiveReader } from './directive.ts';

/** A directive that shows nothing, and changes how the text after it is read. */
export function setting(apply: (directive: Directive, document: RstDocument) => unknown): DirectiveReader {
  return (directive, document) => {
    apply(directive, document);
    return [];
  };
}

function characterOf(word: string): string {
  const hex = /^(?:0x|x|\\x|U\+|u|\\u|&#x)([\da-f]{1,6});?$/i.exec(word)?.[1];
  const code = hex ? parseInt(hex, 16) : /^\d{1,7}$/.test(word) ? Number(word) : NaN;
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : word;
}

export const SETTING_DIRECTIVES: Record<string, DirectiveReader> = {
  // Each page has its own outline, and the rest steer other outputs.
  'contents index meta title sectnum section-numbering tabularcolumns sectionauthor moduleauthor codeauthor header footer target-notes testsetup testcleanup program spelling spelling:word-list todolist date':
    () => [],
  'default-role': setting(({ argument }, document) => (document.defaultRole = argument || undefined)),
  'default-domain': setting(({ argument }, document) => (document.domain = argument)),
  'module currentmodule': setting((_, document) => (document.domain = 'py')),
  'py:module py:currentmodule': () => [],
  role: setting(({ argument, options }, { roles }) => {
    const [, name = '', base = ''] = /^([^\s(]*) ?(?:\( ?([^\s)]*))?/.exec(argument.toLowerCase()) ?? [];
    roles.set(name, { base, format: options.get('format') });
  }),
  // These two stand in substitutions.
  replace: ({ body }, document) => asParagraph(inlineOfLines(body, document)),
  unicode: ({ argument }) => asParagraph([(argument.split(' .. ', 1)[0] ?? '').split(/ +/).map(characterOf).join('')]),
};
