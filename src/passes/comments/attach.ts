import type { Pass } from '../library.ts';

export const attachComments: Pass = () => undefined;
