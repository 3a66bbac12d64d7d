import { closest } from 'fastest-levenshtein';
import { scanText } from '../cpp/scan.ts';
import type { ExampleResult } from '../model/example.ts';
import { lineAt, offsetOfLine } from './words.ts';

export interface FigureRequest {
  kind: 'tree' | 'trace' | 'instantiate';
  subject: string;
  line: number;
  /** The offset in the block at which the compiler is asked. */
  askedAt: number;
}

/** What a block's `// tparam:` and `// ^?` comments say. Lines count from 0, in the block as it is written. */
export interface Directives {
  mode: ExampleResult['mode'];
  continues: boolean;
  /** Texts that the error of a `fail` block must hold. */
  expected: string[];
  /** `line` is that of the code above the caret. */
  carets: { line: number; column: number }[];
  figures: FigureRequest[];
  /** The lines that the reader sees. */
  shown: number[];
  /** The lines that hold nothing but such a comment. */
  commentLines: Set<number>;
  faults: { line: number; message: string }[];
}

const MODES = ['compile', 'run', 'fail'] as const;
const FIGURES = ['tree', 'trace', 'instantiate'] as const;
const WORDS = [...MODES, ...FIGURES, 'hide', 'show', 'expect'];

function isOneOf<T extends string>(choices: readonly T[], word: string): word is T {
  return (choices as readonly string[]).includes(word);
}

export function readDirectives(text: string): Directives {
  const lines = text.split('\n');
  const found: Directives = {
    mode: 'compile',
    continues: false,
    expected: [],
    carets: [],
    figures: [],
    shown: [],
    commentLines: new Set(),
    faults: [],
  };
  // Scanning tells a comment from the same characters in a string.
  const comments = new Map(
    scanText(text)
      .filter(({ kind }) => kind === 'comment')
      .map(({ start, end }) => [lineAt(text, start), text.slice(start, end).trim()]),
  );

  let hiding = false;
  let lastCode = -1;
  lines.forEach((written, line) => {
    const comment = comments.get(line) ?? '';
    const standsAlone = written.trim() === comment;
    const fault = (message: string) => found.faults.push({ line, message });
    const [, word, rest = ''] = /^\/\/\s*tparam:\s*(\S*)\s*(.*)$/.exec(comment) ?? [];

    if (standsAlone && /^\/\/\s*\^\?/.test(comment)) {
      found.commentLines.add(line);
      found.carets.push({ line: lastCode, column: written.indexOf('^') });
      return;
    }
    if (word === undefined || !standsAlone) {
      if (word !== undefined && word !== 'hide') fault(`'// tparam: ${word}' needs a line of its own`);
      if (!hiding && word === undefined) found.shown.push(line);
      lastCode = line;
      return;
    }

    found.commentLines.add(line);
    if (isOneOf(MODES, word)) {
      if (found.commentLines.size > 1) fault(`'// tparam: ${word}' must be the block's first line`);
      if (rest && rest !== 'continue') fault(`only 'continue' may follow '${word}', not '${rest}'`);
      found.mode = word;
      found.continues = rest === 'continue';
    } else if (word === 'hide' || word === 'show') {
      hiding = word === 'hide';
    } else if (word === 'expect') {
      if (found.mode !== 'fail') fault("'expect' belongs in a '// tparam: fail' block");
      else if (!rest) fault("'expect' needs a text that the error must hold");
      found.expected.push(rest);
    } else if (isOneOf(FIGURES, word)) {
      if (found.mode === 'fail') fault(`'${word}' needs a block that compiles`);
      else if (!rest) fault(`'${word}' needs a type, as in '// tparam: ${word} grid<2, 3>'`);
      found.figures.push({ kind: word, subject: rest, line, askedAt: offsetOfLine(text, line) });
    } else {
      fault(`'// tparam: ${word}' means nothing; did you mean '${closest(word, WORDS)}'?`);
    }
  });

  // Leaving lines out must not leave a gap at either end, or a double one inside.
  const isBlank = (line: number | undefined) => !lines[line ?? -1]?.trim();
  found.shown = found.shown.filter((line, index, all) => !isBlank(line) || !isBlank(all[index - 1]));
  if (isBlank(found.shown.at(-1))) found.shown.pop();
  return found;
}
