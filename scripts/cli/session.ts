import { writeFileSync } from 'node:fs';
import type { Command } from 'commander';
import type { Purpose } from '../../src/config/lints.ts';
import type { LoadedOptions } from '../../src/config/load-options.ts';
import { defaultOptions } from '../../src/config/options.ts';
import { onDisk } from '../../src/support/disk-errors.ts';
import { EXIT } from './exit.ts';
import { requestOf, type SharedFlags } from './shared-flags.ts';
import { TerminalReporter } from './terminal-reporter.ts';

export interface Session extends LoadedOptions {
  reporter: TerminalReporter;
  /** Resets the reporter, and reads the configuration again. */
  reload: () => Promise<LoadedOptions>;
}

export interface Outcome {
  /** The last line on stderr, such as `Wrote 120 pages to site`. The time and the count of faults are added. */
  summary?: string;
  /** The command found a fault of its own, such as a cycle. A diagnostic that is an error counts by itself. */
  faults?: boolean;
}

/** Runs a command that has the shared flags, and sets the exit code. */
export async function runSession(
  command: Command,
  paths: string[],
  work: (session: Session) => Promise<Outcome | void> | Outcome | void,
  purpose: Purpose = 'build',
): Promise<void> {
  const flags = command.opts<SharedFlags>();
  const reporter = new TerminalReporter(defaultOptions(process.cwd()), { ...flags, purpose });
  const load = (): Promise<LoadedOptions> => reporter.load(requestOf(paths, flags));
  const reload = (): Promise<LoadedOptions> => {
    reporter.reset();
    return load();
  };
  try {
    const { summary, faults } = (await work({ ...(await load()), reporter, reload })) ?? {};
    reporter.finish(summary);
    const hasErrors = purpose !== 'check' && reporter.diagnostics.some(({ severity }) => severity === 'error');
    if (faults || hasErrors) process.exitCode = EXIT.faults;
    const { timings } = flags;
    if (timings)
      onDisk(timings, () => writeFileSync(timings, `${JSON.stringify(reporter.clock.timings(), null, 2)}\n`));
  } finally {
    reporter.clearProgress();
  }
}
