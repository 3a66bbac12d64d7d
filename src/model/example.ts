import type { Code } from './code.ts';

/** What a `// ^?` asked for. */
export interface ExampleAnswer {
  /** The line of the shown code that it stands under, from 0. */
  line: number;
  column: number;
  /** Laid out over several lines when it is long. */
  type: Code;
  /** For a constant. */
  value?: string;
}

export interface TypeTree {
  label: string;
  /** The symbol that the label names. */
  id?: string;
  children: TypeTree[];
}

/** One instantiation on the way to a metafunction's result. */
export interface TraceStep {
  /** How many unfinished steps wait for this one. */
  depth: number;
  instance: Code;
  /** Absent when a macro wrote the definition. */
  matched?: 'primary' | 'partial' | 'explicit';
  /** The head of the definition that matched, as its author wrote it. */
  pattern: Code;
  /** Its member `type` or `value`. */
  result?: { member: 'type' | 'value'; code: Code };
}

/** What a `tree`, `trace` or `instantiate` line asked for. `subject` is the rest of that line. */
export type ExampleFigure = { subject: string; compiler?: string } & (
  | { kind: 'tree'; root: TypeTree }
  | { kind: 'trace'; steps: TraceStep[]; omitted: number }
  | { kind: 'instantiate'; code: Code }
  | { kind: 'unchecked' }
);

/** What the compiler said of a code block that opted in. */
export interface ExampleResult {
  /** Its anchor on the page. */
  id: string;
  mode: 'compile' | 'run' | 'fail';
  status: 'passed' | 'failed' | 'unchecked';
  /** It builds on the blocks before it. */
  continues?: true;
  /** The code as it is shown, without hidden lines and without the comments that speak to tparam. */
  code: Code;
  /** The whole program up to this block, when that is more than is shown. */
  program?: string;
  /** The compiler that gave the result: `g++ 12.2.0`. */
  compiler?: string;
  /** What a `run` block printed. */
  output?: string;
  /** Why a `fail` block was rejected, or why the example failed. */
  diagnostic?: string;
  /** The line of the shown code that the diagnostic is about, from 0. */
  diagnosticLine?: number;
  answers: ExampleAnswer[];
  figures: ExampleFigure[];
}

/** An example that names a symbol. */
export interface ExampleUse {
  /** The page that holds it. */
  title: string;
  /** The heading that it stands under. */
  section?: string;
  url: string;
}
