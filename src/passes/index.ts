import { assignAddresses } from './addresses/assign-addresses.ts';
import { attachComments } from './comments/attach/attach-comments.ts';
import { copyComments } from './comments/copy.ts';
import { linkComments } from './comments/link/link-comments.ts';
import { linkExternalNames } from './comments/link/tag-files.ts';
import { readGuides } from './comments/guides/read-guides.ts';
import { describeConcepts } from './concepts/index.ts';
import { synthesizeConcepts } from './concepts/synthesized.ts';
import { findDependencies } from './dependencies/find-dependencies.ts';
import { foldArities } from './fold/arities.ts';
import { foldFunctionObjects } from './fold/function-objects.ts';
import { adoptFromHiddenBases, listInheritedMembers } from './fold/inheritance.ts';
import { findMetafunctionResults } from './fold/metafunctions.ts';
import { findPublicIncludes } from './fold/public-includes.ts';
import { findOtherNames } from './fold/using-names.ts';
import { hideInternals } from './hide/index.ts';
import { inferRequirements } from './infer/infer-requirements.ts';
import type { Pass, SteppedPass } from './library.ts';
import { mergeDeclarations } from './merge/index.ts';
import { writeSignatures } from './signatures/index.ts';
import { spellSignatures } from './signatures/text.ts';

/** Every pass, in the order in which they run. */
export const PASSES: Record<string, Pass | SteppedPass> = {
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
