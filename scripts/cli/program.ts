import { Command } from 'commander';
import { TPARAM_VERSION } from '../../src/support/version.ts';
import { COMMANDS } from '../commands/index.ts';
import { exitCodeOf } from './exit.ts';
import { surviveClosedPipes } from './print.ts';

/** Does what the process's arguments ask, and sets its exit code. */
export async function runProgram(): Promise<void> {
  const program = new Command('tparam')
    .description('Documentation for C++ template libraries.')
    .version(TPARAM_VERSION)
    .addHelpText('after', '\nStart with `tparam serve`. `tparam COMMAND --help` lists the flags of a command.')
    .configureOutput({ outputError: (text, write) => write(`tparam: ${text}`) })
    .exitOverride();

  surviveClosedPipes();
  try {
    const [first, second] = process.argv.slice(2);
    const asked = first === 'help' ? second : first;
    for (const [name, { summary, load }] of Object.entries(COMMANDS)) {
      const command = program.command(name).summary(summary).description(summary);
      if (name === asked) (await load()).default(command);
    }
    await program.parseAsync();
  } catch (error) {
    process.exitCode = exitCodeOf(error);
  }
  // Left to itself, Node would first take its heap apart.
  process.once('beforeExit', () => process.exit());
}
