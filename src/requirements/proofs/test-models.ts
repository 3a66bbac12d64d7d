import { createHash } from 'node:crypto';
import { dirname, join } from 'node:path';
import { plainText } from '../../model/code.ts';
import type { ConceptPage, ConceptTrial } from '../../model/concept.ts';
import type { Model } from '../../model/model.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { addModel } from '../concepts/page.ts';
import type { Library } from '../../sema/library.ts';
import { InputError } from '../../support/errors.ts';
import type { CompilerError } from '../../compiler/diagnostics.ts';
import { errorsOf } from '../../compiler/diagnostics.ts';
import type { Compiler } from '../../compiler/find-compiler.ts';
import { findCompiler } from '../../compiler/find-compiler.ts';
import { compilerFlags, runCompiler, SOURCE_NAME } from '../../compiler/run-compiler.ts';
import type { ProofContext } from './toolchain.ts';
import { cachePathIn, readOutcomes, writeOutcomes } from './cache.ts';
import { firstMissed } from './first-missed.ts';

/** Each run reads the headers once, and prints a few lines for each pair that fails. */
const PAIRS_IN_A_RUN = 1500;

/** Unasked, it tests no more than this, and the likeliest first. */
const MOST_PAIRS = 3 * PAIRS_IN_A_RUN;

interface Candidate {
  type: string;
  /** Its template arguments are a guess, so that a failure says nothing of the template. */
  isGuess?: boolean;
  symbol?: ApiSymbol;
}

/** Asks the compiler which of the public classes, and of the types that the user lists, satisfy each concept. */
export async function testModels(context: ProofContext & { model: Model }): Promise<void> {
  try {
    await askCompiler(context);
  } catch (error) {
    // As a part of the proofs, it fails no build.
    if (context.options.concepts.testModels || !(error instanceof InputError)) throw error;
    context.reporter.note(error.message);
  }
}

async function askCompiler(context: ProofContext & { model: Model }): Promise<void> {
  const { library, options, reporter, model } = context;
  const { entityById } = library;
  const symbolOf = (page: ConceptPage): ApiSymbol | undefined => entityById.get(page.symbol ?? '')?.symbol;
  const concepts = model.concepts.filter(
    (page) => (page.form === 'concept' || page.form === 'trait') && needsArguments(symbolOf(page)) === 1,
  );
  if (!concepts.length) return;
  const compiler = await findCompiler(options);
  if (!compiler)
    return reporter.note('no compiler was found, so types were not tested against concepts; install g++ or clang++');
  reporter.stage('test models');
  const all = [...options.concepts.types.map((type) => ({ type })), ...publicClasses(model, library)];
  const symbols = [...concepts.map(symbolOf), ...all.map((one: Candidate) => one.symbol)];
  const headers = new Set(symbols.flatMap((symbol) => (symbol ? [symbol.include ?? symbol.file] : [])));
  const includes = [...standardHeadersOf(options.concepts.types), ...headers].map((header) => `#include <${header}>`);
  const path = join(dirname(cachePathIn(options.root)), 'models.json');
  const [stored, used] = [await readOutcomes(path), new Map<string, string>()];
  const digest = createHash('sha256').update(JSON.stringify([compiler.name, compilerFlags(options, []), includes]));
  for (const { text } of library.unit.files) digest.update(text);
  const ask = async (lines: string[]): Promise<Map<number, CompilerError>> => {
    const key = digest.copy().update(lines.join('\n')).digest('base64url');
    const known = options.concepts.testModels ? undefined : stored.get(key);
    used.set(key, known ?? JSON.stringify([...(await errorsByLine(context, compiler, includes, lines))]));
    return new Map(JSON.parse(used.get(key)!) as [number, CompilerError][]);
  };

  // Documentation branches declare things that a compiler never sees.
  const unknown = await ask(
    all.map(({ type, isGuess }: Candidate, index) =>
      isGuess ? `using tparam_type_${index} = char[sizeof(${type})];` : `using tparam_type_${index} = ${type};`,
    ),
  );
  for (const [index, type] of options.concepts.types.entries()) {
    const error = unknown.get(index);
    if (error) throw new InputError(`concepts.types: the compiler does not know '${type}': ${error.text}`);
  }
  const possible = all
    .filter((_, index) => !unknown.has(index))
    .flatMap((candidate) => concepts.map((page) => ({ page, candidate })));
  const isLikely = ({ page, candidate }: { page: ConceptPage; candidate: Candidate }): boolean =>
    indexOfModel(page, candidate) >= 0;
  const pairs = options.concepts.testModels
    ? possible
    : [...possible.filter(isLikely), ...possible.filter((pair) => !isLikely(pair))].slice(0, MOST_PAIRS);
  const runs = Array.from({ length: Math.ceil(pairs.length / PAIRS_IN_A_RUN) }, (_, run) =>
    pairs.slice(run * PAIRS_IN_A_RUN, (run + 1) * PAIRS_IN_A_RUN),
  );
  const answers = await Promise.all(
    runs.map((run) => ask(run.map(({ page, candidate }) => assertionOf(symbolOf(page), candidate.type)))),
  );
  for (const [number, run] of runs.entries())
    for (const [index, { page, candidate }] of run.entries()) record(page, candidate, answers[number]?.get(index));
  if (options.concepts.testModels) return;
  // Only the setting asks for the whole matrix.
  for (const page of concepts) delete page.trials;
  await writeOutcomes(path, used);
}

/** Where the candidate stands among the models that were found by their members. */
const indexOfModel = ({ models }: ConceptPage, { symbol }: Candidate): number =>
  models.findIndex(
    ({ evidence, type: [name] }) => evidence === 'members' && typeof name === 'object' && name.id === symbol?.id,
  );

function needsArguments(symbol: ApiSymbol | undefined): number {
  return symbol?.parts.templateParameters?.filter((parameter) => !parameter.default && !parameter.pack).length ?? 0;
}

function publicClasses(model: Model, { entityById }: Library): Candidate[] {
  const defining = new Set(model.concepts.map(({ symbol }) => symbol));
  return model.symbols.flatMap((symbol) => {
    const { kind, parts, parent, incomplete, internal, typeOfObject, qualifiedName, displayName } = symbol;
    const isFree = !parent || entityById.get(parent)?.kind === 'namespace';
    if (
      kind !== 'class' ||
      !isFree ||
      incomplete ||
      internal ||
      typeOfObject ||
      parts.templateArguments ||
      symbol.foldedInto ||
      (parts.templateParameters && (symbol.gives || defining.has(symbol.id)))
    )
      return [];
    const needed = parts.templateParameters?.filter((parameter) => !parameter.default && !parameter.pack);
    if (needed?.some(({ kind }) => kind === 'template')) return [];
    const given = needed ? `<${needed.map(({ kind }) => (kind === 'type' ? 'int' : '1')).join(', ')}>` : '';
    return [{ type: (displayName ?? qualifiedName) + given, symbol, isGuess: Boolean(needed?.length) }];
  });
}

/** Users list `std::vector<int>` and expect it to be found. */
function standardHeadersOf(types: string[]): string[] {
  const headers =
    'array chrono complex deque forward_list functional iterator list map memory optional set sstream string string_view tuple unordered_map unordered_set utility variant vector';
  return types.some((type) => type.includes('std::')) ? [...headers.split(' '), 'span'] : [];
}

function assertionOf(concept: ApiSymbol | undefined, type: string): string {
  return `static_assert(::${concept?.qualifiedName}<${type}>${concept?.kind === 'class' ? '::value' : ''}, "");`;
}

/** The first error that each line causes, by its index. */
async function errorsByLine(
  { library, options }: ProofContext,
  compiler: Compiler,
  includes: string[],
  lines: string[],
): Promise<Map<number, CompilerError>> {
  const { unit } = library;
  const unlimited = compiler.family === 'clang' ? '-ferror-limit=0' : '-fconcepts-diagnostics-depth=1';
  const { ok, stopped, stderr } = await runCompiler(compiler, {
    source: [...includes, ...lines.map((line) => line.replace(/\s+/g, ' ')), ''].join('\n'),
    flags: [...compilerFlags(options, unit.includeRoots), unlimited, '-w'],
    timeoutSeconds: options.compiler.timeoutSeconds,
  });
  if (stopped)
    throw new InputError(
      `${compiler.name} was stopped while it tested models (${stopped}); raise compiler.timeoutSeconds`,
    );
  const byLine = new Map<number, CompilerError>();
  for (const error of errorsOf(stderr)) {
    const own = [error, ...error.related].find(({ file, line }) => file === SOURCE_NAME && line > includes.length);
    if (!own && !byLine.size)
      throw new InputError(
        `models cannot be tested, since the headers do not compile: ${error.file}:${error.line}: ${error.text}`,
      );
    const index = (own?.line ?? 0) - includes.length - 1;
    if (own && !byLine.has(index)) byLine.set(index, error);
  }
  if (!ok && !byLine.size)
    throw new InputError(`${compiler.name} failed while it tested models: ${stderr.trim().split('\n')[0]}`);
  return byLine;
}

function record(page: ConceptPage, candidate: Candidate, error: CompilerError | undefined): void {
  const { type, symbol, isGuess } = candidate;
  // Any other error means that the question could not be put, which is no answer.
  if (error && (isGuess || !/static.assert(ion)? failed/.test(error.text))) return;
  const guessed = indexOfModel(page, candidate);
  if (guessed >= 0) page.models.splice(guessed, 1);
  const trial: ConceptTrial = { type, satisfied: !error };
  const missed = error && firstMissed(page.requirements, error);
  if (missed)
    trial.missing =
      typeof missed === 'string'
        ? missed
        : [plainText(missed.code), plainText(missed.result)].filter(Boolean).join(' -> ');
  (page.trials ??= []).push(trial);
  if (!error) addModel(page, { type: [symbol ? { text: type, id: symbol.id } : type], evidence: 'compiler' });
}
