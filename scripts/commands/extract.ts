import type { Command } from 'commander';
import { extractLibrary } from '../../src/pipeline/extract.ts';
import { modelJson } from '../../src/model/model-json.ts';
import { counted } from '../../src/support/diagnostic-text.ts';
import { print } from '../cli/print.ts';
import { runSession } from '../cli/session.ts';
import { PATHS_HELP, withSharedFlags } from '../cli/shared-flags.ts';

export default function defineExtract(command: Command): void {
  withSharedFlags(command.argument('[paths...]', PATHS_HELP)).action((paths: string[]) =>
    runSession(command, paths, async ({ options, reporter }) => {
      const { model } = await extractLibrary(options, reporter);
      reporter.stage('printing');
      reporter.clearProgress();
      await print(modelJson(model));
      return {
        summary: `Read ${counted(model.symbols.length, 'symbol')} from ${counted(model.headers.length, 'header')}`,
      };
    }),
  );
}
