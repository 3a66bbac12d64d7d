// The commands of standardese. Those that Doxygen lacks are always read; `\throws` only in a library that uses them.
import { startCallout } from '../commands/sections.ts';
import { setSubject } from '../commands/structure.ts';
import { type Command, named, type Scan } from '../scan.ts';
import type { StandardeseFacts } from '../types.ts';

const SIGN = /\\(effects|notes|exclude|unique_name|synopsis_return|output_section)\b|\\group \w|\[\w+::[\w:]+\]\(\)/;

/** Whether a library has a command that only standardese knows, and that is no alias of its own. */
export function isForStandardese(comments: { text: string }[], aliases: Record<string, string>): boolean {
  return comments.some(({ text }) => {
    const sign = SIGN.exec(text);
    return sign !== null && !Object.hasOwn(aliases, sign[1] ?? 'group');
  });
}

const TITLED_SECTIONS =
  'requires synchronization error_conditions default_behavior required_behavior diagnostics complexity constraints mandates';
/** Up to the end of the line or the next command. A formatter may have wrapped the line before it. */
const ARGUMENT = /[ \t]*(?:\n[ \t]*(?=[^\s\\]))?((?:(?!\\[a-z]{3})[^\n])*)/y;

const factsOf = ({ scanned }: Scan): StandardeseFacts => (scanned.facts.standardese ??= {});
const argumentOf = (scan: Scan): string => scan.cursor.take(ARGUMENT)?.[1]?.trim() ?? '';

/** A section lasts for a paragraph, or up to `\end` when that comes before any other command. */
function section(start: Command): Command {
  return (scan, name) => {
    start(scan, name);
    if (scan.section !== scan.scanned.details && scan.cursor.peek(/[^\\]{0,4000}\\end\b/y)) scan.section.held = true;
  };
}

function titleOf(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll('_', ' ');
}

/** After `\param x` or `\base x` it is about that one, and elsewhere about the whole declaration or a part of it. */
function exclude(scan: Scan): void {
  const { scanned, section: current } = scan;
  const part = scan.cursor.take(/[ \t]+(return|target)\b/y)?.[1];
  const { target } = current;
  const isOfBase = target.field === 'callout' && target.callout.title?.startsWith('Base class');
  if (part) factsOf(scan).hidesResult = true;
  else if (target.field === 'parameters' || target.field === 'templateParameters') {
    scanned.sections.splice(scanned.sections.lastIndexOf(current), 1);
    if (scanned.leading === current) scanned.leading = undefined;
  } else if (!isOfBase) scanned.facts.internal = factsOf(scan).isExcluded = true;
  scan.endSection();
}

function base(scan: Scan): void {
  const name = scan.cursor.name();
  if (!scan.cursor.take(/\s*\\exclude\b/y)) startCallout(scan, 'par', `Base class ${name}`);
}

/** With text after it and none before, it starts the comment of the module itself, as it does in Doxygen. */
function module(scan: Scan): void {
  const name = scan.cursor.take(/[ \t]*\n?[ \t]*([\w.:-]*\w)/y)?.[1];
  if (!name) return scan.report('malformed-comment', '\\module has no name');
  const { leading, facts } = scan.scanned;
  if (!leading && !facts.standardese && !facts.subject && scan.cursor.peek(/\s*(?:[^\s\\]|\\(?:brief|details)\b)/y))
    setSubject(scan, 'addtogroup', name);
  scan.endSection();
  factsOf(scan).module = name;
}

function fact(set: (facts: StandardeseFacts, argument: string) => void): Command {
  return (scan) => {
    set(factsOf(scan), argumentOf(scan));
    scan.endSection();
  };
}

export const STANDARDESE_COMMANDS: Record<string, Command> = {
  // What a function does is its description, when nothing has been said before.
  effects: section((scan) => (scan.scanned.leading ? startCallout(scan, 'par', 'Effects') : scan.endSection())),
  notes: section((scan) => startCallout(scan, 'note')),
  preconditions: section((scan) => scan.startSection({ field: 'preconditions' })),
  postconditions: section((scan) => scan.startSection({ field: 'postconditions' })),
  ...named(
    TITLED_SECTIONS,
    section((scan, name) => startCallout(scan, 'par', titleOf(name))),
  ),
  exclude,
  module,
  unique_name: fact((facts, name) => (facts.uniqueName = name)),
  output_section: fact((facts, title) => (facts.outputSection = title)),
  output_name: fact(() => undefined),
  synopsis_return: fact((facts, type) => (facts.returnType = type.replace(/\\([<>])/g, '$1'))),
  // The page shows the real declaration.
  synopsis: (scan) =>
    void scan.cursor.take(/(?:(?!\n[ \t]*\n|\\(?![nt])[a-z]{3}|\\(?:notes|throws|tparam)\b)[^]){0,2000}/y),
};

/** These words are common as a project's own aliases, and so count only in a library that is written for standardese. */
export const OWN_STANDARDESE_COMMANDS: Record<string, Command> = {
  throws: section((scan) => {
    const type = scan.cursor.take(
      /[ \t]+(?:`([\w:]+)`|\[([\w:]+)\]\(\)|(\w+::[\w:]+))(?=,? (?:if|when|on|unless|in case|-) )(?:,| -)?/y,
    );
    if (type) scan.startSection({ field: 'throws', entry: { name: type.slice(1).join('') } });
    else startCallout(scan, 'par', 'Throws');
  }),
  group: fact((facts, written) => {
    const [, name = '', heading = ''] = /^-?(\S*)\s*(.*)/.exec(written) ?? [];
    facts.memberGroup = { name, heading: heading.replace(/^-/, '') };
  }),
  entity: (scan) => setSubject(scan, 'entity', argumentOf(scan)),
  base,
  end: (scan) => scan.endSection(),
};
