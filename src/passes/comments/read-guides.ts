import type { Pass } from '../library.ts';

export const readGuides: Pass = () => undefined;
