// What to try for a parameter that is a template or a constant.
import { entitiesNamedBy } from '../../sema/lookup/index.ts';
import { standard, written, type Shape } from './choice.ts';
import { takesSize, wordsOf, type Parameter, type Subject } from './subject.ts';
import type { Setting } from './witness.ts';

/** A made-up template tells most, where reading has found what its instances need. */
export function templatesFor({ subject, read }: Setting, parameter: Parameter): Shape[] {
  const isKnown = read.some(({ origin, members }) => origin?.parameter === parameter.label && members.length);
  const standards = standardTemplatesFor(subject, parameter);
  return isKnown ? [{ kind: 'read' }, ...standards] : [...standards, { kind: 'read' }];
}

function standardTemplatesFor({ library }: Subject, { label, syntax }: Parameter): Shape[] {
  if (takesSize(library, syntax)) return [standard('std::array', 'array')];
  if (/Alloc/.test(label)) return [standard('std::allocator', 'memory')];
  const container = /Comp|Less|Order/.test(label)
    ? standard('std::less', 'functional')
    : standard('std::vector', 'vector');
  const metafunctions = [standard('std::is_class', 'type_traits'), standard('std::is_same', 'type_traits')];
  return /^(P|F|Fn|Op|Traits?)$|Pred|Func/.test(label) ? [...metafunctions, container] : [container, ...metafunctions];
}

export function constantsFor({ library }: Subject, { syntax, of, label }: Parameter): Shape[] {
  const words = wordsOf(library, syntax?.type);
  if (words.includes('bool')) return written('true', 'false');
  const [type] = syntax ? entitiesNamedBy(library, of, syntax.type) : [];
  if (type?.kind === 'enum' && type.parent?.kind === 'namespace')
    return written(...type.children.slice(0, 3).map(({ name }) => `::${type.symbol.qualifiedName}::${name}`));
  if (type?.kind === 'class') return written('"a"', '2');
  if (words.includes('*') || syntax?.suffix) return written('nullptr');
  if (/bits|width/i.test(label)) return written('32', '8', '2', '64');
  return /^(I|Idx|Index)$/i.test(label) ? written('0', '1', '2') : written('2', '0', '1', '64', '3', '4');
}
