import type { CompilerMessage } from '../compiler/diagnostics.ts';
import { lineAt, partnerOf, wordsOf } from './words.ts';
import type { Example } from './example.ts';

/** Text to put into a block. One that holds line ends is followed by a `#line`. */
export interface Insertion {
  example: Example;
  offset: number;
  text: string;
}

export interface Program {
  source: string;
  /** For each `run` block, the arguments that make the program run that block's `main`. */
  runs: { example: Example; args: string[] }[];
  hasMain: boolean;
}

/** Compilers see each block as a file of this name, so no place depends on the prose between the blocks. */
const BLOCK_FILE = /^example-(\d+)$/;

export function blockAt(examples: Example[], { file, line }: Pick<CompilerMessage, 'file' | 'line'>) {
  const example = examples[Number(BLOCK_FILE.exec(file)?.[1]) - 1];
  return example && { example, line: Math.min(line, example.text.split('\n').length) - 1 };
}

interface Main {
  /** Where the name ends; absent for a `run` block of bare statements, which is given a `main`. */
  name?: Omit<Insertion, 'text'>;
  /** Where its closing brace stands, or would. */
  close: Omit<Insertion, 'text'>;
}

/** A `main` may open in one block and close in a later one. It belongs to the block that closes it. */
function mainsOf(examples: Example[]): Main[] {
  const words = examples.flatMap((example) => wordsOf(example.text).map((word) => ({ ...word, example })));
  const mains: Main[] = [];
  words.forEach(({ text, example, end }, index) => {
    if (text !== 'main' || words[index + 1]?.text !== '(' || !/^(int|auto)$/.test(words[index - 1]?.text ?? '')) return;
    const open = words.findIndex((word, at) => at > index && (word.text === '{' || word.text === ';'));
    const close = words[partnerOf(words, open) ?? -1];
    if (close) mains.push({ name: { example, offset: end }, close: { example: close.example, offset: close.start } });
  });
  for (const example of examples) {
    if (example.mode !== 'run' || mains.some(({ close }) => close.example === example)) continue;
    mains.push({ close: { example, offset: example.text.length } });
  }
  return mains;
}

const RUN_PRELUDE = `
#line 1 "main.cpp"
namespace tparam_run {
inline int call(int (*main)(), char**) { return main(); }
inline int call(int (*main)(int, char**), char** argv) { argv[1] = 0; return main(1, argv); }
}
int main(int, char** argv) {
  int wanted = 0;
  for (const char* digit = argv[1]; *digit; ++digit) wanted = wanted * 10 + (*digit - '0');
`;

/** Joins blocks into one program. When several have a `main`, each is renamed and an argument chooses among them. */
export function programOf(examples: Example[], extra: Insertion[] = []): Program {
  const mains = mainsOf(examples);
  const renames = mains.length > 1;
  const insertions = [...extra];
  mains.forEach(({ name, close }, index) => {
    const suffix = renames ? `_of_example_${index}` : '';
    if (name) {
      if (renames) insertions.push({ ...name, text: suffix }, { ...close, text: ' return 0; ' });
      return;
    }
    const offset = wordsOf(close.example.text)[0]?.start ?? close.offset;
    insertions.unshift({ example: close.example, offset, text: `\nint main${suffix}() {\n` });
    insertions.push({ ...close, text: '\nreturn 0; }\n' });
  });

  let source = examples.map((example, index) => blockText(example, `example-${index + 1}`, insertions)).join('');
  if (renames) {
    const calls = mains.map(
      (_, at) => `  if (wanted == ${at}) return tparam_run::call(main_of_example_${at}, argv);\n`,
    );
    source += `${RUN_PRELUDE}${calls.join('')}}\n`;
  }
  const runs = mains
    .map(({ close }, index) => ({ example: close.example, args: renames ? [String(index)] : [] }))
    .filter(({ example }) => example.mode === 'run')
    .sort((a, b) => examples.indexOf(a.example) - examples.indexOf(b.example));
  return { source, runs, hasMain: mains.length > 0 };
}

function blockText(example: Example, file: string, insertions: Insertion[]): string {
  const own = insertions.filter((insertion) => insertion.example === example).sort((a, b) => a.offset - b.offset);
  let text = `#line 1 "${file}"\n`;
  let done = 0;
  for (const insertion of own) {
    text += example.text.slice(done, insertion.offset) + insertion.text;
    if (insertion.text.includes('\n')) text += `#line ${lineAt(example.text, insertion.offset) + 1} "${file}"\n`;
    done = insertion.offset;
  }
  return `${text}${example.text.slice(done)}\n`;
}

/** Stands for a line end until the lines that speak to tparam, which are known by their numbers, are gone. */
const LINE_END = '\0';

/** The program up to a block, hidden lines and all, for a reader to compile. It runs the last `main` alone. */
export function wholeProgram(example: Example): string {
  const examples = [...example.earlier, example];
  const mains = mainsOf(examples).sort((a, b) => examples.indexOf(a.close.example) - examples.indexOf(b.close.example));
  const insertions = mains.flatMap(({ name, close }, index): Insertion[] => {
    const suffix = index < mains.length - 1 ? `_${index + 1}` : '';
    if (name)
      return suffix
        ? [
            { ...name, text: suffix },
            { ...close, text: `    return 0;${LINE_END}` },
          ]
        : [];
    const offset = wordsOf(close.example.text)[0]?.start ?? close.offset;
    const opening = { example: close.example, offset, text: `${suffix ? 'void' : 'int'} main${suffix}() {${LINE_END}` };
    return [opening, { ...close, text: '\n}' }];
  });
  const codeOf = (block: Example) =>
    insertions
      .filter((insertion) => insertion.example === block)
      .sort((a, b) => b.offset - a.offset)
      .reduce((text, { offset, text: added }) => text.slice(0, offset) + added + text.slice(offset), block.text)
      .split('\n')
      .filter((_, line) => !block.commentLines.has(line))
      .map((line) => line.replace(/\s*\/\/\s*tparam:\s*hide\s*$/, ''))
      .join('\n')
      .replaceAll(LINE_END, '\n')
      .trim();
  return examples.map(codeOf).filter(Boolean).join('\n\n');
}
