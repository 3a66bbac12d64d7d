import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Option, type Command } from 'commander';
import { areReadAlike } from '../../src/diff/other-analysis.ts';
import { addProvedNeeds, readLibrary } from '../../src/pipeline/extract.ts';
import { CONFIG_NAME } from '../../src/config/load-options.ts';
import { CHANGE_REPORTS, changeSummary } from '../../src/diff/change-report.ts';
import { diffModels } from '../../src/diff/diff-models.ts';
import { readModel } from '../../src/diff/read-model.ts';
import type { Model } from '../../src/model/model.ts';
import { print } from '../cli/print.ts';
import { runSession } from '../cli/session.ts';
import { requestOf, withSharedFlags, type SharedFlags } from '../cli/shared-flags.ts';
import type { TerminalReporter } from '../cli/terminal-reporter.ts';

interface DiffFlags extends SharedFlags {
  format: keyof typeof CHANGE_REPORTS;
}

export default function defineDiff(command: Command): void {
  command
    .argument('<old>', 'a model from `tparam extract`, a built site, a header or a folder of headers')
    .argument('<new>', 'the same for the new version')
    .addOption(
      new Option('--format <format>', 'how to list the changes').choices(Object.keys(CHANGE_REPORTS)).default('text'),
    );
  withSharedFlags(command).action((oldPath: string, newPath: string, flags: DiffFlags) =>
    runSession(command, [newPath], async ({ reporter }) => {
      const old = await modelAt(oldPath, flags, reporter);
      const now = await modelAt(newPath, flags, reporter);
      if (!areReadAlike(old, now))
        reporter.note(
          'different versions of tparam wrote these models, so only some inferred requirements are compared',
        );
      reporter.stage('comparing');
      const changes = diffModels(old, now);
      reporter.clearProgress();
      await print(CHANGE_REPORTS[flags.format](changes));
      return { summary: changeSummary(changes), faults: changes.some(({ breaking }) => breaking) };
    }),
  );
}

/** A folder with a configuration of its own is a checkout, and is read as that says. */
async function modelAt(path: string, flags: SharedFlags, reporter: TerminalReporter): Promise<Model> {
  const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
  const has = (name: string) => isFolder && existsSync(join(path, name));
  if (!isFolder && /\.json$/i.test(path)) return readModel(path);
  if (has('model.json')) return readModel(join(path, 'model.json'));
  const isCheckout = flags.config === undefined && has(CONFIG_NAME);
  const request = isCheckout
    ? requestOf([], { ...flags, config: resolve(path, CONFIG_NAME) })
    : requestOf([path], flags);
  const { options } = await reporter.load(request);
  const extraction = readLibrary(options, reporter);
  // Two versions would take turns at one record.
  await addProvedNeeds(extraction, { records: false });
  return extraction.model;
}
