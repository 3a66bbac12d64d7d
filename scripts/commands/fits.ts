import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { readDeclarations } from '../../src/pipeline/extract.ts';
import { findFit } from '../../src/requirements/proofs/fits.ts';
import { counted, printable } from '../../src/support/diagnostic-text.ts';
import { InputError } from '../../src/support/errors.ts';
import { print } from '../cli/print.ts';
import { runSession } from '../cli/session.ts';
import { collect, PATHS_HELP, withSharedFlags } from '../cli/shared-flags.ts';

function headerAt(path: string): string {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile())
    throw new InputError(`--with ${path}: there is no such file`);
  if (/["\n]/.test(resolve(path))) throw new InputError(`--with ${path}: no #include can name this file`);
  return resolve(path);
}

export default function defineFits(command: Command): void {
  command
    .argument('<instance>', "a template with your arguments, such as 'ns::box<my_type>' or 'ns::box<my_type>::sort'")
    .argument('[paths...]', PATHS_HELP)
    .option('--with <file>', 'a header that declares your types', collect);
  withSharedFlags(command).action((instance: string, paths: string[], flags: { with?: string[] }) =>
    runSession(command, paths, async ({ options, reporter }) => {
      const files = (flags.with ?? []).map(headerAt);
      const library = readDeclarations(options, reporter);
      const { compiler, faults, tried, untried } = await findFit(instance, files, { library, options, reporter });
      reporter.clearProgress();
      const lines = faults.length
        ? faults
        : [`${instance} fits: ${compiler} accepts ${tried ? counted(tried, 'function') : 'it'}`];
      await print(printable(`${lines.join('\n')}\n`));
      if (untried.length) reporter.note(`no use could be written of ${untried.join(', ')}`);
      return { faults: faults.length > 0 };
    }),
  );
}
