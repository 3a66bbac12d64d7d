import { InvalidArgumentError, Option, type Command } from 'commander';
import { extractLibrary } from '../../src/pipeline/extract.ts';
import { buildSite, checkRequest } from '../../src/publish/build-site.ts';
import { prepareSecondThread } from '../../src/publish/rendering/second-thread.ts';
import { onlySiteSource } from '../../src/publish/site-plan.ts';
import { counted } from '../../src/support/diagnostic-text.ts';
import { InputError } from '../../src/support/errors.ts';
import { runSession } from '../cli/session.ts';
import { PATHS_HELP, requestOf, withSharedFlags, type SharedFlags } from '../cli/shared-flags.ts';

interface BuildFlags extends SharedFlags {
  out: string;
  format: 'html' | 'markdown';
  asVersion?: string;
  latest?: boolean;
  releases?: number;
}

export default function defineBuild(command: Command): void {
  command
    .argument('[paths...]', PATHS_HELP)
    .option('-o, --out <folder>', 'where to write the site', 'site')
    .addOption(new Option('--format <format>', 'what to write').choices(['html', 'markdown']).default('html'))
    .option('--as-version <name>', 'add the site to the folder as this version, beside the others')
    .option('--releases <count>', 'first add this many of the newest release tags, each from its own files', parseCount)
    .option('--latest', 'make this version the latest (default: when it is the newest release)')
    .option('--no-latest', 'leave the latest version as it is');
  withSharedFlags(command).action((paths: string[], flags: BuildFlags) =>
    runSession(command, paths, async ({ options, reporter }) => {
      const { out, format, asVersion, latest, releases } = flags;
      const request = { out, format, versionName: asVersion, latest };
      checkRequest(request);
      if (releases !== undefined) {
        if (asVersion === undefined) throw new InputError('--releases needs --as-version NAME for the working tree');
        const { buildReleases } = await import('../../src/releases/build-releases.ts');
        await buildReleases(requestOf(paths, flags), { out, count: releases }, reporter);
      }
      if (asVersion !== undefined) options.site.version = asVersion;
      if (format === 'html') prepareSecondThread();
      const source = onlySiteSource(await extractLibrary(options, reporter));
      const { pages, folder, unchanged, written, removed } = await buildSite(source, request);
      const { symbols, headers } = source.model;
      const subject = `${counted(symbols.length, 'symbol')} in ${counted(headers.length, 'header')}`;
      const changes = unchanged > 0 ? `, changing ${counted(written + removed, 'file')},` : '';
      return { summary: `Wrote ${counted(pages, 'page')} for ${subject} to ${folder}${changes}` };
    }),
  );
}

function parseCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number, 1 or more.');
  return Number(text);
}
