import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Option, type Command } from 'commander';
import { isSourceFile } from '../../src/model/header-names.ts';
import { readLibrary } from '../../src/pipeline/extract.ts';
import { CONFIG_NAME } from '../../src/config/load-options.ts';
import { readUnit } from '../../src/cpp/read-unit.ts';
import { mermaidExcess } from '../../src/graphs/diagrams/mermaid.ts';
import { drawingOf } from '../../src/graphs/queries/answer.ts';
import { FORMATS, type Format } from '../../src/graphs/queries/formats.ts';
import { QUERIES, type Query } from '../../src/graphs/queries/queries.ts';
import { counted } from '../../src/support/diagnostic-text.ts';
import { InputError } from '../../src/support/errors.ts';
import { print } from '../cli/print.ts';
import { runSession } from '../cli/session.ts';
import { PATHS_HELP, withSharedFlags } from '../cli/shared-flags.ts';

interface DepsFlags {
  transitive?: boolean;
  format: Format;
}

/** Faults in comments change no answer. */
const COMMENT_LINTS = [
  'wrong-param',
  'wrong-tparam',
  'broken-reference',
  'ambiguous-reference',
  'unknown-command',
  'malformed-comment',
  'unmatched-comment',
  'missing-file',
  'unsafe-content',
] as const;

const QUERY_HELP = [...QUERIES].map(
  ([word, { takes = '', summary }]) => `  ${`${word} ${takes}`.padEnd(20)}${summary}`,
);

export default function defineDeps(command: Command): void {
  command
    .usage('<query> [HEADER | NAME] [paths...] [options]')
    .argument('<query>', 'one of the queries below')
    .argument('[paths...]', PATHS_HELP)
    .option('--transitive', 'follow includes, calls or uses to their end')
    .addOption(new Option('--format <format>', 'how to print').choices(Object.keys(FORMATS)).default('text'))
    .addHelpText('after', `\nQueries:\n${QUERY_HELP.join('\n')}\n\nA file as NAME stands for each function in it.`);
  withSharedFlags(command).action(async (word: string, rest: string[], { transitive = false, format }: DepsFlags) => {
    const query = queryNamed(word, rest, transitive);
    const name = (query.takes && rest[0]) ?? '';
    const paths = query.takes && (rest.length > 1 || !standsAlone(name, command)) ? rest.slice(1) : rest;
    await runSession(command, paths, async ({ options, reporter }) => {
      // Folders give only their headers, so a source file that is asked about is read besides.
      if (isSourceFile(name) && existsSync(name)) options.inputs.push(resolve(name));
      for (const lint of COMMENT_LINTS) options.lints[lint] = 'off';
      const unit = () => readUnit(options, reporter);
      const answer = query.answer({ name, transitive, unit, library: () => readLibrary(options, reporter).library });
      if (answer.note) reporter.note(answer.note);
      const excess = format === 'mermaid' && mermaidExcess(drawingOf(answer));
      if (excess) reporter.note(`the diagram has ${excess}; raise its maxEdges and maxTextSize, or use --format dot`);
      reporter.clearProgress();
      await print(FORMATS[format](answer, word));
      return { summary: `Found ${counted(answer.lines.length, 'result')}`, faults: answer.faults };
    });
  });
}

function queryNamed(word: string, rest: string[], transitive: boolean): Query {
  const query = QUERIES.get(word);
  if (!query) throw new InputError(`${word} is not a query; choose one of ${[...QUERIES.keys()].join(', ')}`);
  if (query.takes && !rest[0]) throw new InputError(`usage: tparam deps ${word} ${query.takes} [paths...]`);
  if (transitive && !query.takes) throw new InputError(`--transitive does not apply to deps ${word}`);
  return query;
}

/** A file that is asked about is the input too, when nothing else says what to read. */
function standsAlone(name: string, command: Command): boolean {
  const { config, doxyfile } = command.opts<{ config?: string; doxyfile?: string }>();
  return existsSync(name) && !config && !doxyfile && !existsSync(CONFIG_NAME) && !existsSync('include');
}
