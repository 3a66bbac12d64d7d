import { InvalidArgumentError, type Command } from 'commander';
import { Preview } from '../../src/serve/preview.ts';
import { print } from '../cli/print.ts';
import { runSession } from '../cli/session.ts';
import { PATHS_HELP, withSharedFlags } from '../cli/shared-flags.ts';

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}

export default function defineServe(command: Command): void {
  command
    .argument('[paths...]', PATHS_HELP)
    .option(
      '-p, --port <number>',
      'the port on loopback; 0 takes any (default: the first free one from 4747)',
      parsePort,
    );
  withSharedFlags(command).action((paths: string[], { port }: { port?: number }) =>
    runSession(command, paths, async (session) => {
      const preview = await Preview.start(session, port);
      await print(`Serving ${preview.address} (Ctrl-C stops)\n`);
    }),
  );
}
