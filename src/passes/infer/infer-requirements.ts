import { draftOf } from '../../archetypes/draft.ts';
import { programOf } from '../../archetypes/program.ts';
import type { Archetype, InferenceGap, InferredRequirements } from '../../model/requirements.ts';
import type { Entity, Pass } from '../library.ts';
import { Analysis, BUILD_LIMITS } from './core/analysis.ts';
import type { Need } from './core/frame.ts';
import { requirementsOf } from './report/rows.ts';
import { isTemplate, studyOf, type Study } from './study.ts';

/** Past this, what was found out is dropped, so that a whole collection of libraries fits in memory. */
const LARGEST_ANALYSIS = 400_000;
/** No one starts from a longer program. The command still prints it. */
const MOST_NEEDS_ON_A_PAGE = 200;

/** Gives each template what its code needs of its parameters, and the smallest types that provide that. */
export const inferRequirements: Pass = (library) => {
  let analysis = new Analysis(library, BUILD_LIMITS);
  for (const entity of library.entities) {
    if (entity.hidden || entity.symbol.foldedInto || !isTemplate(analysis, entity)) continue;
    if (analysis.size > LARGEST_ANALYSIS) analysis = new Analysis(library, BUILD_LIMITS);
    try {
      const requirements = inferFor(analysis, entity);
      if (requirements) entity.symbol.requirements = requirements;
    } catch (error) {
      // Code of a form that no one foresaw costs its own list, not the build.
      entity.symbol.requirements = { rows: [], gaps: failedFor(entity, error) };
      analysis = new Analysis(library, BUILD_LIMITS);
    }
  }
};

function inferFor(analysis: Analysis, entity: Entity): InferredRequirements | undefined {
  const study = studyOf(analysis, entity);
  const { rows, gaps } = requirementsOf(study);
  const archetype = archetypeOf(study);
  if (archetype) return { rows, gaps, archetype };
  // An alias shows its whole definition, so it adds nothing to say that the definition was not followed.
  return rows.length || (gaps.length && entity.kind !== 'alias') ? { rows, gaps } : undefined;
}

function failedFor({ declaration, symbol: { file, line } }: Entity, error: unknown): InferenceGap[] {
  const reason = `the analysis failed (${error instanceof Error ? error.message : String(error)})`;
  const names = declaration.template?.parameters.flatMap(({ name }) => name ?? []) ?? [];
  return (names.length ? names : ['auto']).map((parameter) => ({ parameter, reason, file, line }));
}

function archetypeOf(study: Study): Archetype | undefined {
  let own = 0;
  for (const { of, term } of study.parameters) if (of === study.entity) own |= term.mask;
  const counts = ({ term }: Need): boolean =>
    term.action !== 'gap' && term.action !== 'assert' && (term.mask & own) !== 0;
  const terms = new Set([study, ...study.members].flatMap(({ needs }) => needs.filter(counts).map(({ term }) => term)));
  if (!terms.size || terms.size > MOST_NEEDS_ON_A_PAGE || study.entity.declaration.access !== 'public')
    return undefined;
  const text = programOf(draftOf([study]));
  return text.includes('// needed at') ? { text } : undefined;
}
