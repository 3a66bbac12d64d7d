import { type Command, named, type Scan } from '../scan.ts';
import { CONDITION, isEnabled } from '../source/conditions.ts';
import type { RegionMark, Subject } from '../types.ts';

export function setSubject(scan: Scan, kind: Subject['kind'], name: string, title = ''): void {
  const { subject, marks } = scan.scanned.facts;
  if (subject || marks) scan.startPart();
  scan.endSection();
  scan.scanned.facts.subject = { kind, name, title };
  scan.scanned.place = scan.cursor.place();
}

/** The rest of the line, as far as the next command that is no font. */
function title(scan: Scan): string {
  const written = scan.cursor.take(/(?:(?![\\@](?:[{}]|(?:brief|ingroup|details|internal|file)\b))[^\n])*/y)?.[0] ?? '';
  return written.trim();
}

/** A declaration, which may go on over line ends while its parentheses are open. */
function declaration(scan: Scan): string {
  let written = title(scan);
  const isOpen = () => written.split('(').length > written.split(')').length;
  while (written.length < 2000 && isOpen() && scan.cursor.take(/\n(?![ \t]*(?:\n|[\\@]))/y))
    written += ` ${title(scan)}`;
  return written;
}

function typeCommand(kind: Subject['kind']): Command {
  return (scan) => {
    const onLine = scan.cursor.peek(/[ \t]*[\w:]/y);
    setSubject(scan, kind, onLine ? scan.cursor.name() : '');
    // `\class Name header.h "path/header.h"` also says what to include.
    if (kind !== 'namespace' && scan.cursor.peek(/[ \t]+(?:[<"]|[\w./-]+\.[hi]\w*(?:\s|$)|\S+[ \t]+[<"]\S+[>"])/y)) {
      headerFile(scan);
    }
  };
}

function headerFile(scan: Scan): void {
  const file = scan.cursor.word();
  const shown = scan.cursor.take(/[ \t]+(?:[<"]([^\s<>"]*)[>"]|([\w./-]+)(?=[ \t]*(?:\n|$)))/y);
  const name = (shown?.[1] || shown?.[2] || file).replace(/^<|>$/g, '');
  if (name) scan.scanned.facts.headerFile = name;
}

function mark(scan: Scan, added: RegionMark): void {
  const { facts } = scan.scanned;
  (facts.marks ??= []).push(added);
  // In a run of `///` lines, what follows a group's brace is the comment of the next declaration.
  if (added.kind === 'open' ? facts.subject && scan.form === 'lines' : facts.subject || !scan.isPage())
    scan.startPart();
}

function internal(scan: Scan): void {
  if (!scan.scanned.leading) scan.scanned.facts.internal = true;
  else if (!scan.scanned.facts.internal) {
    scan.endSection();
    if (!scan.host.internal) scan.withheld ??= { wroteAny: false };
  }
}

/** When public text follows, only the opening of the comment was internal. */
function endInternal(scan: Scan): void {
  const { scanned } = scan;
  if (scan.withheld) return void (scan.withheld = undefined);
  scan.endSection();
  if (!scanned.facts.internal || !scan.cursor.peek(/\s*\S/y)) return;
  delete scanned.facts.internal;
  if (scan.host.internal) return;
  scanned.sections = [];
  scanned.details.markdown = '';
  scanned.leading = undefined;
}

export const STRUCTURE_COMMANDS: Record<string, Command> = {
  ...named('class struct union interface', typeCommand('class')),
  namespace: typeCommand('namespace'),
  enum: typeCommand('enum'),
  concept: typeCommand('concept'),
  def: (scan) => setSubject(scan, 'macro', scan.cursor.name()),
  fn: (scan) => setSubject(scan, 'function', declaration(scan)),
  ...named('var property', (scan) => setSubject(scan, 'variable', declaration(scan))),
  typedef: (scan) => setSubject(scan, 'alias', declaration(scan)),
  overload: (scan) => {
    if (scan.cursor.peek(/[ \t]+(?:[\w:<>,*&~]+[ \t]+){0,8}[\w:<>*&~=!+-]+\([^\n]*\)[\w &;]*$/my)) {
      setSubject(scan, 'function', declaration(scan));
    }
    scan.scanned.facts.overload = true;
  },
  file: (scan) =>
    setSubject(scan, 'file', scan.cursor.peek(/[ \t]+(?:\S*[./]\w|\S+[ \t]*$)/my) ? scan.cursor.word() : ''),
  ...named('dir package category protocol idlexcept', (scan) => setSubject(scan, 'other', title(scan))),
  defgroup: (scan) => setSubject(scan, 'defgroup', scan.cursor.word(), title(scan)),
  ...named('addtogroup weakgroup', (scan) => setSubject(scan, 'addtogroup', scan.cursor.word(), title(scan))),
  name: (scan) => setSubject(scan, 'name', '', title(scan)),
  page: (scan) => setSubject(scan, 'page', scan.cursor.word(), title(scan)),
  mainpage: (scan) => setSubject(scan, 'mainpage', 'index', title(scan)),
  example: (scan) => {
    scan.cursor.options();
    if (scan.cursor.peek(/[ \t]+[\w./-]+[ \t]*$|[ \t]+[\w/-]+\.\w+\s/my))
      return setSubject(scan, 'example', scan.cursor.word());
    // With no file, authors mean a heading for the code that follows.
    scan.startSection({ field: 'callout', callout: { type: 'callout', kind: 'par', title: 'Example', children: [] } });
  },
  ingroup: (scan) => {
    const labels = scan.cursor.take(/[\w \t:.-]*/y)?.[0].match(/[\w:-]+(?:\.\w+)*/g) ?? [];
    scan.scanned.facts.groups = [...(scan.scanned.facts.groups ?? []), ...labels];
    endBrief(scan);
  },
  ...named('relates related relatesalso relatedalso memberof', (scan) => {
    (scan.scanned.facts.relates ??= []).push(scan.cursor.name());
    endBrief(scan);
  }),
  headerfile: headerFile,
  private: (scan) => void (scan.scanned.facts.internal = true),
  ...named('privatesection protectedsection publicsection', (scan, name) =>
    mark(scan, { kind: 'access', hides: name === 'privatesection' }),
  ),
  // Projects define `\internal_` as an alias that hides the whole symbol.
  ...named('internal internal_', internal),
  endinternal: endInternal,
  '{': (scan) => mark(scan, { kind: 'open' }),
  '}': (scan) => mark(scan, { kind: 'close' }),
  cond: (scan) => {
    const condition = scan.cursor.take(CONDITION)?.[1] ?? '';
    mark(scan, { kind: 'cond', hides: !isEnabled(condition, scan.host.enabledSections) });
  },
  endcond: (scan) => mark(scan, { kind: 'endcond' }),
};

/** These commands end the brief, so that text on the next line does not run into it. */
function endBrief(scan: Scan): void {
  if (scan.section.target.field === 'brief' && scan.section.written) scan.endSection();
}
