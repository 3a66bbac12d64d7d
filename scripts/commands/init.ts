import { Option, type Command } from 'commander';
import { CI_SERVICES, initProject, type InitRequest } from '../../src/init/init-project.ts';
import { printable } from '../../src/support/diagnostic-text.ts';
import { print } from '../cli/print.ts';

export default function defineInit(command: Command): void {
  command
    .argument('[paths...]', 'the headers and guides (default: look for them)')
    .addOption(
      new Option('--ci <service>', "where the site is published (default: by the repository's origin)").choices(
        CI_SERVICES,
      ),
    )
    .option('--versions', 'publish each release tag as a version, beside the default branch')
    .option('--package <source>', 'the tarball or git URL from which the workflow installs tparam')
    .action(async (paths: string[], request: InitRequest) => {
      const { choices, written, kept, advice } = await initProject(process.cwd(), paths, request);
      process.stderr.write(choices.map((choice) => `${printable(choice)}\n`).join(''));
      await print([...written.map((name) => `wrote ${name}\n`), ...kept.map((name) => `kept ${name}, which exists\n`)]);
      const next = '`tparam serve` shows the site, and `tparam check` its faults.';
      process.stderr.write(printable(`${[...advice, next].join('\n')}\n`));
    });
}
