import type { Declaration } from '../../cpp/syntax.ts';
import type { Entity, Library } from '../library.ts';

/**
 * Names the module of what a module unit exports, and marks the rest of the unit as internal. A header that the unit
 * includes can still be included by itself, so it is left as it is.
 */
export function applyModules({ unit, entities }: Library, modules: Declaration[]): void {
  if (!modules.length) return;
  const moduleByFile = new Map(modules.map((module) => [unit.tokens.file[module.at], module]));
  const moduleOf = ({ macro, declaration }: Entity) =>
    moduleByFile.get(macro?.file ?? unit.tokens.file[declaration.at]);
  const isExported = (entity: Entity): boolean => {
    const owner =
      entity.friendOf ?? entity.primary ?? (entity.parent?.kind === 'namespace' ? undefined : entity.parent);
    if (owner) return isExported(owner);
    // A specialization of another library's template takes effect wherever the module is imported.
    if (entity.declaration.templateArguments) return true;
    return entity.declarations.some(({ exported, at }) => exported || !moduleByFile.has(unit.tokens.file[at]));
  };
  for (const entity of entities) {
    const module = entity.kind === 'namespace' ? undefined : moduleOf(entity);
    if (!module) continue;
    if (!entity.macro && isExported(entity)) entity.symbol.module = module.name;
    else if (entity.parent?.kind === 'namespace') entity.markedInternal = 'unexported';
  }
}
