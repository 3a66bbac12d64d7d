import type { Pass } from '../library.ts';

export const assignAddresses: Pass = () => undefined;
