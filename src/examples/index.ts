import type { Library } from '../sema/library.ts';
import { findBlocks } from './find-blocks.ts';

/** Adds the compiler's answers, recorded or new, to the code blocks that ask for them. */
export async function addExampleResults(library: Library): Promise<void> {
  const blocks = findBlocks(library.model);
  if (!blocks.length) return;
  library.reporter.stage('examples');
  const { checkExamples } = await import('./check-examples.ts');
  await checkExamples(library, blocks);
}
