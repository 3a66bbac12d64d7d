import type { Code } from '../../model/code.ts';
import { plainText } from '../../model/code.ts';
import type { MetafunctionResult } from '../../model/folding.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { ancestorsOf } from '../../sema/lookup/ancestors.ts';
import type { Has } from '../../sema/annotations.ts';

/** Finds what each definition of a metafunction gives, so that a page can list them as cases. */
export function findMetafunctionResults({ library }: { library: Library } & Has<'adoptedMembers'>): Has<'results'> {
  for (const entity of library.entities) {
    if (entity.hidden || entity.kind !== 'class' || !entity.declaration.template) continue;
    const result = isDataType(entity) ? undefined : resultOf(entity);
    if (result && (result.member !== 'base' || !derivesBehaviour(library, entity))) entity.symbol.result = result;
  }
  return { hasResults: true };
}

/** A class whose objects hold or do something is no metafunction, even with a member `type`. */
function isDataType({ children }: Entity): boolean {
  const isStatic = ({ declaration }: Entity): boolean => declaration.specifiers.includes('static');
  return children.some(
    (child) =>
      (child.kind === 'variable' || child.kind === 'function') &&
      !isStatic(child) &&
      !child.name.startsWith('operator'),
  );
}

function derivesBehaviour(library: Library, entity: Entity): boolean {
  const isCallable = (base: Entity): boolean => !!base.members?.has('operator()') && !base.members.has('value');
  return ancestorsOf(library, entity).some(({ entity: base }) => isDataType(base) || isCallable(base));
}

function resultOf(entity: Entity): MetafunctionResult | undefined {
  const valueOf = (name: string): Code | undefined => {
    const [member] = entity.members?.get(name) ?? [];
    return member && !member.hidden && member.kind !== 'function' ? member.symbol.parts.value : undefined;
  };
  const [type, value] = [valueOf('type'), valueOf('value')];
  if (value && (!type || /\bvalue\b/.test(plainText(type)) || plainText(type) === entity.name))
    return { member: 'value', code: value };
  if (type) return { member: 'type', code: type };
  const [base, ...more] = entity.symbol.parts.bases ?? [];
  const onlyDerives = base && !more.length && !entity.children.some((child) => child.kind === 'function');
  return onlyDerives ? { member: 'base', code: base.type } : undefined;
}
