import pLimit from 'p-limit';
import { findCompiler, type Compiler } from '../../compiler/find-compiler.ts';
import { isInPrivateFolder } from '../../model/header-names.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { counted } from '../../support/diagnostic-text.ts';
import { grouped } from '../../support/grouped.ts';
import { isProvable, subjectOf } from '../witnesses/subject.ts';
import { Answers, needsWith } from './answers.ts';
import { needKey, needText, whoseNeed } from '../../model/need-text.ts';
import { archetypeOf, confirmArchetypes, getsArchetype, showArchetype } from './proved-archetypes.ts';
import type { Prover } from './prover.ts';
import { writeAnswers, type Answer } from './record.ts';
import type { ProofContext } from './toolchain.ts';
import { MOST_AT_ONCE, withProver } from './with-prover.ts';

/** An interrupted run keeps what it had found by then. */
const MILLISECONDS_BETWEEN_SAVES = 20_000;

export const NO_COMPILER = 'no compiler was found; install g++ or clang++, or name one in CXX';

/** The `operator()` of a function object whose class is hidden. A lambda cannot be named, so it has no proof. */
const isBehindObject = ({ hidden, parent }: Entity): boolean => hidden && parent?.kind === 'class';

/** The public templates and members that have a type parameter. */
export function provableIn(library: Library): Entity[] {
  const isListed = ({ hidden, symbol }: Entity): boolean => !hidden && !symbol.foldedInto;
  const shown = library.entities
    .filter(isListed)
    .flatMap((entity) => [entity, ...(entity.callees?.filter(isBehindObject) ?? [])]);
  const all = [...new Set(shown)].filter((entity) => isProvable(subjectOf(library, entity)));
  // A budget is best spent on the headers that users include.
  return all.sort(
    (one, other) => Number(isInPrivateFolder(one.symbol.file)) - Number(isInPrivateFolder(other.symbol.file)),
  );
}

/** Gives each symbol its recorded answer while that is fresh, and proves the others if proofs are turned on. */
export async function addProofs(
  context: ProofContext,
  { entities = provableIn(context.library), records = true } = {},
): Promise<void> {
  const { options, reporter } = context;
  reporter.stage('prove needs');
  const answers = new Answers(context);
  const found = new Map(entities.map((entity) => [entity, answers.fresh(entity)]));
  const compiler = options.proofs.enabled && entities.length ? await findCompiler(options) : undefined;
  if (compiler) await proveMissing(context, answers, compiler, found, records);
  else if (options.proofs.enabled && entities.length) reporter.note(`nothing was proved: ${NO_COMPILER}`);

  let stale = 0;
  const replaced = new Map<string | undefined, Set<string>>();
  for (const [entity, answer] of found) {
    const { symbol } = entity;
    if (!answer) {
      stale += Number(answers.recorded.has(symbol.id));
      continue;
    }
    const gone = new Set(symbol.needs?.list.map(needKey));
    symbol.needs = needsWith(symbol.needs, answer);
    if (answer.needs && getsArchetype(subjectOf(context.library, entity))) showArchetype(symbol, answer);
    for (const need of symbol.needs.list) gone.delete(needKey(need));
    replaced.set(symbol.id, gone);
    for (const need of answer.unstated ?? []) {
      const message = `${symbol.qualifiedName} needs more of ${whoseNeed(need)} than its constraints say: ${needText(need)}`;
      reporter.report('unstated-requirement', symbol, message);
    }
  }
  // What was read of a class stands in each member's list too, and would now pass for that member's own.
  for (const {
    symbol: { needs, parent },
  } of context.library.entities) {
    const gone = replaced.get(parent);
    if (needs && gone)
      needs.list = needs.list.filter((need) => need.evidence !== 'inferred' || !gone.has(needKey(need)));
  }
  for (const { symbol, callees } of context.library.entities) {
    for (const [index, call] of symbol.calls?.entries() ?? []) {
      const answer = callees?.[index]?.hidden ? found.get(callees[index]) : undefined;
      if (answer) call.needs = needsWith(call.needs, answer);
    }
  }
  if (stale)
    reporter.note(`${counted(stale, 'recorded proof')} left out, since the code has changed; run with --prove`);
}

async function proveMissing(
  context: ProofContext,
  answers: Answers,
  compiler: Compiler,
  found: Map<Entity, Answer | undefined>,
  records: boolean,
): Promise<void> {
  const { library, options, reporter } = context;
  const open = [...found].flatMap(([entity, answer]) => (answers.isFinal(answer, compiler) ? [] : entity));
  // An answer goes when its symbol does. Those of headers that this run did not read stay.
  const read = new Set(library.unit.files.map(({ name }) => name));
  const kept = new Map([...answers.recorded].filter(([id, { file }]) => library.entityById.has(id) || !read.has(file)));
  let isChanged = kept.size < answers.recorded.size;
  let saved = performance.now();
  const save = (): void => {
    if (isChanged && records) writeAnswers(options.proofs.results, kept);
    [isChanged, saved] = [false, performance.now()];
  };
  const passing = new Map<string, number>();
  let done = 0;
  const inTurn = pLimit(MOST_AT_ONCE);
  const { budgetSeconds } = options.proofs;
  const proveOne = async (entity: Entity, prover: Prover) => {
    const { answer, lasts, proof } = await answers.find(entity, prover, compiler);
    const archetype = records && proof && getsArchetype(proof.subject) && (await archetypeOf(prover, proof));
    // Another compiler's proof is better than none.
    if (lasts || !found.get(entity)?.needs) found.set(entity, answer);
    if (lasts) isChanged = !!kept.set(entity.symbol.id, answer);
    else passing.set(answer.whyUnproved!, (passing.get(answer.whyUnproved!) ?? 0) + 1);
    reporter.progress(++done, open.length);
    if (performance.now() - saved > MILLISECONDS_BETWEEN_SAVES) save();
    return archetype ? { ...archetype, answer } : [];
  };
  const headerByHeader = pLimit(1);
  const proveHeader = async (entities: Entity[], prover: Prover): Promise<void> => {
    const archetypes = (await inTurn.map(entities, (entity) => proveOne(entity, prover))).flat();
    await headerByHeader(confirmArchetypes, archetypes);
    isChanged ||= archetypes.length > 0;
  };
  const headers = [...grouped(open, ({ symbol }) => symbol.file).values()];
  const proveAll = (prover: Prover) => Promise.all(headers.map((entities) => proveHeader(entities, prover)));
  await withProver(context, compiler, open, proveAll, { budgetSeconds, allowsOtherFlags: true });
  save();
  for (const [reason, count] of passing) reporter.note(`${counted(count, 'symbol')} not proved: ${reason}`);
  const proved = [...found.values()].filter((answer) => answer?.needs).length;
  const all = counted(found.size, 'template or member', 'templates and members');
  reporter.note(`proofs: ${proved} of ${all} verified by ${compiler.name} (${found.size - open.length} up to date)`);
}
