import { isConversion } from '../../model/symbol-names.ts';
import { templateOf, type Entity } from '../library.ts';
import { ancestryOf } from '../types/classes.ts';
import type { Context } from '../types/context.ts';
import { Fit, loosened } from '../types/matching.ts';
import { openClass } from '../types/specializations.ts';
import { bare, Holds, isArithmetic, isClass, isOpaque, isPointer, isSame, type Term } from '../types/terms.ts';
import type { Match } from './resolve.ts';
import { patternsOf } from './signatures.ts';

/** How an argument gets to a parameter of another type, in which nothing is deduced. */
export function conversionOf(context: Context, to: Term, from: Term): { fit: Fit; match: Match } {
  if (isArithmetic(to) && isArithmetic(from)) return { fit: Fit.Yes, match: 'converted' };
  if (isOpaque(from) || isOpaque(to))
    return { fit: from.kind === 'parameter' ? Fit.Unlikely : Fit.Maybe, match: 'open' };
  const [target, source] = loosened(to, from).map(bare) as [Term, Term];
  const isVague = (from.flags | to.flags) & Holds.Vague;
  const base = target.entity && baseNamed(context, source, target);
  if (base)
    return {
      fit: isSame(base, target) ? Fit.Yes : isVague || mayBeBase(context, source, target) ? Fit.Maybe : Fit.Unlikely,
      match: 'named',
    };
  if (target.entity && hasUnknownBase(context, source)) return { fit: Fit.Maybe, match: 'open' };
  if (isClass(to) || isClass(from)) {
    const fit = isVague && isClass(to) ? Fit.Maybe : Fit.Unlikely;
    return { fit: hasUserConversion(context, to, from) ? fit : Fit.No, match: 'converted' };
  }
  const isForeign = (type: Term): boolean =>
    isOpaque(type) || (!type.entity && !isPointer(type) && !isArithmetic(type));
  if (isForeign(target) || isForeign(source)) return { fit: Fit.Maybe, match: 'open' };
  // The integer may be a null pointer constant.
  const isPossible =
    isPointer(to) === isPointer(from)
      ? !target.entity && (!isPointer(to) || !source.entity)
      : to === context.terms.bool || from === context.terms.int;
  return { fit: isPossible ? Fit.Maybe : Fit.No, match: 'converted' };
}

/** `rank<1>` derives from `rank<1 - 1>`, which may well be `rank<0>`. */
const mayBeBase = (context: Context, type: Term, wanted: Term): boolean =>
  ancestryOf(context, type).some(({ entity, flags }) => entity === wanted.entity && flags & Holds.Vague);

/** The class or the base of it that comes from the same template as `wanted`. */
export function baseNamed(context: Context, type: Term, wanted: Term): Term | undefined {
  if (!type.entity || !wanted.entity) return undefined;
  const template = templateOf(wanted.entity);
  const isWanted = ({ entity }: Term): boolean => !!entity && templateOf(entity) === template;
  return isWanted(type) ? type : ancestryOf(context, type).find(isWanted);
}

export function hasUnknownBase(context: Context, type: Term): boolean {
  const mayDerive = ({ declaration }: Entity): boolean => declaration.bases !== undefined;
  const isUnknown = (one: Term): boolean =>
    one.entity
      ? !openClass(context, one) &&
        !!one.entity.specializations &&
        (mayDerive(one.entity) || one.entity.specializations.some(mayDerive))
      : isOpaque(one);
  return isClass(type) && ancestryOf(context, type).some(isUnknown);
}

/** Whether a constructor or a conversion function might serve. Their own parameters are not looked at. */
function hasUserConversion(context: Context, to: Term, from: Term): boolean {
  const isImplicit = ({ declaration }: Entity): boolean => !declaration.specifiers.includes('explicit');
  if (isClass(to)) {
    const target = openClass(context, to)?.entity;
    const converts = (constructor: Entity): boolean => {
      const first = isImplicit(constructor) ? patternsOf(context, constructor, to)?.types[0] : undefined;
      return first !== undefined && !isSame(bare(first), to);
    };
    if (!target || target.statements || target.members?.get(target.name)?.some(converts)) return true;
  }
  if (!isClass(from)) return false;
  if (to.kind === 'outside' && !isArithmetic(to)) return true;
  const converts = (member: Entity): boolean => isConversion(member) && isImplicit(member);
  return ancestryOf(context, from).some((type) => openClass(context, type)?.entity.children.some(converts) ?? true);
}
