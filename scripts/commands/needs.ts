import { Option, type Command } from 'commander';
import { readNeedsOf } from '../../src/pipeline/extract.ts';
import { entitiesBehind, findNeeds } from '../../src/requirements/proofs/find-needs.ts';
import { NEEDS_REPORTS } from '../../src/requirements/proofs/needs-report.ts';
import { print } from '../cli/print.ts';
import { runSession } from '../cli/session.ts';
import { PATHS_HELP, withSharedFlags } from '../cli/shared-flags.ts';

export default function defineNeeds(command: Command): void {
  command
    .argument('<name>', 'a template or a member of one, such as ns::vec::resize')
    .argument('[paths...]', PATHS_HELP)
    .addOption(new Option('--format <format>', 'how to answer').choices(Object.keys(NEEDS_REPORTS)).default('text'));
  withSharedFlags(command).action((name: string, paths: string[], { format }: { format: keyof typeof NEEDS_REPORTS }) =>
    runSession(command, paths, async ({ options, reporter }) => {
      const library = readNeedsOf(options, reporter, (read) => entitiesBehind(read, name));
      const found = await findNeeds(name, { library, options, reporter });
      reporter.clearProgress();
      await print(NEEDS_REPORTS[format](found));
      return { faults: options.strict && found.some(({ needs }) => !needs.verifiedBy) };
    }),
  );
}
