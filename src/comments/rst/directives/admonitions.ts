import type { Callout } from '../../../model/comment.ts';
import { plainProse } from '../../../model/prose.ts';
import { FIELD_TITLES } from '../../as-prose.ts';
import { inlineOfLines } from '../inline.ts';
import { type DirectiveReader, splitFirstLine } from './directive.ts';

function admonition(kind: Callout['kind'], title?: string): DirectiveReader {
  return ({ body }, document) => [{ type: 'callout', kind, ...(title && { title }), children: document.blocks(body) }];
}

/** The version comes first, and the text may follow it on the same line. */
function versionNote(kind: Callout['kind'], words: string): DirectiveReader {
  return (directive, document) => {
    const [argument, content] = splitFirstLine(directive);
    const [version = ''] = argument.split(' ', 1);
    const text = argument.slice(version.length).trim();
    const lines = text ? directive.body.map((line, index) => (index ? line : { ...line, text })) : content;
    return [{ type: 'callout', kind, title: `${words} in version ${version}`, children: document.blocks(lines) }];
  };
}

export const ADMONITIONS: Record<string, DirectiveReader> = {
  note: admonition('note'),
  tip: admonition('remark', 'Tip'),
  hint: admonition('remark', 'Hint'),
  attention: admonition('attention'),
  important: admonition('attention', 'Important'),
  warning: admonition('warning'),
  caution: admonition('warning', 'Caution'),
  danger: admonition('warning', 'Danger'),
  error: admonition('warning', 'Error'),
  todo: admonition('todo'),
  seealso: admonition('note', FIELD_TITLES.see),
  'versionadded version-added': versionNote('note', 'Added'),
  'versionchanged version-changed': versionNote('note', 'Changed'),
  'versionremoved version-removed': versionNote('warning', 'Removed'),
  'deprecated version-deprecated': versionNote('warning', 'Deprecated'),
  'admonition topic sidebar card grid-item-card': ({ head, options, content }, document) => {
    const kind = /warning|caution|danger|error/.test(options.get('class') ?? '') ? 'warning' : 'note';
    return [
      { type: 'callout', kind, title: plainProse(inlineOfLines(head, document)), children: document.blocks(content) },
    ];
  },
};
