import type { Archetype, InferenceGap, InferredRequirements } from '../../model/requirements.ts';
import type { Has } from '../../sema/annotations.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { isConstrained } from '../../sema/overloads/signatures.ts';
import { inferredProgram } from '../archetypes/from-reading.ts';
import { programText } from '../archetypes/program.ts';
import { conceptsWithPages } from '../concepts/listed.ts';
import { Analysis, BUILD_LIMITS } from './core/analysis.ts';
import type { Need } from './core/frame.ts';
import { requirementsOf } from './report/rows.ts';
import { isTemplate, studyOf, type Study } from './study.ts';

/** Past this, what was found out is dropped, so that a whole collection of libraries fits in memory. */
const LARGEST_ANALYSIS = 400_000;
/** In tokens. */
const LARGE_LIBRARY = 100_000;
/** No one starts from a longer program. The command still prints it. */
const MOST_NEEDS_ON_A_PAGE = 200;
/** Where track was lost in a large library, a program seldom compiles unmended, so only a short one is offered. */
const MOST_NEEDS_WITH_GAPS = 16;

/** Rows need no constraints, which cost much to read. Only the archetypes of constrained templates do. */
interface Analyses {
  plain: Analysis;
  constrained: Analysis;
}

function startAnalyses(library: Library): Analyses {
  return {
    plain: new Analysis(library, BUILD_LIMITS),
    constrained: new Analysis(library, { ...BUILD_LIMITS, constraints: true }),
  };
}

/** Gives each template what its code needs of its parameters, and the smallest types that provide that. */
export function inferRequirements({
  library,
}: { library: Library } & Has<'arityFamilies' | 'includes'>): Has<'requirements'> {
  let analyses = startAnalyses(library);
  const infer = (entity: Entity): InferredRequirements | undefined => {
    if (!isTemplate(analyses.plain, entity)) return undefined;
    if (analyses.plain.size + analyses.constrained.size > LARGEST_ANALYSIS) analyses = startAnalyses(library);
    try {
      return inferFor(analyses, entity);
    } catch (error) {
      // Code of a form that no one foresaw costs its own list, not the build.
      analyses = startAnalyses(library);
      return { rows: [], gaps: failedFor(entity, error) };
    }
  };
  const withPages = new Set(conceptsWithPages(library));
  const addRequirements = (entity: Entity): void => {
    const requirements = infer(entity);
    if (requirements) entity.symbol.requirements = requirements;
    for (const [index, callee] of entity.callees?.entries() ?? []) {
      const call = entity.symbol.calls?.[index];
      const needed = callee.hidden ? infer(callee) : undefined;
      if (call && needed?.rows.length) call.requirements = needed;
    }
  };
  for (const entity of library.entities) {
    if (entity.hidden) continue;
    if (!entity.symbol.foldedInto && (entity.kind !== 'concept' || withPages.has(entity))) addRequirements(entity);
  }
  return { hasRequirements: true };
}

function inferFor({ plain, constrained }: Analyses, entity: Entity): InferredRequirements | undefined {
  const study = studyOf(entity.kind === 'concept' ? constrained : plain, entity);
  const { rows, gaps } = requirementsOf(study);
  const states = entity.kind !== 'concept' && statesRequirements(study);
  const isSparing = gaps.length > 0 && plain.library.unit.tokens.length > LARGE_LIBRARY;
  const mayOffer = !entity.hidden && entity.declaration.access === 'public' && !(states && isSparing);
  const most = isSparing ? MOST_NEEDS_WITH_GAPS : MOST_NEEDS_ON_A_PAGE;
  const archetype = mayOffer ? archetypeOf(states ? studyOf(constrained, entity) : study, most) : undefined;
  if (archetype) return { rows, gaps, archetype };
  // An alias shows its whole definition, so it adds nothing to say that the definition was not followed.
  return rows.length || (gaps.length && entity.kind !== 'alias') ? { rows, gaps } : undefined;
}

function statesRequirements({ frame, entity, needs }: Study): boolean {
  return isConstrained(frame, entity.declaration) || needs.some(({ term }) => term.action === 'assert');
}

function failedFor({ declaration, symbol: { file, line } }: Entity, error: unknown): InferenceGap[] {
  const reason = `the analysis failed (${error instanceof Error ? error.message : String(error)})`;
  const names = declaration.template?.parameters.flatMap(({ name }) => name ?? []) ?? [];
  return (names.length ? names : ['auto']).map((parameter) => ({ parameter, reason, file, line }));
}

function archetypeOf(study: Study, most: number): Archetype | undefined {
  let own = 0;
  for (const { of, term } of study.parameters) if (of === study.entity) own |= term.mask;
  const counts = ({ term }: Need): boolean =>
    term.action !== 'gap' && term.action !== 'assert' && (term.mask & own) !== 0;
  const terms = new Set([study, ...study.members].flatMap(({ needs }) => needs.filter(counts).map(({ term }) => term)));
  if (!terms.size || terms.size > most) return undefined;
  const text = programText(inferredProgram([study]));
  return text.includes('// needed at') ? { text } : undefined;
}
