import { assignAddresses } from './addresses/assign-addresses.ts';
import { attachComments } from './comments/attach.ts';
import { copyComments } from './comments/copy.ts';
import { linkComments } from './comments/link.ts';
import { readGuides } from './comments/read-guides.ts';
import { findDependencies } from './dependencies/find-dependencies.ts';
import { hideInternals } from './hide/index.ts';
import { inferRequirements } from './infer/infer-requirements.ts';
import type { Pass } from './library.ts';
import { mergeDeclarations } from './merge/index.ts';
import { writeSignatures } from './signatures/index.ts';
import { spellSignatures } from './signatures/text.ts';

/** Every pass, in the order in which they run. */
export const PASSES: Record<string, Pass> = {
  mergeDeclarations,
  readGuides,
  attachComments,
  hideInternals,
  writeSignatures,
  copyComments,
  spellSignatures,
  linkComments,
  inferRequirements,
  findDependencies,
  assignAddresses,
};
