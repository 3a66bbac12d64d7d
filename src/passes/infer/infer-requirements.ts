import type { Pass } from '../library.ts';

export const inferRequirements: Pass = () => undefined;
