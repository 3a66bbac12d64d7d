import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { PROJECT_ROOT } from '../support/command.ts';

const STAGES = join(PROJECT_ROOT, 'src/pipeline/stages.ts');

/** The type errors of the list of stages, after two of its lines have changed places. */
function errorsAfterSwapping(first: string, second: string) {
  const { config } = ts.readConfigFile(join(PROJECT_ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, PROJECT_ROOT);
  const host = ts.createCompilerHost(options);
  const calls = new RegExp(`\\.run\\('(${first}|${second})', \\w+\\)`, 'g');
  const text = ts.sys.readFile(STAGES)!;
  const found = [...text.match(calls)!];
  const swapped = text.replace(calls, () => found.pop()!);
  host.readFile = (path) => (path === STAGES ? swapped : ts.sys.readFile(path));
  const program = ts.createProgram([STAGES], options, host);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(STAGES));
  return errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')).join('\n');
}

test('the type checker refuses a stage that comes before what it takes', () => {
  expect(errorsAfterSwapping('attach comments', 'hide internals')).toContain('hasComments');
});
