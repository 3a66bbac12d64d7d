import { Cursor } from '../../cpp/parser/cursor.ts';
import { CheckingClassReader, checkingClassesOf, renamedBy } from './checking-classes.ts';
import { addConstrainedTemplates } from './constrained.ts';
import { DefinitionReader } from './definitions.ts';
import { conceptsWithPages } from './listed.ts';
import { MentionFinder } from './mentions.ts';
import { addModels } from './models.ts';
import type { DeclaredConcepts } from './page.ts';
import { pageOfEntity } from './page.ts';
import { addWordedConcepts } from './worded.ts';
import type { Has } from '../../sema/annotations.ts';
import type { Model } from '../../model/model.ts';
import type { Library } from '../../sema/library.ts';

type Takes = { library: Library } & Pick<Model, 'guides' | 'groups'> & Has<'links'>;

/** Makes a page of each concept that the library states, however it spells it. */
export function describeConcepts(takes: Takes): Pick<Model, 'concepts'> {
  const { library } = takes;
  const declared: DeclaredConcepts = new Map();
  for (const entity of conceptsWithPages(library)) declared.set(entity, pageOfEntity(entity, 'concept'));
  const checking = new Set(checkingClassesOf(library).filter(({ hidden }) => !hidden));
  for (const entity of checking)
    if (!renamedBy(library, entity)) declared.set(entity, pageOfEntity(entity, 'checking-class'));
  const concepts = [...declared.values()];

  const cursor = new Cursor(library.unit);
  const amongChecking = new MentionFinder(library, checking, checking);
  for (const [entity, page] of declared) {
    if (page.form === 'concept') new DefinitionReader(library, cursor, declared, page).read(entity);
    else new CheckingClassReader(library, amongChecking, declared, page).read(entity);
  }
  addWordedConcepts(takes, declared, concepts);
  for (const entity of checking) {
    const page = declared.get(renamedBy(library, entity) ?? entity);
    if (page) declared.set(entity, page);
  }
  if (concepts.length) {
    const finder = new MentionFinder(library, new Set(declared.keys()), checking);
    addModels(library, finder, declared, concepts);
    addConstrainedTemplates(library, finder, declared, concepts);
  }
  return { concepts };
}
