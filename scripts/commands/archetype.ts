import type { Command } from 'commander';
import { readDeclarations } from '../../src/pipeline/extract.ts';
import { findArchetype } from '../../src/requirements/proofs/find-archetype.ts';
import { counted } from '../../src/support/diagnostic-text.ts';
import { SILENT } from '../../src/support/reporter.ts';
import { print } from '../cli/print.ts';
import { runSession } from '../cli/session.ts';
import { PATHS_HELP, withSharedFlags } from '../cli/shared-flags.ts';

export default function defineArchetype(command: Command): void {
  command
    .argument('<name>', 'a template or a concept, such as ns::sort')
    .argument('[paths...]', PATHS_HELP)
    .option('--no-verify', 'print what was inferred, without asking a compiler');
  withSharedFlags(command).action((name: string, paths: string[], { verify }: { verify: boolean }) =>
    runSession(command, paths, async ({ options, reporter }) => {
      const library = readDeclarations({ ...options, docMacros: false }, reporter);
      const documented = () => readDeclarations(options, SILENT);
      const { text, check } = await findArchetype(name, { library, options, reporter }, documented, verify);
      reporter.clearProgress();
      await print(text);
      if (!check) return { summary: `Not verified: ${verify ? 'no compiler was found' : 'no compiler was asked'}` };
      for (const { place, message } of check.failures) reporter.note(`${place.file}:${place.line}: ${message}`);
      if (!check.verified) return { summary: `Not verified: ${check.compiler} rejects it`, faults: options.strict };
      const changes = [
        check.dropped ? `, without ${counted(check.dropped, 'inferred line')} that it did not need` : '',
        check.added ? `, with ${counted(check.added, 'line')} that it showed to be missing` : '',
      ];
      return { summary: `Verified: ${check.compiler} accepts it${changes.join('')}` };
    }),
  );
}
