import type { Prose } from '../../../model/comment.ts';
import type { Place } from '../../../model/place.ts';
import type { RstDocument } from '../document.ts';
import { type Line, placeOf, withoutEmptyEnds } from '../lines.ts';

export interface Directive {
  name: string;
  place: Place;
  /** What stands before the options and the first empty line, and the same as one line of text. */
  head: Line[];
  argument: string;
  options: Map<string, string>;
  content: Line[];
  /** The head and the content together, for a directive that takes no argument. */
  body: Line[];
}

export type DirectiveReader = (directive: Directive, document: RstDocument) => Prose[];

const OPTION = /^:([\w-]{1,80}):(?: +|$)/;

/** `lines` start with what follows the two colons. */
export function directiveOf(name: string, place: Place, lines: Line[]): Directive {
  const blank = lines.findIndex(({ text }, index) => index > 0 && !text);
  const opening = lines.slice(0, blank < 0 ? undefined : blank).filter(({ text }) => text);
  const below = blank < 0 ? [] : lines.slice(blank);
  const firstOption = opening.findIndex(({ text }) => OPTION.test(text));
  const head = opening.slice(0, firstOption < 0 ? undefined : firstOption);

  const options = new Map<string, string>();
  const stray: Line[] = [];
  let last = '';
  for (const line of opening.slice(head.length)) {
    const [marker = '', option] = OPTION.exec(line.text) ?? [];
    if (option !== undefined && stray.length === 0) options.set((last = option), line.text.slice(marker.length));
    else if (stray.length === 0 && line.indent > (opening[head.length]?.indent ?? 0))
      options.set(last, `${options.get(last)} ${line.text}`.trim());
    // The author left out the empty line before the content.
    else stray.push(line);
  }
  const content = stray.concat(below);
  const argument = head.map(({ text }) => text).join(' ');
  return {
    name,
    place: placeOf(place),
    head,
    argument,
    options,
    content: withoutEmptyEnds(content),
    body: head.concat(content),
  };
}

/** For a directive whose argument is on its own line alone: further lines of the head are content. */
export function splitFirstLine({ head, body, place }: Directive): [argument: string, content: Line[]] {
  const [first] = head;
  return first?.line === place.line ? [first.text, withoutEmptyEnds(body.slice(1))] : ['', withoutEmptyEnds(body)];
}

export function countOption({ options }: Directive, name: string): number | undefined {
  const count = parseInt(options.get(name) ?? '');
  return Number.isNaN(count) ? undefined : count;
}
