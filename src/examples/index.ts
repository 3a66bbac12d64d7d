import type { Library } from '../sema/library.ts';
import { findBlocks } from './find-blocks.ts';

/** Adds the compiler's answers, recorded or new, to the code blocks that ask for them, and tells whether any does. */
export async function addExampleResults(library: Library): Promise<boolean> {
  const blocks = findBlocks(library.model);
  if (!blocks.length) return false;
  library.reporter.stage('examples');
  const { checkExamples } = await import('./check-examples.ts');
  await checkExamples(library, blocks);
  return true;
}
