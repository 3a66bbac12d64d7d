import type { Options } from '../../config/options.ts';
import type { Need } from '../../model/needs.ts';
import type { Archetype, InferenceGap, InferredRequirements } from '../../model/requirements.ts';
import type { Has } from '../../sema/annotations.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { isConstrained } from '../../sema/overloads/signatures.ts';
import { nameMatcher } from '../../support/name-matcher.ts';
import { draftProgram } from '../archetypes/draft.ts';
import { programText } from '../archetypes/program.ts';
import { conceptsWithPages } from '../concepts/listed.ts';
import { Analysis } from './core/analysis.ts';
import type { Need as Operation } from './core/frame.ts';
import { findingsOf } from './report/claims.ts';
import { needsRead, withStated } from './report/record-needs.ts';
import { requirementsOf } from './report/rows.ts';
import { isTemplate, studyOf, type Study } from './study.ts';

/** Past this, what was found out is dropped, so that a whole collection of libraries fits in memory. */
const LARGEST_ANALYSIS = 400_000;
/** In tokens. */
const LARGE_LIBRARY = 100_000;
/** No one starts from a longer program. The command still prints it. */
const MOST_NEEDS_ON_A_PAGE = 200;

type Takes = { library: Library; options: Pick<Options, 'concepts'> } & Has<'arityFamilies' | 'includes'>;

/** Rows need no constraints, which cost much to read. Only the archetypes of constrained templates do. */
interface Analyses {
  plain: Analysis;
  constrained: Analysis;
}

function startAnalyses(library: Library): Analyses {
  return {
    plain: new Analysis(library),
    constrained: new Analysis(library, { readsConstraints: true }),
  };
}

/** Gives each template what its code needs of its parameters, and the smallest types that provide that. */
export function inferRequirements(
  { library, options }: Takes,
  only: readonly Entity[] = library.entities,
): Has<'requirements'> {
  let analyses = startAnalyses(library);
  const isExcluded = nameMatcher(options.concepts.excludeInferred);
  const isRead = ({ symbol, parent }: Entity): boolean =>
    !isExcluded(symbol.qualifiedName) && (parent ? isRead(parent) : options.concepts.infer);
  const read = new Map<Entity, Need[]>();
  const infer = (entity: Entity): InferredRequirements | undefined => {
    if (!isTemplate(analyses.plain, entity)) return undefined;
    if (analyses.plain.size + analyses.constrained.size > LARGEST_ANALYSIS) analyses = startAnalyses(library);
    try {
      return inferFor(analyses, entity, isRead, read);
    } catch (error) {
      // Code of a form that no one foresaw costs its own list, not the build.
      analyses = startAnalyses(library);
      return { rows: [], gaps: failedFor(entity, error) };
    }
  };
  const withPages = new Set(conceptsWithPages(library));
  const shown = only.filter(
    (entity) => !entity.hidden && !entity.symbol.foldedInto && (entity.kind !== 'concept' || withPages.has(entity)),
  );
  for (const entity of shown) {
    const { symbol, callees = [] } = entity;
    if (isRead(entity)) {
      const requirements = infer(entity);
      if (requirements) symbol.requirements = requirements;
    } else if (isTemplate(analyses.plain, entity)) symbol.notInferred = true;
    for (const [index, callee] of callees.entries()) {
      const call = symbol.calls?.[index];
      if (!call || !callee.hidden) continue;
      const requirements = isRead(entity) ? infer(callee) : undefined;
      const needs = withStated(call.signature, read.get(callee));
      if (requirements?.rows.length) call.requirements = requirements;
      if (needs) call.needs = needs;
    }
  }
  for (const entity of shown) {
    const needs = entity.kind === 'concept' ? undefined : withStated(entity.symbol.parts, read.get(entity));
    if (needs) entity.symbol.needs = needs;
  }
  return { hasRequirements: true };
}

/** Adds to `read` the named needs of the template and of its members. */
function inferFor(
  { plain, constrained }: Analyses,
  entity: Entity,
  isRead: (member: Entity) => boolean,
  read: Map<Entity, Need[]>,
): InferredRequirements | undefined {
  const isShown = (member: Entity, borrowed: boolean): boolean =>
    member.declaration.access !== 'private' && (borrowed || !member.hidden) && isRead(member);
  const study = studyOf(entity.kind === 'concept' ? constrained : plain, entity, isShown);
  const findings = findingsOf(study);
  const { rows, gaps } = requirementsOf(study, findings);
  const { own, members } = needsRead(study, findings);
  // A member template has the needs of its class too, which the study of that class has found.
  if (!read.has(entity)) read.set(entity, own);
  for (const [member, list] of members) read.set(member, list);
  const archetype = mayOfferArchetype(study, gaps) && archetypeOf(wholeStudy({ plain, constrained }, study));
  if (archetype) return { rows, gaps, archetype };
  // An alias shows its whole definition, so it adds nothing to say that the definition was not followed.
  return rows.length || (gaps.length && entity.kind !== 'alias') ? { rows, gaps } : undefined;
}

/** In a large library, a program that no compiler has mended often fails, but for the simplest templates. */
function mayOfferArchetype(study: Study, gaps: InferenceGap[]): boolean {
  const { hidden, declaration, parent } = study.entity;
  if (hidden || declaration.access !== 'public') return false;
  if (study.frame.unit.tokens.length <= LARGE_LIBRARY) return true;
  return !gaps.length && parent?.kind !== 'class' && !statesRequirements(study);
}

/** An archetype must also meet the constraints, and serve the members that no page shows. */
function wholeStudy({ plain, constrained }: Analyses, study: Study): Study {
  if (statesRequirements(study)) return studyOf(constrained, study.entity);
  return study.entity.kind === 'class' ? studyOf(plain, study.entity) : study;
}

function statesRequirements({ frame, entity, needs }: Study): boolean {
  if (entity.kind === 'concept') return false;
  return isConstrained(frame, entity.declaration) || needs.some(({ term }) => term.action === 'assert');
}

function failedFor({ declaration, symbol: { file, line } }: Entity, error: unknown): InferenceGap[] {
  const reason = `the analysis failed (${error instanceof Error ? error.message : String(error)})`;
  const names = declaration.template?.parameters.flatMap(({ name }) => name ?? []) ?? [];
  return (names.length ? names : ['auto']).map((parameter) => ({ parameter, reason, file, line }));
}

function archetypeOf(study: Study): Archetype | undefined {
  let own = 0;
  for (const { of, term } of study.parameters) if (of === study.entity) own |= term.mask;
  const counts = ({ term }: Operation): boolean =>
    term.action !== 'gap' && term.action !== 'assert' && (term.mask & own) !== 0;
  const terms = new Set([study, ...study.members].flatMap(({ needs }) => needs.filter(counts).map(({ term }) => term)));
  if (!terms.size || terms.size > MOST_NEEDS_ON_A_PAGE) return undefined;
  const text = programText(draftProgram([study]));
  return text.includes('// needed at') ? { text } : undefined;
}
