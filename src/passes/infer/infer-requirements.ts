import { draftOf } from '../../archetypes/draft.ts';
import { programOf } from '../../archetypes/program.ts';
import type { Archetype } from '../../model/requirements.ts';
import type { Pass } from '../library.ts';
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
    const study = studyOf(analysis, entity);
    const { rows, gaps } = requirementsOf(study);
    const archetype = archetypeOf(study);
    // An alias shows its whole definition, so it says nothing to add that the definition was not followed.
    if (!rows.length && !archetype && (!gaps.length || entity.kind === 'alias')) continue;
    entity.symbol.requirements = archetype ? { rows, gaps, archetype } : { rows, gaps };
  }
};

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
