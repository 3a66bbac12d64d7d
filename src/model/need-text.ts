import type { Need } from './needs.ts';

export function needText({ name, call }: Need): string {
  return call ? `callable as ${call.result ?? 'void'}(${call.arguments.join(', ')})` : name;
}

export const whoseNeed = ({ parameter, of }: Need): string => (of ? `elements of ${parameter}` : parameter);

/** Equal for one need, whatever its evidence. */
export const needKey = ({ parameter, of, name }: Need): string => `${parameter} ${of} ${name}`;
