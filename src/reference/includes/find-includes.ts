import { placeOf } from '../../cpp/places.ts';
import type { Declaration } from '../../cpp/syntax.ts';
import { isForwardHeader } from '../../model/header-names.ts';
import type { Has } from '../../sema/annotations.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { classBehind } from '../../sema/lookup/aliases.ts';
import { classUseOf } from '../../sema/lookup/types.ts';
import { declaringFiles } from './dependent-leaves.ts';
import { PublicHeaders } from './public-headers.ts';

/** Finds the header that users include, where that is not the one that declares the symbol. */
export function findPublicIncludes({ library }: { library: Library } & Has<'adoptedMembers'>): Has<'includes'> {
  const headers = new PublicHeaders(library);
  const fileOf = ({ at }: Declaration): string => placeOf(library.unit, at).file;
  for (const entity of library.entities) {
    const { hidden, kind, symbol } = entity;
    if (hidden || kind === 'namespace' || symbol.include) continue;
    const [first, ...more] = entity.parent?.kind === 'namespace' ? definitionsFor(library, entity).map(fileOf) : [];
    const complete =
      first === undefined
        ? undefined
        : headers.bringing(entity.name, declaringFiles(library, entity), [first, ...more]);
    const include = complete ?? headers.of(symbol.file);
    if (include !== symbol.file) symbol.include = include;
  }
  return { hasIncludes: true };
}

/** What a user needs beside the declaration: the classes behind an alias, the body behind a forward declaration. */
function definitionsFor(library: Library, entity: Entity): Declaration[] {
  const { kind, declaration, declarations, symbol } = entity;
  const use = kind === 'alias' ? classBehind(library, entity) : undefined;
  if (use) {
    const given = isForwardHeader(symbol.file) ? use.arguments.flatMap((one) => classUseOf(library, one) ?? []) : [];
    return [use, ...given].flatMap((one) => classDefinitionOf(one.entity));
  }
  if (kind === 'class') return isForwardHeader(symbol.file) ? classDefinitionOf(entity) : [];
  const needsBody = kind === 'function' && (declaration.template !== undefined || isForwardHeader(symbol.file));
  return needsBody ? declarations.filter(({ body }) => body).slice(0, 1) : [];
}

/** A template that is left undefined lives where it is first specialized. */
function classDefinitionOf(entity: Entity): Declaration[] {
  const defined = [entity, ...(entity.specializations ?? [])].find(
    ({ kind, symbol }) => kind !== 'guide' && !symbol.incomplete,
  );
  return defined ? [defined.declaration] : [];
}
