import { draftOf } from '../../archetypes/draft.ts';
import { programOf } from '../../archetypes/program.ts';
import type { Pass } from '../library.ts';
import { Analysis, BUILD_LIMITS } from './core/analysis.ts';
import { requirementsOf } from './report/rows.ts';
import { isTemplate, studyOf } from './study.ts';

/** Past this, what was found out is dropped, so that a whole collection of libraries fits in memory. */
const LARGEST_ANALYSIS = 400_000;

/** Gives each template what its code needs of its parameters, and the smallest types that provide that. */
export const inferRequirements: Pass = (library) => {
  let analysis = new Analysis(library, BUILD_LIMITS);
  for (const entity of library.entities) {
    if (entity.hidden || !isTemplate(analysis, entity)) continue;
    if (analysis.size > LARGEST_ANALYSIS) analysis = new Analysis(library, BUILD_LIMITS);
    const study = studyOf(analysis, entity);
    const requirements = requirementsOf(study);
    const draft = draftOf([study]);
    if (draft.sections.some(({ types }) => types.some(({ members }) => members.length)))
      requirements.archetype = { text: programOf(draft) };
    if (requirements.rows.length || requirements.gaps.length || requirements.archetype)
      entity.symbol.requirements = requirements;
  }
};
