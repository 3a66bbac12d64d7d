import { assignAddresses } from '../reference/addresses/assign-addresses.ts';
import { attachComments } from '../comments/attach/attach-comments.ts';
import { copyComments } from '../comments/copy.ts';
import { linkComments } from '../comments/link/link-comments.ts';
import { linkExternalNames } from '../comments/link/tag-files.ts';
import { readGuides } from '../guides/read-guides.ts';
import { describeConcepts } from '../requirements/concepts/index.ts';
import { synthesizeConcepts } from '../requirements/concepts/synthesized.ts';
import { findDependencies } from '../graphs/dependencies/find-dependencies.ts';
import { foldArities } from '../reference/fold/arities.ts';
import { foldFunctionObjects } from '../reference/fold/function-objects.ts';
import { adoptFromHiddenBases, listInheritedMembers } from '../reference/fold/inheritance.ts';
import { findMetafunctionResults } from '../reference/fold/metafunctions.ts';
import { findPublicIncludes } from '../reference/fold/public-includes.ts';
import { findOtherNames } from '../reference/fold/using-names.ts';
import { hideInternals } from '../reference/hide/index.ts';
import { inferRequirements } from '../requirements/inference/infer-requirements.ts';
import type { Pass } from '../sema/library.ts';
import { mergeDeclarations } from '../sema/merge/index.ts';
import { writeSignatures } from '../reference/signatures/index.ts';
import { spellSignatures } from '../reference/signatures/text.ts';

/** Every pass, in the order in which they run. */
export const PASSES: Record<string, Pass> = {
  mergeDeclarations,
  readGuides,
  attachComments,
  hideInternals,
  writeSignatures,
  copyComments,
  adoptFromHiddenBases,
  findMetafunctionResults,
  foldFunctionObjects,
  foldArities,
  listInheritedMembers,
  findOtherNames,
  findPublicIncludes,
  spellSignatures,
  linkComments,
  describeConcepts,
  linkExternalNames,
  assignAddresses,
  findDependencies,
  inferRequirements,
  synthesizeConcepts,
};
