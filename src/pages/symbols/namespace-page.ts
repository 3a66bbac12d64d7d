import { FIXED_PAGES } from '../../model/address.ts';
import { shownName } from '../../model/symbol-names.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import type { Section } from '../blocks.ts';
import { section, text } from '../compose.ts';
import type { PageContext } from '../context.ts';
import { isVacant, listedIn, namespaceNeighbours } from '../navigation.ts';
import type { PageContent } from '../page.ts';
import { commonScope, listedNames, listingSections, names } from './listing.ts';
import { briefOf, GLOBAL_NAMESPACE, isListed, linkTo, scopeOf, scopesOf } from './names.ts';
import { sortedBy } from '../collections.ts';

export function namespaceSections({ index }: PageContext, namespace: ApiSymbol): Section[] {
  const others = index.alsoIn(namespace.qualifiedName).filter((symbol) => isListed(index, symbol));
  const listed = sortedBy(listedNames(index, others, commonScope(others)), (name) => name.text);
  return [
    ...listingSections(index, listedIn(index, namespace.id), `${shownName(namespace)}::`),
    ...section('Also reached here', names(listed), listed.length),
  ];
}

export function namespacePage(context: PageContext, namespace: ApiSymbol): PageContent {
  const { index } = context;
  return {
    kind: 'namespace',
    title: namespace.name,
    scope: scopeOf(namespace),
    titleIsCode: true,
    label: 'namespace',
    brief: briefOf(index, namespace),
    description: namespace.brief,
    breadcrumbs: [GLOBAL_NAMESPACE, ...scopesOf(index, namespace).map((scope) => linkTo(scope, scope.name))],
    area: FIXED_PAGES.reference,
    neighbours: namespaceNeighbours(index, context.url),
    nameScope: shownName(namespace),
    top: text(namespace.comment?.details),
    sections: namespaceSections(context, namespace),
  };
}

/** Every namespace, and what stands in none. */
export function referencePage({ index, url }: PageContext): PageContent {
  const namespaces = index.model.symbols.filter((symbol) => symbol.kind === 'namespace' && !isVacant(index, symbol));
  const listed = sortedBy(listedNames(index, namespaces), (name) => name.text);
  const global = listedIn(index, '').filter((symbol) => symbol.kind !== 'namespace');
  return {
    kind: 'index',
    title: 'Reference',
    area: FIXED_PAGES.reference,
    neighbours: namespaceNeighbours(index, url),
    sections: [...section('Namespaces', names(listed), listed.length), ...listingSections(index, global, '')],
  };
}
