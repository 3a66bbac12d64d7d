// What standardese's commands say about more than their own comment.
import type { Code } from '../../model/code.ts';
import type { Comment, Prose } from '../../model/comment.ts';
import { walkProse } from '../../model/prose.ts';
import type { Has } from '../../sema/annotations.ts';
import type { Entity } from '../../sema/library.ts';
import { plainBrief } from '../brief.ts';
import { isPending, type StandardeseFacts } from '../types.ts';

/** In the order of the declarations. */
export type StandardeseMarks = ReadonlyMap<Entity, StandardeseFacts>;

const scopeOf = (entity: Entity): Entity | undefined => entity.friendOf ?? entity.parent;

/** The members of a `\group` share the first comment, and are in its module. */
export function shareGroupComments(marks: StandardeseMarks): void {
  const leaders = new Map<string, Entity>();
  for (const [entity, { memberGroup }] of marks) {
    if (!memberGroup) continue;
    const { symbol } = entity;
    const key = `${scopeOf(entity)?.symbol.id} ${symbol.file} ${memberGroup.name}`;
    const leader = leaders.get(key)?.symbol;
    if (!leader?.comment) leaders.set(key, entity);
    if (memberGroup.heading && scopeOf(entity)?.kind === 'class') symbol.section ??= memberGroup.heading;
    if (!leader) continue;
    if (leader.section) symbol.section ??= leader.section;
    if (leader.groups) symbol.groups ??= leader.groups;
    if (symbol.comment || !leader.comment) continue;
    symbol.comment = withoutParameters(leader.comment);
    symbol.brief = plainBrief(symbol.comment);
  }
}

/** Another overload has other parameters. */
function withoutParameters(comment: Comment): Comment {
  const { parameters, templateParameters, ...rest } = comment;
  return (parameters ?? templateParameters) ? rest : comment;
}

/** An `\output_section` lasts until the next one of its class. */
export function applyOutputSections(marks: StandardeseMarks): void {
  const classes = new Set(
    [...marks].flatMap(([{ parent }, facts]) => (facts.outputSection && parent?.kind === 'class' ? [parent] : [])),
  );
  for (const { children } of classes) {
    let title: string | undefined;
    for (const member of children) {
      title = marks.get(member)?.outputSection ?? title;
      if (title) member.symbol.section ??= title;
    }
  }
}

/** Spells each link to a `\unique_name`, or to a member of one, with the name that C++ knows. */
export function resolveUniqueNames(marks: StandardeseMarks, allProse: () => Prose[][]): void {
  const names = new Map<string, string>();
  for (const [{ symbol, parent }, { uniqueName }] of marks) {
    if (!uniqueName) continue;
    const own = uniqueName.replace(/^[*?]/, '');
    names.set(own, symbol.qualifiedName);
    if (parent?.parent) names.set(`${parent.symbol.qualifiedName}::${own}`, symbol.qualifiedName);
  }
  if (names.size === 0) return;
  const respell = (node: Prose) => {
    if (!isPending(node) || node.form !== 'ref') return;
    const rest = /^\w+(::.*)/.exec(node.reference)?.[1];
    const scope = rest && names.get(node.reference.slice(0, -rest.length));
    const qualified = scope ? scope + rest : node.reference;
    node.reference = names.get(qualified) ?? qualified;
  };
  for (const prose of allProse()) walkProse(prose, respell);
}

/** `\exclude return`, `\exclude target` and `\synopsis_return`. */
export function applySynopses({ standardeseMarks }: { standardeseMarks: StandardeseMarks } & Has<'signatures'>): void {
  for (const [{ symbol, kind }, { hidesResult, returnType }] of standardeseMarks) {
    if (!hidesResult && !returnType) continue;
    const shown: Code = returnType ? [returnType] : [{ text: 'unspecified', role: 'unspecified' }];
    const { trailingReturn, ...parts } = symbol.parts;
    if (kind === 'function' && (parts.type ?? trailingReturn)) symbol.parts = { ...parts, type: shown };
    else if (kind === 'alias' && parts.value && hidesResult) symbol.parts = { ...parts, value: shown };
  }
}
