import { readUnknownBlock } from '../dialects/blocks.ts';
import { POXY_COMMANDS } from '../dialects/poxy.ts';
import { OWN_STANDARDESE_COMMANDS, STANDARDESE_COMMANDS } from '../dialects/standardese.ts';
import { type Command, named, type Scan } from '../scan.ts';
import { unlinked } from '../types.ts';
import { FILE_COMMANDS, includeProse } from './files.ts';
import { INLINE_COMMANDS } from './inline.ts';
import { SECTION_COMMANDS } from './sections.ts';
import { STRUCTURE_COMMANDS } from './structure.ts';
import { keepUnknown } from './unknown.ts';
import { VERBATIM_COMMANDS } from './verbatim.ts';

/** These steer Doxygen's own output, and say nothing to a reader. */
const IGNORED_COMMANDS: Record<string, Command> = {
  ...named(
    'callgraph hidecallgraph callergraph hidecallergraph showrefby hiderefby showrefs hiderefs showinitializer ' +
      'hideinitializer nosubgrouping includegraph hideincludegraph includedbygraph hideincludedbygraph directorygraph ' +
      'hidedirectorygraph collaborationgraph hidecollaborationgraph inheritancegraph hideinheritancegraph groupgraph ' +
      'hidegroupgraph showinlinesource hideinlinesource showenumvalues hideenumvalues tableofcontents static pure ' +
      'public protected secreflist endsecreflist blank inheritdoc',
    (scan) => void scan.cursor.options(),
  ),
  ...named('noop addindex raisewarning vhdlflow showdate', (scan) => void scan.cursor.restOfLine()),
  ...named(
    'doxyconfig extends implements qualifier latexinclude rtfinclude maninclude docbookinclude xmlinclude',
    (scan) => void scan.cursor.word(),
  ),
};

const COMMANDS = new Map(
  Object.entries({
    ...IGNORED_COMMANDS,
    ...STRUCTURE_COMMANDS,
    ...SECTION_COMMANDS,
    ...INLINE_COMMANDS,
    ...VERBATIM_COMMANDS,
    ...FILE_COMMANDS,
    ...STANDARDESE_COMMANDS,
  }),
);
const STANDARDESE_ONLY = new Map(Object.entries(OWN_STANDARDESE_COMMANDS));
const POXY = new Map(Object.entries(POXY_COMMANDS));

export const COMMAND_NAMES = [
  ...COMMANDS.keys(),
  ...STANDARDESE_ONLY.keys(),
  ...POXY.keys(),
  'includedoc',
  'snippetdoc',
  'htmlinclude',
];

/** Reads what starts at a `\` or an `@`. */
export function readCommand(scan: Scan): void {
  const { cursor } = scan;
  const start = cursor.at;
  const sign = cursor.text[cursor.at++] ?? '';
  const inWord = /\w/.test(cursor.text[start - 1] ?? '');
  if (sign === '@' && inWord && !cursor.peek(/f[$\]})]|end|[{}]/y)) return scan.write(sign);

  const escaped = cursor.take(/#\w*|::|---?|[\\@&$<>%".|=?!]/y)?.[0];
  if (escaped) return scan.add(/^[#:.?!]/.test(escaped) ? unlinked([escaped]) : escaped);
  // After `e.g.\ `, as after `\.`, the sentence goes on.
  if (sign === '\\' && cursor.text[start - 1] === '.' && cursor.take(/ /y)) return scan.add(unlinked([' ']));
  if (scan.inUnknownArguments && cursor.take(/,/y)) return scan.write(',');
  // `\~german` starts text for another language's edition, which lasts until the next `\~`.
  if (cursor.take(/~(?!english\b)[a-z]+(?:[^](?<![\\@](?=~)))*|~[a-z]*/y)) return;

  const name = cursor.take(/f[$[\]{}()]|[{}]|[A-Za-z]\w*/y)?.[0];
  if (!name) return scan.write(sign === '\\' ? (cursor.take(/`/y)?.[0].replace('`', '\\`') ?? sign) : sign);
  const isProse = /^(?:include|snippet)/.test(name) && (name.endsWith('doc') || cursor.peek(/\{[^{}\n]*\bdoc\b/y));
  if (isProse || name === 'htmlinclude') return includeProse(scan, name);
  // In `C:\dir\file` these are folders.
  const inPath =
    sign === '\\' && /(?:\b[A-Z]:|\.\.)(?:\\[\w.-]+)*$/.test(cursor.text.slice(Math.max(0, start - 80), start));
  const command = commandNamed(scan, sign, name);
  if (command && (!inPath || name === 'n' || /^(?:end|f\W)/.test(name))) command(scan, name);
  else if (inPath || inWord || /^u[\da-f]{4}$/.test(name)) scan.add(sign + name);
  else if (!readOtherCommand(scan, sign + name, start)) keepUnknown(scan, sign + name, start);
}

/** In a guide `@notes` is a person, and no command of standardese's is meant. */
function commandNamed(scan: Scan, sign: string, name: string): Command | undefined {
  if (scan.form === 'guide')
    return Object.hasOwn(STANDARDESE_COMMANDS, name) && sign === '@' && name !== 'module'
      ? undefined
      : COMMANDS.get(name);
  return (STANDARDESE_ONLY.has(name) && scan.host.usesStandardese?.() ? STANDARDESE_ONLY : COMMANDS).get(name);
}

function readOtherCommand(scan: Scan, written: string, start: number): boolean {
  const name = written.slice(1);
  return POXY.get(name)?.(scan, name) === true || readUnknownBlock(scan, written, start);
}
