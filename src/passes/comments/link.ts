import type { Pass } from '../library.ts';

export const linkComments: Pass = () => undefined;
