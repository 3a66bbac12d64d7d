import { KEYWORDS } from '../../../cpp/parser/words.ts';
import { bare, inner, type Term } from '../../../sema/types/terms.ts';
import type { MemberStudy, Study } from '../study.ts';
import type { Naming } from './spelling.ts';

/** Calls a value by the function's parameter that has its type, and else after that type. */
export function readerNaming({ entity, parameters, takes }: Study | MemberStudy): Naming {
  const type = ({ index }: Term): string => parameters[index]?.name ?? '…';
  const variablesOf = (parameter: Term): string[] =>
    takes.flatMap((taken, index) => (bare(taken) === parameter && entity.declaration.parameters?.[index]?.name) || []);
  const value = (parameter: Term, which: number): string => {
    const [first = variableNamedAfter(type(parameter)), ...others] = variablesOf(parameter);
    return which ? (others[which - 1] ?? (first === 'other' ? 'other2' : 'other')) : first;
  };
  const whichIs = (name: string, term: Term): number =>
    inner(term) === term ? variablesOf(term).indexOf(name) : whichIs(name, inner(term));
  const ranges: Term[] = [];
  const nickname = (term: Term, which: number): string | undefined => {
    const range = inner(term);
    if (range.kind !== 'parameter' || term.parts.length > 1) return undefined;
    if (/^(\w+::)*c?begin$/.test(term.name)) return `${value(range, 0)}_it${which ? '2' : ''}`;
    if (term.action !== 'iterate') return undefined;
    if (!ranges.includes(range)) ranges.push(range);
    return ranges[0] === range ? 'element' : `${value(range, 0)}_element`;
  };
  return { type, value, whichIs, nickname };
}

function variableNamedAfter(type: string): string {
  const words = type.replace(/^_+/, '').replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, '$1$3_$2$4');
  const name = words.toLowerCase();
  return name === type || KEYWORDS.has(name) ? `a_${name}` : name;
}

/** Calls the owner `$`, and the other parameters by the order in which they appear. */
export function neutralNaming(owner: Term): Naming {
  const seen = [owner.index];
  const type = ({ index }: Term): string => {
    if (!seen.includes(index)) seen.push(index);
    return `$${seen.indexOf(index) || ''}`;
  };
  return { type, value: (parameter) => `${type(parameter)}v` };
}
