import type { InferredRequirement } from '../model/requirements.ts';
import { grouped } from '../support/grouped.ts';
import { breaks, harmless, quoted, type Rule, type Side } from './comparison.ts';
import { constraintOf, constraintText, implies } from './constraints.ts';
import { areReadAlike, isSurelyNew } from './other-analysis.ts';
import { isLeftToProofs } from './proved-needs.ts';

/** Both sides are read with the new concepts, so a changed concept is reported once, and not at each use. */
export const constraints: Rule = function* (old, now) {
  const [before, after] = [constraintOf(old.view, old.symbol), constraintOf(now.view, now.symbol)];
  const [from, to] = [constraintText(old.symbol), constraintText(now.symbol)];
  const isNoStricter = implies(before, after, now.view);
  const isNoLooser = implies(after, before, now.view);
  if (isNoStricter && isNoLooser) return;
  const noun = now.symbol.kind === 'concept' ? 'definition' : 'constraint';
  if (!to) yield harmless(`the constraint ${quoted(from)} was dropped`);
  else if (!from) yield breaks(`it is now constrained by ${quoted(to)}`);
  else {
    const verb = isNoStricter ? 'was loosened' : isNoLooser ? 'was tightened' : 'changed';
    yield { text: `the ${noun} ${verb} from ${quoted(from)} to ${quoted(to)}`, breaking: !isNoStricter };
  }
};

export const inferredRequirements: Rule = function* (old, now) {
  if (old.symbol.notInferred || now.symbol.notInferred) return;
  // What was no template took only types that its body could use.
  if (!old.parts.templateParameters && now.parts.templateParameters) return;
  const [before, after] = [needsOf(old), needsOf(now)];
  const isComparable = areReadAlike(old.view.model, now.view.model);
  for (const [key, all] of after) {
    const rows = all.filter((row) => (isComparable || isSurelyNew(row, old)) && !isLeftToProofs(old, now, row));
    const added = rows.find((row) => !before.get(key)?.some((earlier) => covers(old, earlier, now, row)));
    if (!added) continue;
    // Only a new member needs it, and old code calls no new member.
    const breaking = added.onlyFor?.some((name) => hasMember(old, name)) ?? true;
    yield { text: `${quoted(added.parameter)} must now provide ${needText(added)}`, breaking };
  }
  for (const [key, [row]] of before) {
    if (row && isComparable && !after.has(key) && !isLeftToProofs(now, old, row))
      yield harmless(`${quoted(row.parameter)} need no longer provide ${quoted(row.expression)}`);
  }
};

function hasMember({ view, symbol }: Side, name: string): boolean {
  return view.membersOf(symbol).some((member) => member.name === name);
}

function needsOf(side: Side): Map<string, InferredRequirement[]> {
  return grouped(side.symbol.requirements?.rows ?? [], ({ parameter, key }) => `${side.key([parameter])} ${key}`);
}

/** Whether a type that met the earlier need meets the later one. */
function covers(old: Side, earlier: InferredRequirement, now: Side, later: InferredRequirement): boolean {
  const same = (field: 'result' | 'condition') => old.key([earlier[field] ?? '']) === now.key([later[field] ?? '']);
  return (
    (!later.result || same('result')) &&
    (!later.onConst || earlier.onConst === true) &&
    (!earlier.condition || same('condition')) &&
    (!earlier.onlyFor ||
      (later.onlyFor?.every((name) => earlier.onlyFor?.includes(name) || !hasMember(old, name)) ?? false))
  );
}

function needText({ expression, result, onConst, condition, onlyFor }: InferredRequirement): string {
  const details = [result, onConst && 'on a const object', condition && `when ${quoted(condition)}`];
  if (onlyFor) details.push(`for ${onlyFor.map((name) => quoted(name)).join(', ')}`);
  const said = details.filter(Boolean).join(', ');
  return `${quoted(expression)}${said && ` (${said})`}, as inferred from the body`;
}
