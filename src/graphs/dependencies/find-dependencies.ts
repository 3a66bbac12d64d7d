import { placeOf } from '../../cpp/places.ts';
import type { Dependency, SymbolDependencies } from '../../model/dependencies.ts';
import type { Has } from '../../sema/annotations.ts';
import { templateOf, type Entity, type Library } from '../../sema/library.ts';
import { inheritanceOf } from './inheritance.ts';
import { forwardSteps, passThrough, type Passage, type Reached } from './pass-through.ts';
import type { Reference } from './reference.ts';
import { References, standsAlone } from './references.ts';

/** The nearest helpers say what a symbol is made of. Beyond them lies most of the library, at a cost for each symbol. */
const PASSAGE: Passage = { isHidden: (entity) => entity.hidden, mostHelpers: 16 };

/** Gives each listed symbol its bases, what it calls and what it is built from. */
export function findDependencies({ library }: { library: Library } & Has<'results' | 'callSignatures'>): void {
  const references = new References(library);
  for (const entity of library.entities) {
    if (entity.hidden) continue;
    const dependencies = dependenciesOf(references, entity);
    if (dependencies.bases ?? dependencies.calls ?? dependencies.uses) entity.symbol.dependencies = dependencies;
  }
}

function dependenciesOf(references: References, entity: Entity): SymbolDependencies {
  const { library } = references;
  const dependencies: SymbolDependencies = {};
  const bases = entity.declaration.bases ? inheritanceOf(library, entity) : [];
  if (bases.length) dependencies.bases = bases;
  const calls = references.calls(entity).length ? passThrough(forwardSteps(references, 'calls'), entity, PASSAGE) : [];
  if (calls.length) dependencies.calls = calls.map((call) => dependencyOf(library, call));
  const mentioned = standsAlone(entity) ? passThrough(forwardSteps(references, 'uses'), entity, PASSAGE) : [];
  const uses = mentioned.filter(({ target }) => standsAlone(target));
  const helper = uses.some(({ target }) => target === templateOf(entity))
    ? undefined
    : recursiveHelperOf(references, entity);
  if (helper) uses.push({ ...helper, target: templateOf(entity), via: helper.target });
  if (uses.length) dependencies.uses = uses.map((use) => dependencyOf(library, use));
  return dependencies;
}

/** A metafunction is recursive too when it hands its work to a hidden template that is. */
function recursiveHelperOf(references: References, entity: Entity): Reference | undefined {
  const isMetafunction =
    entity.declaration.template && (entity.kind === 'alias' || entity.kind === 'variable' || entity.symbol.result);
  if (!isMetafunction) return undefined;
  const { formsOf } = forwardSteps(references, 'uses');
  return references.uses(entity).find((use) => {
    const forms = use.target.hidden && use.instantiates ? formsOf(use, entity) : [];
    return forms.some((form) => references.uses(form).some(({ target }) => target === use.target));
  });
}

function dependencyOf({ unit }: Library, { target, at, uncertain, rivals, via }: Reached): Dependency {
  const { file, line } = placeOf(unit, at);
  const dependency: Dependency = { id: target.symbol.id, file, line };
  if (uncertain) dependency.uncertain = true;
  if (rivals) dependency.overloaded = true;
  if (via) dependency.via = via.symbol.qualifiedName;
  return dependency;
}
