import { FIXED_PAGES } from '../model/address.ts';
import type { Prose } from '../model/comment.ts';
import { plainProse, walkProse } from '../model/prose.ts';
import type { Group, Guide } from '../model/topic.ts';
import { grouped } from '../support/grouped.ts';
import type { Block, PageLink } from './blocks.ts';
import { sortedBy } from './collections.ts';
import { link, note, section, text } from './compose.ts';
import { conceptSections } from './concepts/concept-sections.ts';
import type { PageContext } from './context.ts';
import {
  guideBrief,
  guideNeighbours,
  GUIDES,
  guideShelf,
  guideTree,
  macrosOf,
  topicNeighbours,
  TOPICS,
  topicTree,
} from './navigation.ts';
import type { PageContent } from './page.ts';
import { perSite } from './site-index.ts';
import { seeAlso } from './symbols/comment-blocks.ts';
import { commonScope, listedNames, listingSections, names } from './symbols/listing.ts';

function heldConcept(context: PageContext) {
  const concept = context.index.conceptsByPage.get(context.url)?.[0];
  return concept && conceptSections(context, concept);
}

function ancestorsOf<Item extends Group | Guide>(item: Item, parentOf: (item: Item) => Item | undefined): PageLink[] {
  const seen = new Set([item]);
  for (let parent = parentOf(item); parent && !seen.has(parent); parent = parentOf(parent)) seen.add(parent);
  return [...seen]
    .slice(1)
    .filter(({ url }) => url !== FIXED_PAGES.home)
    .reverse()
    .map(({ title, url }) => ({ text: title, url }));
}

function traitNote({ index }: PageContext, group: Group): Block[] {
  const concept = index.model.concepts.find((candidate) => candidate.group === group.id);
  if (!concept) return [];
  return [
    note(
      'The concept ',
      link({ text: concept.name, url: concept.url, isCode: true }),
      ' has its requirements, refinements and models.',
    ),
  ];
}

export function topicPage(context: PageContext, group: Group): PageContent {
  const { index } = context;
  const concept = heldConcept(context);
  const members = index
    .inGroup(group.id)
    .filter((symbol) => symbol.typeOfObject === undefined && symbol.primary === undefined);
  const subtopics = sortedBy(
    index.model.groups.filter(({ parents }) => parents.includes(group.id)),
    ({ title }) => title,
  );
  const details = group.comment?.details ?? [];
  return {
    kind: 'topic',
    title: group.title,
    label: concept ? 'concept' : 'topic',
    brief: group.comment?.brief,
    description: plainProse(group.comment?.brief),
    breadcrumbs: [TOPICS, ...ancestorsOf(group, ({ parents }) => index.group(parents[0]))],
    area: FIXED_PAGES.topics,
    neighbours: topicNeighbours(index, context.url),
    nameScope: commonScope(members).slice(0, -2),
    top: [...(concept?.requirements.length ? [] : traitNote(context, group)), ...text(details)],
    sections: [
      ...(concept?.requirements ?? []),
      ...(concept?.relations ?? []),
      ...section(
        'Topics',
        names(subtopics.map(({ title, url, comment }) => ({ text: title, url, brief: comment?.brief ?? [] }))),
      ),
      ...listingSections(index, members),
      ...section('See also', seeAlso(group.comment)),
    ],
  };
}

const guidesByParent = perSite(({ model }) => grouped(model.guides, ({ parent }) => parent));

/** A page lists the guides below it once: where its text does, or with their briefs when it has no other text. */
function withChildrenOnce({ body }: Guide, children: Guide[]): { body: Prose[]; children: Guide[] } {
  const lists = body.filter((node) => typeof node === 'object' && node.type === 'element' && node.role === 'contents');
  const linked: (string | undefined)[] = [];
  walkProse(lists, (node) => {
    if (typeof node === 'object' && node.type === 'link')
      linked.push(node.target?.kind === 'guide' ? node.target.id : undefined);
  });
  const ids = new Set(linked);
  const unlinked = children.filter(({ id }) => !ids.has(id));
  const isListAlone = lists.length === body.length && linked.length === children.length - unlinked.length;
  return isListAlone ? { body: [], children } : { body, children: unlinked };
}

export function guidePage(context: PageContext, guide: Guide): PageContent {
  const { index, url } = context;
  const concept = heldConcept(context);
  const { links, positions } = guideShelf(index);
  const position = positions.get(url) ?? NaN;
  const { body, children } = withChildrenOnce(guide, guidesByParent(index).get(guide.id) ?? []);
  return {
    kind: 'guide',
    title: guide.title,
    label: concept && 'concept',
    description: plainProse(guideBrief(guide)),
    breadcrumbs: [GUIDES, ...ancestorsOf(guide, ({ parent }) => index.guide(parent))],
    area: FIXED_PAGES.guides,
    neighbours: guideNeighbours(index, url),
    top: text(body),
    sections: [
      ...(concept ? [...concept.requirements, ...concept.relations] : []),
      ...section(
        'In this part',
        names(children.map((child) => ({ text: child.title, url: child.url, brief: guideBrief(child) }))),
      ),
    ],
    previous: links[position - 1],
    next: links[position + 1],
  };
}

export function topicIndex({ index }: PageContext): PageContent {
  return { kind: 'index', title: 'Topics', area: FIXED_PAGES.topics, top: [{ type: 'tree', nodes: topicTree(index) }] };
}

export function guideIndex({ index }: PageContext): PageContent {
  return { kind: 'index', title: 'Guides', area: FIXED_PAGES.guides, top: [{ type: 'tree', nodes: guideTree(index) }] };
}

export function macroIndex({ index }: PageContext): PageContent {
  const listed = sortedBy(listedNames(index, macrosOf(index)), (name) => name.text);
  return { kind: 'index', title: 'Macros', area: FIXED_PAGES.macros, top: names(listed) };
}
