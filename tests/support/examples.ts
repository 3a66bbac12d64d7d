import { join } from 'node:path';
import { extractLibrary } from '../../src/pipeline/extract.ts';
import { findBlocks } from '../../src/examples/find-blocks.ts';
import { defaultOptions, type Options } from '../../src/config/options.ts';
import { plainText } from '../../src/model/code.ts';
import type { ExampleResult } from '../../src/model/example.ts';
import { temporaryFolder } from './command.ts';
import { flattened, recordingReporter } from './library.ts';

export const COMPILERS = ['g++', 'clang++-19'];

export interface ExampleSettings extends Partial<Omit<Options, 'compiler'>> {
  compiler?: Partial<Options['compiler']>;
  enabled?: boolean;
}

/** A guide whose first block starts at line 4. */
export function guideOf(...blocks: string[]) {
  return `# Guide\n${blocks.map((block) => `\n\`\`\`cpp\n${block}\n\`\`\`\n`).join('')}`;
}

/** Reads a folder as a project, with examples turned on unless told otherwise. */
export async function examplesIn(root: string, { enabled = true, compiler, ...others }: ExampleSettings = {}) {
  const defaults = defaultOptions(root);
  const options = {
    ...defaults,
    inputs: [root],
    examples: { enabled, results: join(root, 'tparam.examples.json') },
    compiler: { ...defaults.compiler, command: 'g++', timeoutSeconds: 200, ...compiler },
    ...others,
  };
  const { reporter, diagnostics, notes } = recordingReporter();
  const library = flattened(await extractLibrary(options, reporter), {});
  const results = findBlocks(library.model).map(({ block }) => block.example!);
  const faults = diagnostics.map(({ file, line, name, message }) => `${file}:${line} ${name}: ${message}`);
  return { library, results, faults, notes };
}

/** Checks the blocks of one guide, beside a header that declares nothing of interest. */
export function checkBlocks(blocks: string[], settings?: ExampleSettings) {
  return examplesIn(temporaryFolder({ 'lib.hpp': 'struct unused;\n', 'guide.md': guideOf(...blocks) }), settings);
}

export function answersOf({ answers }: ExampleResult) {
  return answers.map(({ type, value }) => plainText(type) + (value === undefined ? '' : ` = ${value}`));
}
