import type { Declaration } from '../../cpp/syntax.ts';
import type { Entity } from '../library.ts';

/** `using base::base;` */
export const namesConstructors = ({ name, qualifier }: Declaration): boolean => name === qualifier?.at(-1)?.name;

export const inheritsConstructors = ({ statements }: Entity): boolean => statements?.some(namesConstructors) ?? false;
