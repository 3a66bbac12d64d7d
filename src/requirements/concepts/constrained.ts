import type { Code } from '../../model/code.ts';
import type { ConceptPage } from '../../model/concept.ts';
import type { Signature } from '../../model/declaration.ts';
import { walkProse } from '../../model/prose.ts';
import type { Entity, Library } from '../../sema/library.ts';
import type { MentionFinder } from './mentions.ts';
import type { DeclaredConcepts } from './page.ts';
import { roleNamed } from './role-names.ts';
import { lastName } from './worded.ts';

/** Lists on each concept's page the templates that it constrains. */
export function addConstrainedTemplates(
  library: Library,
  finder: MentionFinder,
  declared: DeclaredConcepts,
  concepts: ConceptPage[],
): void {
  const byKey = new Map<string, ConceptPage>();
  for (const page of concepts) {
    for (const key of [page.symbol, page.group && `group ${page.group}`, page.guide && `guide ${page.guide}`])
      if (key) byKey.set(key, page);
    // Where the language cannot say it, a parameter's name does.
    if (page.form !== 'concept') byKey.set(`role ${lastName(page.name)}`, page);
  }
  for (const entity of library.entities) {
    const { hidden, symbol, kind } = entity;
    if (
      hidden ||
      symbol.foldedInto ||
      kind === 'concept' ||
      kind === 'namespace' ||
      declared.has(entity.primary ?? entity)
    )
      continue;
    if (entity.parent && declared.has(entity.parent)) continue;
    // A function object stands for its call operators.
    if (entity.parent?.symbol.typeOfObject && entity.name === 'operator()') continue;
    const keys = [
      ...[symbol.parts, ...(symbol.calls ?? []).map(({ signature }) => signature)].flatMap(namedIn),
      ...(kind === 'class' && !entity.declaration.template ? [] : (symbol.groups ?? [])).map((id) => `group ${id}`),
      ...linkedFromParameters(entity),
    ];
    const pages = [...keys.map((key) => byKey.get(key)), ...checkedIn(finder, entity).map((one) => declared.get(one))];
    for (const page of new Set(pages)) page?.constrains.push(symbol.id);
  }
}

function namedIn({ requires, trailingRequires, templateParameters = [], parameters = [] }: Signature): string[] {
  const placeholders = parameters
    .map(({ type }) => type)
    .filter((type) => type.some((part) => typeof part === 'string' && /\bauto\b/.test(part)));
  const codes: (Code | undefined)[] = [
    requires,
    trailingRequires,
    ...templateParameters.map(({ constraint }) => constraint),
    ...placeholders,
  ];
  return [
    ...codes.flatMap((code) => code ?? []).flatMap((part) => (typeof part === 'object' && part.id ? [part.id] : [])),
    ...templateParameters.map(({ name }) => `role ${roleNamed(name)}`),
  ];
}

function linkedFromParameters({ symbol }: Entity): string[] {
  const keys: string[] = [];
  for (const { text } of symbol.comment?.templateParameters ?? [])
    walkProse(text, (node) => {
      const target = typeof node === 'object' && node.type === 'link' ? node.target : undefined;
      if (target && target.kind !== 'external')
        keys.push(target.kind === 'symbol' ? target.id : `${target.kind} ${target.id}`);
    });
  return keys;
}

/** The concepts that a template asserts, in its body or among its members. */
function checkedIn(finder: MentionFinder, entity: Entity): Entity[] {
  const { kind, declaration, declarations } = entity;
  if (!declaration.template?.parameters.length) return [];
  const members = (declaration.members ?? []).filter((one) => one.kind === 'static-assert' || one.kind === 'alias');
  const spans = (kind === 'function' ? declarations : members).map(({ span }) => span);
  return spans.flatMap((span) => finder.assertedWithin(entity, span));
}
