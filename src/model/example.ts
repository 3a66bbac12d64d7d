/** What the compiler said of a code block that opted in. */
export interface ExampleResult {
  mode: 'compile' | 'run' | 'fail';
  status: 'passed' | 'failed' | 'unchecked';
}
