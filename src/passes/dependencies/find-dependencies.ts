import type { Pass } from '../library.ts';

export const findDependencies: Pass = () => undefined;
