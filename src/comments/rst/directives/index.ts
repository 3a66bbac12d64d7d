import type { Prose } from '../../../model/comment.ts';
import { asParagraph } from '../../brief.ts';
import { unlinked } from '../../types.ts';
import type { RstDocument } from '../document.ts';
import { textOf } from '../lines.ts';
import { ADMONITIONS } from './admonitions.ts';
import { CODE_DIRECTIVES, codeOf } from './code.ts';
import { CONTAINERS } from './containers.ts';
import { type Directive, type DirectiveReader, splitFirstLine } from './directive.ts';
import { IMAGE_DIRECTIVES } from './images.ts';
import { INCLUDE_DIRECTIVES } from './include.ts';
import { SETTING_DIRECTIVES } from './settings.ts';
import { symbolDirective } from './symbols.ts';
import { TABLE_DIRECTIVES } from './tables.ts';
import { toctree } from './toctree.ts';

/** Each key holds the names of one directive. */
const DIRECTIVES = new Map(
  Object.entries<DirectiveReader>({
    ...ADMONITIONS,
    ...CODE_DIRECTIVES,
    ...CONTAINERS,
    ...IMAGE_DIRECTIVES,
    ...INCLUDE_DIRECTIVES,
    ...SETTING_DIRECTIVES,
    ...TABLE_DIRECTIVES,
    toctree,
  }).flatMap(([names, read]) => names.split(' ').map((name) => [name, read])),
);

export function runDirective(directive: Directive, document: RstDocument): Prose[] {
  const read = DIRECTIVES.get(directive.name) ?? symbolDirective(directive.name) ?? keepUnknown;
  return read(directive, document);
}

/** An extension's directive may hold prose or a program, and a program must keep its lines. */
function keepUnknown(directive: Directive, document: RstDocument): Prose[] {
  document.host.unknownCommand(`.. ${directive.name}::`, directive.place);
  const [argument, content] = splitFirstLine(directive);
  const text = textOf(content);
  const isCode =
    !/^\.\. |::$/m.test(text) && /[;{}]$|^(?:import |#include|@\w|\$ |[\w.]+\(|[\w.]+ (?:=|-+>) )/m.test(text);
  return asParagraph(argument ? [unlinked([argument])] : []).concat(
    isCode ? codeOf(content, 'text') : document.blocks(content),
  );
}
