import { posix } from 'node:path';
import { pathFrom } from '../config/locate-file.ts';
import type { Options } from '../config/options.ts';
import { normalizeText } from '../support/decode.ts';
import type { Reporter } from '../support/reporter.ts';
import { counted } from '../support/diagnostic-text.ts';
import { readCompileCommands } from './inputs/compile-commands.ts';
import { DiskFiles, MISNAMED, MemoryFiles, type SourceCache } from './inputs/files.ts';
import { excluder, findInputs, isDocument } from './inputs/find-inputs.ts';
import { fragmentsOf } from './inputs/fragments.ts';
import { reportGuessedEncodings } from './inputs/guessed-encodings.ts';
import { inferLayout } from './inputs/include-roots.ts';
import { withSlashes } from './inputs/paths.ts';
import { readProjectUsage } from './inputs/project-usage.ts';
import { foldersBehind, headersBehind, umbrellasBeside } from './inputs/umbrellas.ts';
import { preprocess, type Reading } from './preprocess.ts';
import type { TranslationUnit } from './unit.ts';

export { SourceCache } from './inputs/files.ts';

/** Finds the headers and guides that the options name, and preprocesses the headers as one translation unit. */
export function readUnit(options: Options, reporter: Reporter, cache?: SourceCache): TranslationUnit {
  reporter.stage('read headers');
  const files = new DiskFiles(options.encoding, cache);
  let found = findInputs(options);
  const folders = foldersBehind(found.headers, files);
  if (folders.length > 0) found = findInputs({ ...options, inputs: [...options.inputs, ...folders] });
  for (const path of found.misnamed) {
    reporter.report(
      'encoding',
      { file: pathFrom(options.root, path), line: 1 },
      `this is left out, because ${MISNAMED}`,
    );
  }
  for (const [path, real] of found.realPaths) files.remember(path, real);
  const excluded = excluder(options);
  const umbrellas = umbrellasBeside(found.headers, files).filter(({ path }) => !excluded(path));
  const gathered = headersBehind(found.headers, files).filter(({ path }) => !excluded(path));
  const headers = [...umbrellas, ...found.headers, ...gathered];
  const inputs = [...headers, ...fragmentsOf(headers, files, excluded)].map((input) => ({
    ...input,
    source: files.source(input.path, true)!,
  }));

  const build = options.compileCommands === undefined ? undefined : readCompileCommands(options.compileCommands);
  const includePaths = [...options.includePaths, ...(build?.includePaths ?? [])].map(withSlashes);
  const usage = readProjectUsage(inputs, withSlashes(options.root), files);
  const { roots, names, localNames } = inferLayout(inputs, includePaths, files, usage);
  umbrellas.forEach((_, index) => reporter.note(`reading ${names[index]} too, the umbrella header beside the folder`));
  for (const folder of folders)
    reporter.note(`reading the folder ${posix.basename(folder)} too, behind its umbrella header`);

  if (gathered.length > 0)
    reporter.note(`reading ${counted(gathered.length, 'header')} too, behind an umbrella header`);

  const taken = new Set<string>();
  const documents = found.documents.map(({ path, folder }) => {
    while (taken.has(posix.relative(folder, path))) folder = posix.dirname(folder);
    const name = posix.relative(folder, path);
    taken.add(name);
    return { name, path, text: files.text(path) };
  });
  const layout = { roots: [...new Set([...includePaths, ...roots])], names, localNames };
  const reading = { files, inputs, layout, documents, buildDefines: build?.defines ?? [], keepsTokens: !!cache };
  const unit = preprocess(reading, options, reporter);
  const nameOf = new Map(unit.files.map(({ path, name }) => [path, name]));
  unit.programs = usage.programs.map((uses) =>
    uses.flatMap(({ paths, name }) =>
      paths.map((path) => nameOf.get(path)!).filter((one) => paths.length === 1 || one === name),
    ),
  );
  unit.programPaths = usage.programPaths;
  reportGuessedEncodings(unit, files.guessed, reporter);
  return unit;
}

/** Like `readUnit`, for headers and guides that are held in memory, keyed by their `#include` names. */
export function unitOfTexts(texts: Record<string, string>, options: Options, reporter: Reporter): TranslationUnit {
  const folder = withSlashes(options.root);
  const all = Object.entries(texts).map(([name, text]) => ({ name, path: posix.join(folder, name), text }));
  const files = new MemoryFiles(new Map(all.map(({ path, text }) => [path, text])));
  const headers = all.filter(({ name }) => !isDocument(name));
  const reading: Reading = {
    files,
    inputs: headers.map(({ path }) => ({ path, folder, named: false, source: files.source(path)! })),
    layout: { roots: [folder, ...options.includePaths.map(withSlashes)], names: headers.map(({ name }) => name) },
    documents: all.filter(({ name }) => isDocument(name)).map((file) => ({ ...file, text: normalizeText(file.text) })),
    buildDefines: [],
    keepsTokens: false,
  };
  return preprocess(reading, options, reporter);
}
