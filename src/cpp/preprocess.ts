import type { Options } from '../config/options.ts';
import { counted } from '../support/diagnostic-text.ts';
import { SILENT, type Reporter } from '../support/reporter.ts';
import { findDocMacros } from './inputs/doc-macros.ts';
import type { Files } from './inputs/files.ts';
import type { Layout, LoadedInput } from './inputs/include-roots.ts';
import { readingOrder } from './inputs/reading-order.ts';
import { parseUnit } from './parser/index.ts';
import { DocBranches, type Distrust } from './preprocessor/doc-branches.ts';
import { headerOf } from './preprocessor/header.ts';
import { predefine } from './preprocessor/predefined.ts';
import { Preprocessor } from './preprocessor/preprocessor.ts';
import { Resolver } from './preprocessor/resolver.ts';
import type { TranslationUnit } from './unit.ts';
import { suspectBranches } from './unreadable-branches.ts';

export interface Reading {
  files: Files;
  inputs: LoadedInput[];
  layout: Layout;
  documents: TranslationUnit['documents'];
  /** From the compilation database. Unlike the user's own, headers may redefine them. */
  buildDefines: string[];
  keepsTokens: boolean;
}

/** Reads the headers as one unit. Where documentation branches cannot be parsed and the real ones can, it has those. */
export function preprocess(reading: Reading, options: Options, reporter: Reporter): TranslationUnit {
  const docMacros = chooseDocMacros(reading.inputs, options, reporter);
  let best = attempt(reading, options, reporter, docMacros);
  const distrusts = best.taken.length ? suspectBranches(best.unit, parseUnit(best.unit), best.taken) : undefined;
  if (distrusts) {
    const other = attempt(reading, options, reporter, docMacros, distrusts);
    const mended = parseUnit(best.unit).faults.length - parseUnit(other.unit).faults.length;
    if (mended > 0) {
      reporter.note(
        `reading what a compiler sees of ${counted(mended, 'declaration')} whose documentation branch is no C++`,
      );
      best = other;
      best.unit.skipsDocBranches = true;
    }
  }
  for (const warning of best.warnings) reporter.report(...warning);
  return best.unit;
}

function attempt(reading: Reading, options: Options, reporter: Reporter, docMacros: string[], distrusts?: Distrust) {
  const { inputs, layout } = reading;
  const files = inputs.map(({ path, source }, at) => ({
    name: layout.names[at]!,
    localName: layout.localNames?.[at] === layout.names[at] ? undefined : layout.localNames?.[at],
    path,
    text: source.text,
    includes: [],
  }));
  const headers = inputs.map(({ path, source }, at) => headerOf(path, source, files[at], at));
  const branches = new DocBranches(docMacros, distrusts);
  const warnings: Parameters<Reporter['report']>[] = [];
  const resolver = new Resolver(reading.files, headers, layout.roots, options.std);
  const preprocessor = new Preprocessor(
    resolver,
    { ...SILENT, report: (...all) => warnings.push(all) },
    reading.keepsTokens,
    branches,
  );
  predefine(
    preprocessor.macros,
    { ...options, defines: [...docMacros.filter((name) => !isGiven(name, options)), ...options.defines] },
    reading.buildDefines,
  );

  const { order, variants } = readingOrder(headers, inputs, resolver);
  order.forEach((header, done) => {
    if (header.timesRead === 0) preprocessor.readRoot(header, { onlyMacros: variants.includes(header) });
    reporter.progress(done + 1, order.length);
  });
  const { output, roots, definitions, macros } = preprocessor;
  const unit: TranslationUnit = {
    files,
    tokens: output.finish(),
    roots,
    expansions: output.expansions,
    comments: output.comments,
    macros: definitions.finish(macros),
    includeRoots: layout.roots,
    programs: [],
    programPaths: [],
    docMacros,
    documents: reading.documents,
  };
  return { unit, warnings, taken: branches.taken };
}

const isGiven = (name: string, { defines }: Options): boolean =>
  defines.some((text) => text.split(/[(:=]/)[0] === name);

/** The documentation macros that will be defined, by the user's settings or unasked. */
function chooseDocMacros(inputs: LoadedInput[], options: Options, reporter: Reporter): string[] {
  if (!options.docMacros) return [];
  const isOff = (name: string) => options.undefines.includes(name) || options.defines.includes(`${name}=0`);
  const names = findDocMacros(inputs.map(({ source }) => source)).filter((name) => !isOff(name));
  const unasked = names.filter((name) => !isGiven(name, options));
  if (unasked.length > 0) {
    reporter.note(
      `defining ${unasked.join(', ')}, which the headers test for documentation (--no-doc-macros turns this off)`,
    );
  }
  return names;
}
