import { asCalled } from '../../model/call-signature.ts';
import { plainText } from '../../model/code.ts';
import type { Comment, Prose } from '../../model/comment.ts';
import type { Signature } from '../../model/declaration.ts';
import { plainProse, proseOf } from '../../model/prose.ts';
import { layOutSignature } from '../../model/signature-layout.ts';
import type { Needs } from '../../model/needs.ts';
import type { InferredRequirements } from '../../model/requirements.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { counted } from '../../support/diagnostic-text.ts';
import type { ShownDeclaration, Text } from '../blocks.ts';
import { badge, cpp } from '../compose.ts';
import type { PageContext } from '../context.ts';
import type { ShownCode } from '../page.ts';
import { commentWithContracts } from './comment-blocks.ts';
import { isDeprecated } from './names.ts';

/** The columns that a signature has on a wide screen. */
export const SIGNATURE_WIDTH = 80;

/** One numbered line of a page: a declaration, an arity family, or one way to call a function object. */
export interface Overload {
  symbol: ApiSymbol;
  /** For a function object: the `operator()` behind the signature. */
  call?: ApiSymbol;
  requirements?: InferredRequirements;
  needs?: Needs;
  signature: Signature;
  asWritten?: { name: string; signature: Signature };
  comment?: Comment;
  number?: number;
}

export function overloadsOf(context: PageContext, symbols: ApiSymbol[]): Overload[] {
  const overloads = symbols.flatMap((symbol): Overload[] => {
    const written = symbol.asWritten && { name: symbol.name, signature: symbol.asWritten };
    if (!symbol.calls?.length)
      return [
        {
          symbol,
          signature: symbol.family?.signature ?? symbol.parts,
          asWritten: written,
          comment: commentWithContracts(symbol),
          requirements: symbol.requirements,
          needs: symbol.needs,
        },
      ];
    return symbol.calls.map(({ signature, id, requirements, needs }, position) => {
      const call = context.index.symbol(id);
      const asWritten = position ? undefined : (written ?? { name: symbol.name, signature: symbol.parts });
      return {
        symbol,
        call,
        signature: asCalled(symbol.parts, signature),
        asWritten,
        comment: fuller(symbol.comment, call && commentWithContracts(call)),
        requirements: requirements ?? call?.requirements,
        needs: needs ?? call?.needs,
      };
    });
  });
  if (overloads.length > 1) overloads.forEach((overload, position) => (overload.number = position + 1));
  return overloads;
}

const fuller = (object?: Comment, call?: Comment) => (call && (call.brief.length || !object) ? call : object);

export function signatureCode(name: string, signature: Signature, width = SIGNATURE_WIDTH): ShownCode {
  const declared = { text: name, declared: true };
  return layOutSignature([declared], signature, width);
}

export function declarationCode(name: string, signature: Signature): ShownCode {
  return [...signatureCode(name, signature), signature.keyword === '#define' ? '' : ';'];
}

export function declarationOf(context: PageContext, overload: Overload): ShownDeclaration {
  const { symbol, call, signature, asWritten, number } = overload;
  return {
    anchors: context.claim([symbol, call]),
    number,
    code: declarationCode(symbol.name, signature),
    asWritten: asWritten && declarationCode(asWritten.name, asWritten.signature),
    source: context.sourceLink(call ?? symbol),
    notes: notesOf(call?.family ? call : symbol),
  };
}

export function notesOf(symbol: ApiSymbol): Text {
  const notes: Text = [];
  if (symbol.family) {
    const { fewest, most, members, signature } = symbol.family;
    // `child<E, 0…10>` is numbered by an index, which its pattern shows.
    const isIndexed = signature.templateArguments?.some((one) => plainText(one) === `${fewest}…${most}`);
    notes.push(
      ...(isIndexed ? [] : [badge(`${fewest} to ${most} arguments`, 'parameter')]),
      ` ${counted(members.length + 1, 'declaration')} shown as one `,
    );
  }
  if (symbol.access) notes.push(badge(symbol.access));
  if (isDeprecated(symbol)) notes.push(badge('deprecated', 'warn'));
  if (symbol.internal) notes.push(badge('internal', 'warn'));
  if (symbol.givenBy) notes.push(' from ', cpp([symbol.givenBy]));
  return notes;
}

/** `(1–3, 5)`. */
export function numbersOf(overloads: Overload[]): string {
  const runs: [number, number][] = [];
  for (const { number = 1 } of overloads) {
    const last = runs.at(-1);
    if (last?.[1] === number - 1) last[1] = number;
    else runs.push([number, number]);
  }
  return `(${runs.map(([from, to]) => (from === to ? from : `${from}–${to}`)).join(', ')})`;
}

/** Equal for comments that say the same. */
export function commentKey({ comment }: { comment?: Comment }): string {
  const textOf = (node: Prose) => (typeof node !== 'string' && node.type === 'code' ? node.text : '');
  return comment ? plainProse(proseOf(comment)) + comment.details.map(textOf).join('') : '';
}
