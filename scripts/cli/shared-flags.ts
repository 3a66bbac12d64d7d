import { InvalidArgumentError, type Command } from 'commander';
import { DEFINITION, expectedAddress, WEB_ADDRESS } from '../../src/config/forms.ts';
import type { Request } from '../../src/config/load-options.ts';
import type { Standard } from '../../src/config/options.ts';
import { standardNamed, STANDARDS } from '../../src/config/standards.ts';
import { discover } from '../../src/discovery/index.ts';

export interface SharedFlags {
  include?: string[];
  define?: string[];
  undefine?: string[];
  std?: Standard;
  compileCommands?: string;
  config?: string;
  doxyfile?: string;
  exclude?: string[];
  encoding?: string;
  internal?: boolean;
  docMacros?: boolean;
  examples?: boolean;
  prove?: boolean;
  proveFor?: number;
  compiler?: string;
  title?: string;
  siteUrl?: string;
  strict?: boolean;
  quiet?: boolean;
  verbose?: boolean;
  timings?: string;
}

export const PATHS_HELP =
  'headers, Markdown guides and folders (default: those of the configuration, else look for them)';

/** For a flag that may be given several times. */
export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function parseStandard(name: string): Standard {
  const standard = standardNamed(name);
  if (!standard) throw new InvalidArgumentError(`Choose one of ${STANDARDS.join(', ')}.`);
  return standard;
}

function parseDefine(definition: string, earlier?: string[]): string[] {
  if (!DEFINITION.test(definition)) throw new InvalidArgumentError('Write NAME, NAME=value or F(x)=value.');
  return collect(definition, earlier);
}

function parseSeconds(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('Give a number of seconds above 0.');
  return Number(text);
}

function parseAddress(address: string): string {
  if (!WEB_ADDRESS.test(address)) throw new InvalidArgumentError(`Give ${expectedAddress(address)}.`);
  return address;
}

/** Adds the flags of every command that reads a library. Call it after the command's own flags. */
export function withSharedFlags(command: Command): Command {
  return command
    .optionsGroup('Reading the library:')
    .option('-I, --include <folder>', 'look for included headers here too', collect)
    .option('-D, --define <name[=value]>', "define a macro; it wins over a header's own definition", parseDefine)
    .option('-U, --undefine <name>', 'leave a macro undefined', collect)
    .option('--std <standard>', 'the language standard (default: c++20)', parseStandard)
    .option('--compile-commands <file>', 'take include paths and definitions from a compile_commands.json')
    .option('--config <file>', 'the configuration (default: tparam.config.json, if there is one)')
    .option('--doxyfile <file>', 'take settings from a Doxyfile')
    .option('--exclude <glob>', 'leave out the files that match', collect)
    .option('--encoding <name>', 'the encoding of files that are not Unicode')
    .option('--internal', 'list private members and detail namespaces too')
    .option('--no-doc-macros', "do not define the library's documentation macro")
    .option('--examples', 'compile and run the examples')
    .option('--prove', 'have a compiler prove what each template needs, and record the answers')
    .option('--prove-for <seconds>', 'prove, and stop after that time; the next run goes on from there', parseSeconds)
    .option('--compiler <command>', 'the C++ compiler, where one is needed')
    .option('--title <name>', "the library's name")
    .option('--site-url <address>', 'the address at which the site is published', parseAddress)
    .optionsGroup('Reporting:')
    .option('--strict', 'make every warning an error')
    .option('-q, --quiet', 'print errors only')
    .option('--verbose', 'print every diagnostic, however many')
    .option('--timings <file>', "write each stage's time and the peak memory as JSON")
    .optionsGroup('Options:');
}

export function requestOf(paths: string[], flags: SharedFlags): Request {
  const { std, compileCommands, doxyfile, exclude, encoding, internal, strict } = flags;
  return {
    folder: process.cwd(),
    configFile: flags.config,
    discover,
    settings: {
      ...{ std, compileCommands, doxyfile, exclude, encoding, internal, strict },
      inputs: paths.length > 0 ? paths : undefined,
      includePaths: flags.include,
      defines: flags.define,
      undefines: flags.undefine,
      // Commander makes it true when the flag is absent, which must not overrule a configuration.
      docMacros: flags.docMacros ? undefined : flags.docMacros,
      examples: { enabled: flags.examples },
      proofs: { enabled: flags.proveFor ? true : flags.prove, budgetSeconds: flags.proveFor },
      compiler: { command: flags.compiler },
      site: { title: flags.title, url: flags.siteUrl },
    },
  };
}
