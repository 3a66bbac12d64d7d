import { patternOf } from '../../../sema/types/specializations.ts';
import { parametersOf } from '../../../sema/types/templates.ts';
import { bare, Holds, isOpen, type Term } from '../../../sema/types/terms.ts';
import type { Frame } from '../core/frame.ts';
import { spellType } from '../report/spelling.ts';

const MOST_FORMS = 6;

/** A template that is defined only by its specializations needs an argument in one of their forms. */
export function requireForm(frame: Frame, type: Term, at: number): void {
  const { entity, outer, parts } = type;
  const specializations = entity?.declaration.members ? [] : (entity?.specializations ?? []);
  if (!entity || !specializations.length || specializations.length > MOST_FORMS) return;
  const patterns = specializations.map((one) => patternOf(frame, one, outer) ?? []);
  parts.forEach((argument, index) => {
    if (!isOpen(argument)) return;
    const forms = patterns.flatMap((pattern) => pattern[index] ?? []);
    if (!forms.length || forms.some((form) => /^(hole|unknown)$/.test(bare(form).kind))) return;
    const naming = { type: () => '…', value: () => '…' };
    const listed = [...new Set(forms.map((form) => spellType(form, naming).replace(/…(, …)+/g, '…')))].join(' or ');
    frame.needOfTypes('models', `of the form ${listed}, or ${entity.name} is specialized for it`, [argument], at);
    const simplest = forms.reduce((one, other) => (other.size < one.size ? other : one));
    frame.stated().needOfTypes('same', '', [argument, filled(frame, simplest)], at);
  });
}

/** An example of a pattern. Two elements stand for a pack, so that an index of 1 is in range. */
function filled(frame: Frame, pattern: Term): Term {
  const { terms } = frame;
  if (!(pattern.flags & Holds.Hole)) return pattern;
  if (pattern.kind === 'hole') return terms.int;
  if (pattern.name === 'std::basic_string') return terms.outside('std::string');
  const declared = pattern.entity ? parametersOf(pattern.entity) : [];
  const parts = pattern.parts.flatMap((part, index) => {
    if (part.kind !== 'hole') return filled(frame, part);
    const example = (declared[index] ?? declared.at(-1))?.kind === 'value' ? terms.phrase('2') : terms.int;
    return part.name ? [example, example] : example;
  });
  if (pattern.entity) return terms.classOf(pattern.entity, parts, pattern.outer);
  if (pattern.kind === 'pointer' && parts[0]) return terms.wrap('pointer', parts[0]);
  return pattern.kind === 'outside' ? terms.outside(pattern.name, parts) : terms.unknown();
}
