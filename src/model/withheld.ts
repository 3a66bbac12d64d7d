import { tagOf } from './address-spelling.ts';

/** What `Model.withheld` has for an id. A published model thereby names nothing that its author excluded. */
export const digestOfId = (id: string): string => tagOf(id, 7);
