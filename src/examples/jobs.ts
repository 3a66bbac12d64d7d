import type { Options } from '../config/options.ts';
import { digestOf } from './project-files.ts';
import { macroFlags, PATH_FLAG } from '../compiler/run-compiler.ts';
import { wordsOf } from './words.ts';
import type { FigureRequest } from './directives.ts';
import type { Example } from './example.ts';

/** One thing that a compiler is asked, and that is recorded under one key. */
export interface Job {
  key: string;
  /** Those under which an earlier release may have recorded it. */
  formerKeys(): string[];
  /** The program, block by block. */
  examples: Example[];
  /** The block that it is about; for a whole program, the last. */
  example: Example;
  /** Set for a trace or an instantiation, which need Clang. */
  figure?: FigureRequest;
}

/** A `^?` or a `tree`. */
export interface Question {
  example: Example;
  subject: string;
  line: number;
  offset: number;
  /** The entry of `example.pointed` or `example.figures` that it is asked for. */
  request: object;
}

/** In the order of the recorded answers. A `fail` block answers only its own. */
export function questionsOf({ example: last, examples }: Job): Question[] {
  return (last.mode === 'fail' ? [last] : examples).flatMap((example) => [
    ...example.pointed.map((request) => ({ ...request, example, request })),
    ...example.figures
      .filter(({ kind }) => kind === 'tree')
      .map((request) => ({ ...request, offset: request.askedAt, example, request })),
  ]);
}

/** Where headers are looked for is left out: it differs between machines, and the headers' digests are recorded. */
function portableFlags(options: Options): string[] {
  const { std, compiler, root } = options;
  const flags = compiler.flags.filter(
    (flag, index) => !PATH_FLAG.test(flag) && PATH_FLAG.exec(compiler.flags[index - 1] ?? '')?.[2] !== '',
  );
  const all = [std, ...macroFlags(options), ...flags];
  return all.map((flag) => flag.replaceAll(`${root}/`, ''));
}

function leavesBraceOpen(examples: Example[]): boolean {
  const words = examples.flatMap(({ text }) => wordsOf(text));
  return words.filter(({ text }) => text === '{').length !== words.filter(({ text }) => text === '}').length;
}

/** A whole program is one job, however many blocks it has. A block with a faulty comment stops its program. */
export function jobsOf(examples: Example[], options: Options): Job[] {
  const flags = portableFlags(options);
  const jobs: Job[] = [];
  const add = (blocks: Example[], example: Example, figure?: FigureRequest) => {
    if (blocks.some(({ faults }) => faults.length)) return;
    const about = figure ? [blocks.indexOf(example), figure.line] : [];
    const texts = blocks.map(({ text }) => text);
    const keyOf = (program: string[]) => digestOf(JSON.stringify([flags, program, ...about]));
    const formerKeys = () => (blocks[0]?.formerTexts?.() ?? []).map((text) => keyOf(texts.with(0, text)));
    jobs.push({ key: keyOf(texts), formerKeys, examples: blocks, example, figure });
  };

  const continued = new Set(examples.flatMap(({ mode, earlier }) => (mode === 'fail' ? [] : earlier)));
  for (const last of examples.filter((example) => !continued.has(example))) {
    const program = [...last.earlier, last];
    add(program, last);
    for (const example of last.mode === 'fail' ? [] : program) {
      const soFar = [...example.earlier, example];
      for (const figure of example.figures) {
        if (figure.kind !== 'tree') add(leavesBraceOpen(soFar) ? program : soFar, example, figure);
      }
    }
  }
  return jobs;
}
