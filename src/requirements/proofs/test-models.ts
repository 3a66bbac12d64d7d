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
import { firstMissed } from './first-missed.ts';

/** Each run reads the headers once, and prints a few lines for each pair that fails. */
const PAIRS_IN_A_RUN = 1500;

interface Candidate {
  type: string;
  symbol?: ApiSymbol;
}

/** Asks the compiler which of the public classes, and of the types that the user lists, satisfy each concept. */
export async function testModels(context: ProofContext & { model: Model }): Promise<void> {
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
  const ask = (lines: string[]): Promise<Map<number, CompilerError>> =>
    errorsByLine(context, compiler, includes, lines);

  // Documentation branches declare things that a compiler never sees.
  const unknown = await ask(all.map(({ type }, index) => `using tparam_type_${index} = ${type};`));
  for (const [index, type] of options.concepts.types.entries()) {
    const error = unknown.get(index);
    if (error) throw new InputError(`concepts.types: the compiler does not know '${type}': ${error.text}`);
  }
  const pairs = all
    .filter((_, index) => !unknown.has(index))
    .flatMap((candidate) => concepts.map((page) => ({ page, candidate })));
  const runs = Array.from({ length: Math.ceil(pairs.length / PAIRS_IN_A_RUN) }, (_, run) =>
    pairs.slice(run * PAIRS_IN_A_RUN, (run + 1) * PAIRS_IN_A_RUN),
  );
  const answers = await Promise.all(
    runs.map((run) => ask(run.map(({ page, candidate }) => assertionOf(symbolOf(page), candidate.type)))),
  );
  for (const [number, run] of runs.entries())
    for (const [index, { page, candidate }] of run.entries()) record(page, candidate, answers[number]?.get(index));
}

function needsArguments(symbol: ApiSymbol | undefined): number {
  return symbol?.parts.templateParameters?.filter((parameter) => !parameter.default && !parameter.pack).length ?? 0;
}

function publicClasses(model: Model, { entityById }: Library): Candidate[] {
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
      needsArguments(symbol)
    )
      return [];
    return [{ type: `${displayName ?? qualifiedName}${parts.templateParameters ? '<>' : ''}`, symbol }];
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

function record(page: ConceptPage, { type, symbol }: Candidate, error: CompilerError | undefined): void {
  // Any other error means that the question could not be put, which is no answer.
  if (error && !/static.assert(ion)? failed/.test(error.text)) return;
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
