import type { Pass } from '../library.ts';

export const copyComments: Pass = () => undefined;
