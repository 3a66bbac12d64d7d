import type { Prose } from '../../model/comment.ts';
import type { Place } from '../../model/place.ts';
import { element } from '../../model/prose.ts';
import { countWhile } from '../../support/count-while.ts';
import { linkAt } from '../addresses.ts';
import { normalName, type RstDocument } from './document.ts';
import { escapesMarked, unescaped, withBackslashes } from './escapes.ts';
import { footnoteReference } from './footnotes.ts';
import { type Line, placeOf } from './lines.ts';
import { namedReference, phraseReference, substitution } from './references.ts';
import { applyRole } from './roles.ts';
import { anchorsFor } from './targets.ts';

/** Markup starts and ends only beside white space or punctuation. */
const BEFORE = String.raw`(?<![^\s'"<(\[{/:\p{Pd}\p{Ps}\p{Pi}\p{Pf}¡¿·…，。、：；！？])`;
const AFTER = String.raw`(?![^\s\0'">)\]}/:.,;!?\p{Pd}\p{Pe}\p{Pi}\p{Pf}·…，。、：；！？])`;
const NAME = String.raw`[\p{L}\p{N}]{1,80}(?:[-_.:+][\p{L}\p{N}]{1,80}){0,12}`;
const ADDRESS = String.raw`(?:(?:https?|ftp)://|mailto:)[^\s<>"\x60\0]*[\w/=#&%~+@$]|[\w.+-]{1,64}@[\w-]{1,64}(?:\.[\w-]{1,64}){1,6}`;
const START = new RegExp(
  String.raw`${BEFORE}(?:(?<sign>\*\*|\*(?!\*)|\x60\x60|_\x60|\|(?!\|)|(?::(?<role>${NAME}):)?\x60(?!\x60))(?=\S)` +
    String.raw`|\[(?<note>#?${NAME}|[#*])\]_${AFTER}|(?<address>${ADDRESS})|(?<name>${NAME})(?<suffix>__?)${AFTER})`,
  'gu',
);
const end = (sign: string, before = String.raw`(?<![\s\0])`) => new RegExp(before + sign + AFTER, 'gu');
const ENDS: Record<string, RegExp> = {
  '**': end(String.raw`\*\*`),
  '*': end(String.raw`\*`),
  '``': end('``', String.raw`(?<!\s)`),
  '_`': end('`'),
  '|': end(String.raw`\|(__?)?`),
  '`': end(`\`(__?|:${NAME}:)?`),
};
const QUOTED = /^(?:''|""|<>|\(\)|\[\]|\{\}|‘’|“”|«»)$/;
/** Text without any of this is only words. */
const MARKUP = /[*`|_@\\]|:\/\//;

export function inlineOfLines(lines: Line[], document: RstDocument): Prose[] {
  const [first] = lines;
  return first
    ? readInline(
        lines
          .map(({ text }) => text)
          .join('\n')
          .trim(),
        first,
        document,
      )
    : [];
}

/** `place` is that of the text's first line. */
export function readInline(written: string, place: Place, document: RstDocument): Prose[] {
  if (!MARKUP.test(written)) return written ? [plain(written)] : [];
  const text = escapesMarked(written);
  const lineEnds = [...text.matchAll(/\n/g)].map(({ index }) => index);
  const prose: Prose[] = [];
  const add = (node: Prose) => {
    const last = prose.at(-1);
    if (typeof node === 'string' && typeof last === 'string') prose[prose.length - 1] = last + node;
    else if (node !== '') prose.push(node);
  };
  // A sign that has no end once has none later either, and is not looked for again.
  const unclosed = new Set<string>();
  let copied = 0;
  for (let from = 0, start = matchFrom(START, text, 0); start; start = matchFrom(START, text, from)) {
    const { index } = start;
    const here = { file: place.file, line: place.line + countWhile(lineEnds, (offset) => offset < index) };
    const found = start.groups?.sign ? readEnclosed(start, unclosed, here, document) : readWord(start, here, document);
    from = found?.end ?? index + start[0].length;
    if (!found) continue;
    add(plain(text.slice(copied, index)));
    found.nodes.forEach(add);
    copied = from;
  }
  add(plain(text.slice(copied)));
  return prose;
}

interface Found {
  nodes: Prose[];
  end: number;
}

function matchFrom(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

function plain(text: string): string {
  const dashes = (written: string) => (written.length === 2 ? '–' : '—');
  return unescaped(text.replace(/(?<=^|\s)---?(?=\s)|(?<=\w)---(?=\w)/g, dashes)).replaceAll('\n', ' ');
}

function readWord({ 0: written, index, groups = {} }: RegExpExecArray, place: Place, document: RstDocument): Found {
  const { note, address, name = '', suffix = '' } = groups;
  let node: Prose;
  if (note) node = footnoteReference(note, place, document);
  else if (!address) node = namedReference(name, suffix, place, document);
  else {
    const url = /^\w+:/.test(address) ? address : `mailto:${address}`;
    node = { ...linkAt(url, placeOf(place), document.host), children: [address] };
  }
  return { nodes: [node], end: index + written.length };
}

function readEnclosed(
  start: RegExpExecArray,
  unclosed: Set<string>,
  place: Place,
  document: RstDocument,
): Found | undefined {
  const { 0: opening, index, input: text, groups: { role } = {} } = start;
  const sign = role ? '`' : opening;
  const inside = index + opening.length;
  const pattern = ENDS[sign];
  if (!pattern || unclosed.has(sign) || (!role && QUOTED.test(text.charAt(index - 1) + text.charAt(inside))))
    return undefined;
  const close = matchFrom(pattern, text, inside + 1);
  if (!close) return void unclosed.add(sign);
  const content = text.slice(inside, close.index);
  const [closing, suffix = ''] = close;
  return { nodes: nodesOf(sign, content, role, suffix, place, document), end: close.index + closing.length };
}

function nodesOf(
  sign: string,
  content: string,
  role: string | undefined,
  suffix: string,
  place: Place,
  document: RstDocument,
): Prose[] {
  if (sign === '``') return [element('code', [withBackslashes(content).replaceAll('\n', ' ')])];
  if (sign.startsWith('*')) return [element(sign === '*' ? 'em' : 'strong', [plain(content)])];
  if (sign === '|') return [substitution(plain(content), suffix, place, document)];
  if (sign === '_`') {
    const name = normalName(plain(content));
    document.targets.set(name, { label: document.localLabel(name) });
    return [...anchorsFor([name, document.localLabel(name)]), plain(content)];
  }
  if (!role && suffix.startsWith('_')) return [phraseReference(content, suffix, place, document)];
  return applyRole(role ?? (suffix.slice(1, -1) || document.defaultRole), content, place, document);
}
