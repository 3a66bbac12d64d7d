import type { ExampleContext } from './context.ts';
import { findBlocks } from './find-blocks.ts';

/** Adds the compiler's answers, recorded or new, to the code blocks that ask for them. */
export async function addExampleResults(context: ExampleContext): Promise<void> {
  const blocks = findBlocks(context.model);
  if (!blocks.length) return;
  context.reporter.stage('examples');
  const { checkExamples } = await import('./check-examples.ts');
  await checkExamples(context, blocks);
}
