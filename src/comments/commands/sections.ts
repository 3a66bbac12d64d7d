import type { Callout, NamedProse } from '../../model/comment.ts';
import { element } from '../../model/prose.ts';
import { readListKey } from '../dialects/unique-names.ts';
import type { Section, SectionTarget } from '../scanned-part.ts';
import { plainTitle } from '../plain-title.ts';
import { type Command, named, type Scan } from '../scan.ts';
import { unlinked } from '../types.ts';

function section(target: SectionTarget): Command {
  return (scan) => {
    scan.startSection(target);
    scan.cursor.take(/:(?=\s)/y);
    readListKey(scan);
  };
}

export function startCallout(scan: Scan, kind: Callout['kind'], title?: string): void {
  scan.startSection({ field: 'callout', callout: { type: 'callout', kind, ...(title && { title }), children: [] } });
  scan.cursor.take(/:(?=\s)/y);
}

function callout(kind: Callout['kind'], title?: string): Command {
  return (scan) => startCallout(scan, kind, title);
}

function directionOf(written: string | undefined): Pick<NamedProse, 'direction'> {
  const [isIn, isOut] = [written?.includes('in'), written?.includes('out')];
  return isIn || isOut ? { direction: isIn && isOut ? 'in,out' : isIn ? 'in' : 'out' } : {};
}

/** `\param[in] x,y text`. Several names stay one entry, joined by a comma and a space. */
function parameter(field: 'parameters' | 'templateParameters'): Command {
  const DIRECTION = /[ \t]*\[((?:in|out|[ ,])+)\]/y;
  const NAMES =
    /[ \t]*\n?[ \t]*[`*&]*((?:\.\.\.)?[\p{L}\w$]+(?:\.\.\.)?(?:,(?: (?!(?:the|an?|if|which|[A-Z][a-z]+) [a-z]))?[\p{L}\w]+(?:\.\.\.)?)*|\.\.\.)`?/uy;
  const RANGE = /[ \t]*[[(](\w+, ?\w+)[\])]/y;
  return (scan, command) => {
    const inSentence = /[a-z] [\\@]t?param$/.test(
      scan.cursor.text.slice(Math.max(0, scan.cursor.at - 9), scan.cursor.at),
    );
    const before = scan.cursor.take(DIRECTION);
    const names = (scan.cursor.take(NAMES) ?? scan.cursor.take(RANGE))?.[1]?.replaceAll(' ', '') ?? '';
    // A parameter that has its entry already is only being mentioned, as if by `\p`.
    const isListed = ({ target }: Section) => target.field === field && target.entry.name === names;
    if (inSentence && scan.scanned.sections.slice(-50).some(isListed))
      return scan.add(unlinked([element('code', [names])]));
    const direction = directionOf((before ?? scan.cursor.take(DIRECTION))?.[1]);
    if (!names) scan.report('malformed-comment', `\\${command} has no name`);
    scan.cursor.take(/[:,](?=\s)|[ \t]+[-:](?= )/y);
    const name = names.replace(/^\.\.\.(?=.)|(?<=.)\.\.\./g, '').replaceAll(',', ', ');
    scan.startSection({ field, entry: { name, ...direction } });
  };
}

function namedValue(field: 'returnValues' | 'throws'): Command {
  return (scan) => {
    scan.cursor.take(/[ \t]+[\\@](?:c|p|ref)(?= )/y);
    const name = scan.cursor.take(/[ \t]*[`"]([^`"\n]*)[`"]/y)?.[1] ?? scan.cursor.name();
    scan.cursor.take(/[.:,](?=\s|$)/y);
    scan.startSection({ field, entry: { name } });
  };
}

/** `\par Title`, whose text starts on the next line. In an alias, `\n` ends the title too. */
function titledParagraph(scan: Scan): void {
  const title = scan.cursor.take(/((?:(?!\\n\b|[\\@](?:code|include|snippet)\b)[^\n])*)(?:\\n)?/y)?.[1] ?? '';
  if (title.trim()) return startCallout(scan, 'par', plainTitle(title).replace(/:$/, ''));
  scan.write('\n\n');
}

const HEADINGS = ['section', 'subsection', 'subsubsection', 'paragraph', 'subparagraph', 'subsubparagraph'];

function heading(scan: Scan, command: string): void {
  const id = scan.included.prefix + scan.cursor.word();
  const level = Math.min(HEADINGS.length, HEADINGS.indexOf(command) + 1 + scan.included.raise);
  // The subsections of a section are as internal as the text before them.
  if (scan.withheld && scan.sectionLevel > 0 && level > scan.sectionLevel) return scan.write(id);
  scan.withheld = undefined;
  scan.sectionLevel = level;
  scan.endSection();
  scan.write('\n\n');
  scan.open({ type: 'heading', level, id, children: [] }, 'line');
  if (scan.cursor.peek(/[ \t]*$/my)) scan.add(id);
  scan.closesAtLineEnd = 'line';
}

export const SECTION_COMMANDS: Record<string, Command> = {
  ...named('brief short', section({ field: 'brief' })),
  details: (scan) => {
    scan.endSection();
    scan.write('\n\n');
  },
  param: parameter('parameters'),
  tparam: parameter('templateParameters'),
  ...named('return returns result', section({ field: 'returns' })),
  retval: namedValue('returnValues'),
  ...named('throw throws exception', namedValue('throws')),
  pre: section({ field: 'preconditions' }),
  post: section({ field: 'postconditions' }),
  invariant: section({ field: 'invariants' }),
  ...named('see sa', section({ field: 'see' })),
  since: section({ field: 'since' }),
  deprecated: section({ field: 'deprecated' }),
  note: callout('note'),
  warning: callout('warning'),
  attention: callout('attention'),
  important: callout('attention', 'Important'),
  ...named('remark remarks', callout('remark')),
  todo: callout('todo'),
  bug: callout('bug'),
  ...named('author authors version date copyright test', (scan, name) =>
    startCallout(scan, 'par', name.charAt(0).toUpperCase() + name.slice(1)),
  ),
  xrefitem: (scan) => {
    const [, title] = [scan.cursor.word(), scan.cursor.word(), scan.cursor.word()];
    startCallout(scan, 'par', title);
  },
  par: titledParagraph,
  parblock: (scan) => void (scan.section.held = true),
  endparblock: (scan) => scan.endSection(),
  ...named(HEADINGS.join(' '), heading),
  ...named('li arg', (scan) => {
    const startsLine = !scan.section.written || scan.cursor.peek(/(?<=^[ \t]{0,200}[\\@](?:li|arg))/my);
    scan.write(startsLine ? '- ' : '\n- ');
    scan.textColumn = scan.indent + '\\li '.length;
  }),
};
