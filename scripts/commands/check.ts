import { resolve } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { extractLibrary } from '../../src/pipeline/extract.ts';
import { readBaseline, withTodaysNames, writeBaseline } from '../../src/check/baseline.ts';
import { checkLibrary, judge, shortfallOf } from '../../src/check/check-library.ts';
import { CHECK_REPORTS } from '../../src/check/check-report.ts';
import { LINTS } from '../../src/config/lints.ts';
import { fileLocator } from '../../src/config/locate-file.ts';
import type { Options } from '../../src/config/options.ts';
import { counted } from '../../src/support/diagnostic-text.ts';
import { InputError } from '../../src/support/errors.ts';
import { nearest } from '../../src/support/nearest.ts';
import { print } from '../cli/print.ts';
import { runSession, type Outcome, type Session } from '../cli/session.ts';
import { PATHS_HELP, withSharedFlags } from '../cli/shared-flags.ts';

interface CheckFlags {
  format: keyof typeof CHECK_REPORTS;
  minCoverage?: number;
  baseline?: string | false;
  updateBaseline?: boolean;
  lint?: Options['lints'];
}

export default function defineCheck(command: Command): void {
  command
    .argument('[paths...]', PATHS_HELP)
    .addOption(new Option('--format <format>', 'how to report').choices(Object.keys(CHECK_REPORTS)).default('text'))
    .option('--min-coverage <percent>', 'fail when fewer symbols have a comment', parsePercent)
    .option('--lint <name=level>', 'set a lint to off, warning or error', parseLint)
    .option('--baseline <file>', 'do not count the faults recorded in this file')
    .option('--no-baseline', 'count every fault, also those of the baseline')
    .option('--update-baseline', "record today's faults in the baseline");
  withSharedFlags(command).action((paths: string[], flags: CheckFlags) =>
    runSession(command, paths, (session) => check(session, flags), 'check'),
  );
}

async function check({ options, reporter }: Session, flags: CheckFlags): Promise<Outcome> {
  Object.assign(options.lints, flags.lint);
  const path = flags.baseline === undefined ? options.check.baseline : flags.baseline && resolve(flags.baseline);
  if (flags.updateBaseline && !path) throw new InputError('--update-baseline needs --baseline FILE, or check.baseline');
  let known = path && !flags.updateBaseline ? readBaseline(path) : undefined;

  const extraction = await extractLibrary(options, reporter);
  reporter.stage('checking');
  const coverage = { ...checkLibrary(extraction), minimum: flags.minCoverage ?? options.check.minCoverage };
  if (path && flags.updateBaseline) known = writeBaseline(path, reporter.diagnostics);
  const result = judge(reporter.diagnostics, coverage, known && withTodaysNames(known, extraction.model.headers));

  if (flags.format === 'text') for (const diagnostic of result.diagnostics) reporter.show(diagnostic);
  const locate = fileLocator(options, process.cwd());
  const diagnostics = result.diagnostics.map((diagnostic) => ({ ...diagnostic, file: locate(diagnostic.file) }));
  reporter.clearProgress();
  await print(CHECK_REPORTS[flags.format]({ ...result, diagnostics }));

  const { known: recorded = 0, mended = 0 } = result.baseline ?? {};
  if (recorded > 0) reporter.note(`the baseline holds ${counted(recorded, 'known fault')}; --no-baseline shows them`);
  if (mended > 0) reporter.note(`${counted(mended, 'fault')} of the baseline mended; --update-baseline records that`);
  const shortfall = shortfallOf(coverage);
  if (shortfall) process.stderr.write(`tparam: error: ${shortfall}\n`);
  reporter.finish(`Checked ${counted(coverage.total, 'symbol')}`, diagnostics);
  return { faults: !result.passed };
}

function parsePercent(text: string): number {
  const percent = /^\d+(\.\d+)?%?$/.test(text) ? parseFloat(text) : Infinity;
  if (percent > 100) throw new InvalidArgumentError('Give a number from 0 to 100.');
  return percent;
}

function parseLint(text: string, earlier: Options['lints'] = {}): Options['lints'] {
  const [, name, level] = /^(.+)=(off|warning|error)$/.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('Write NAME=off, NAME=warning or NAME=error.');
  if (Object.hasOwn(LINTS, name)) return { ...earlier, [name]: level };
  throw new InvalidArgumentError(`There is no such lint; the nearest is ${nearest(name, Object.keys(LINTS)).word}.`);
}
