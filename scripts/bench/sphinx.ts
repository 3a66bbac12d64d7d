// `npm run bench:sphinx -- FOLDER`: a project's whole site by tparam, and by Doxygen, Breathe and Sphinx.
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { Command } from 'commander';
import { type Bench, buildWithTparam, writeDoxyfile } from './builds.ts';
import { type Cost, measure, medianCost, parseRuns, repeated } from './measure.ts';
import { megabytes, seconds, stageTable, table, verdict } from './table.ts';

const MANUALS = ['docs/source', 'doc/source', 'docs', 'doc'];
const ALIASES = { rst: '\\verbatim embed:rst:leading-asterisk', endrst: '\\endverbatim' };

interface Project {
  headers: string;
  manual: string;
}

/** A directive of Breathe may name its project, and each such name means the one that there is. */
function projectNamesIn(manual: string): Set<string> {
  const files = (readdirSync(manual, { recursive: true }) as string[]).filter((file) => file.endsWith('.rst'));
  return new Set(
    files.flatMap((file) => readFileSync(join(manual, file), 'utf8').match(/(?<=:project: +)[\w-]+/g) ?? []),
  );
}

/** Both get settings of ours. Given `-c`, Sphinx never reads the project's `conf.py`, which is a program. */
async function buildWithSphinx({ scratch }: Bench, { headers, manual }: Project): Promise<Cost> {
  const folder = mkdtempSync(join(scratch, 'sphinx-'));
  writeDoxyfile(folder, {
    INPUT: `"${headers}"`,
    RECURSIVE: 'YES',
    MACRO_EXPANSION: 'YES',
    JAVADOC_AUTOBRIEF: 'YES',
    ALIASES: Object.entries(ALIASES)
      .map(([name, text]) => `"${name}=${text}"`)
      .join(' '),
    GENERATE_XML: 'YES',
    GENERATE_HTML: 'NO',
    GENERATE_LATEX: 'NO',
    HAVE_DOT: 'NO',
    QUIET: 'YES',
    WARNINGS: 'NO',
  });
  mkdirSync(join(folder, 'settings'));
  const conf = [
    "extensions = ['breathe']",
    `breathe_projects = dict.fromkeys(${JSON.stringify(['library', ...projectNamesIn(manual)])}, ${JSON.stringify(join(folder, 'xml'))})`,
    "breathe_default_project = 'library'",
    "highlight_language = 'c++'",
  ];
  writeFileSync(join(folder, 'settings/conf.py'), `${conf.join('\n')}\n`);
  const doxygen = await measure('doxygen', ['Doxyfile'], folder);
  const sphinx = await measure('sphinx-build', ['-q', '-b', 'html', '-c', 'settings', manual, 'site'], folder);
  return { seconds: doxygen.seconds + sphinx.seconds, megabytes: Math.max(doxygen.megabytes, sphinx.megabytes) };
}

async function againstSphinx(bench: Bench, name: string, project: Project): Promise<string> {
  const pairs = await repeated(bench.runs, async () => ({
    ours: await buildWithTparam(bench, project.headers, project.manual),
    theirs: await buildWithSphinx(bench, project),
  }));
  const [ours, theirs] = [medianCost(pairs.map((pair) => pair.ours)), medianCost(pairs.map((pair) => pair.theirs))];
  const ratio = ours.seconds / theirs.seconds;
  const row = [
    name,
    seconds(ours.seconds),
    seconds(theirs.seconds),
    ratio.toFixed(3),
    megabytes(ours.megabytes),
    megabytes(theirs.megabytes),
  ];
  return [
    table(['project', 'tparam', 'Doxygen, Breathe and Sphinx', 'ratio', 'tparam memory', 'their memory'], [row]),
    `At most 0.1: ${verdict(ratio <= 0.1)}.\n`,
    stageTable(new Map([[name, pairs.map((pair) => pair.ours)]])),
  ].join('\n');
}

await new Command('npm run bench:sphinx --')
  .description(
    "Measures a Sphinx project's whole build. It needs idle cores, and Debian's doxygen and python3-breathe.",
  )
  .argument('<folder>', "the project's top, of which a copy is built")
  .option('--headers <folder>', 'its headers', 'include')
  .option('--manual <folder>', `the folder of its index.rst (default: the first of ${MANUALS.join(', ')})`)
  .option('--runs <count>', 'how many runs each median is taken from', parseRuns, 3)
  .action(async (folder: string, flags: { headers: string; manual?: string; runs: number }, command: Command) => {
    const manual = flags.manual ?? MANUALS.find((one) => existsSync(join(folder, one, 'index.rst')));
    if (!manual) return command.error(`found no index.rst in ${folder}; name its folder with --manual`);
    const scratch = mkdtempSync(join(tmpdir(), 'tparam-bench-'));
    try {
      const copy = join(scratch, 'project');
      cpSync(folder, copy, { recursive: true, verbatimSymlinks: true, filter: (path) => basename(path) !== '.git' });
      const project = { headers: join(copy, flags.headers), manual: join(copy, manual) };
      process.stdout.write(await againstSphinx({ runs: flags.runs, scratch }, basename(resolve(folder)), project));
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  })
  .parseAsync();
