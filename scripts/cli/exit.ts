import { CommanderError } from 'commander';
import { InputError } from '../../src/support/errors.ts';
import { placeText } from '../../src/support/diagnostic-text.ts';

export const EXIT = { done: 0, faults: 1, unusable: 2 } as const;

/** Says what ended the command. */
export function exitCodeOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.unusable;
  process.stderr.write(`${describe(error)}\n`);
  return EXIT.unusable;
}

function describe(error: unknown): string {
  if (error instanceof InputError) return `${error.place ? placeText(error.place) : 'tparam'}: error: ${error.message}`;
  if (error instanceof Error && 'syscall' in error) return `tparam: error: ${error.message}`;
  return `tparam: internal error; please report it with the input\n${error instanceof Error ? error.stack : String(error)}`;
}
