import type { Command } from 'commander';
import { readLibrary } from '../../src/pipeline/extract.ts';
import { instantiate } from '../../src/examples/instantiate/from-library.ts';
import { print } from '../cli/print.ts';
import { runSession } from '../cli/session.ts';
import { PATHS_HELP, withSharedFlags } from '../cli/shared-flags.ts';

export default function defineInstantiate(command: Command): void {
  command.argument('<template>', "a template with its arguments, in quotes: 'grid<2, 3>'");
  withSharedFlags(command.argument('[paths...]', PATHS_HELP)).action((subject: string, paths: string[]) =>
    runSession(command, paths, async ({ options, reporter }) => {
      const { library } = readLibrary(options, reporter);
      reporter.stage('instantiating');
      const code = await instantiate(library, options, subject.trim());
      reporter.clearProgress();
      await print(`${code}\n`);
    }),
  );
}
