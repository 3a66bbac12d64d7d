import { Option, type Command } from 'commander';
import { extractLibrary } from '../../src/pipeline/extract.ts';
import { buildSite, checkRequest } from '../../src/publish/build-site.ts';
import { prepareSecondThread } from '../../src/publish/rendering/second-thread.ts';
import { counted } from '../../src/support/diagnostic-text.ts';
import { runSession } from '../cli/session.ts';
import { PATHS_HELP, withSharedFlags } from '../cli/shared-flags.ts';

interface BuildFlags {
  out: string;
  format: 'html' | 'markdown';
  asVersion?: string;
  latest?: boolean;
}

export default function defineBuild(command: Command): void {
  command
    .argument('[paths...]', PATHS_HELP)
    .option('-o, --out <folder>', 'where to write the site', 'site')
    .addOption(new Option('--format <format>', 'what to write').choices(['html', 'markdown']).default('html'))
    .option('--as-version <name>', 'add the site to the folder as this version, beside the others')
    .option('--latest', 'make this version the latest (default: when it is the newest release)')
    .option('--no-latest', 'leave the latest version as it is');
  withSharedFlags(command).action((paths: string[], { out, format, asVersion, latest }: BuildFlags) =>
    runSession(command, paths, async ({ options, reporter }) => {
      const request = { out, format, versionName: asVersion, latest };
      checkRequest(request);
      if (asVersion !== undefined) options.site.version = asVersion;
      if (format === 'html') prepareSecondThread();
      const extraction = await extractLibrary(options, reporter);
      const { pages, folder, unchanged, written, removed } = await buildSite(extraction, request);
      const { symbols, headers } = extraction.model;
      const subject = `${counted(symbols.length, 'symbol')} in ${counted(headers.length, 'header')}`;
      const changes = unchanged > 0 ? `, changing ${counted(written + removed, 'file')},` : '';
      return { summary: `Wrote ${counted(pages, 'page')} for ${subject} to ${folder}${changes}` };
    }),
  );
}
