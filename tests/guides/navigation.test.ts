import { expect, test } from 'vitest';
import type { FoundGuide } from '../../src/guides/arrange.ts';
import { followNavigation, type NavigationEntry } from '../../src/guides/navigation.ts';

function follow(navigation: NavigationEntry[]) {
  const found = ['home', 'a', 'b', 'c'].map((id): FoundGuide => ({
    guide: { id, title: id, url: '', file: id, line: 1, body: [], ...(id === 'home' && { main: true }) },
    path: `/${id}`,
  }));
  const byKey = (key: (one: FoundGuide) => string) => new Map(found.map((one) => [key(one), one]));
  const { placed } = followNavigation(
    navigation,
    byKey(({ path }) => path!),
    byKey(({ guide }) => guide.id),
  );
  return placed.map(({ guide }) => [guide.id, guide.parent, guide.navigationTitle].filter(Boolean).join(' '));
}
const page = (id: string, ...children: NavigationEntry[]) => ({ path: `/${id}`, children });

test('a navigation orders and nests guides, and gives each section a page', () => {
  const section = { title: 'First steps', children: [{ ...page('c', page('a')), title: 'Sea' }] };
  expect(follow([page('home', section, page('b'))])).toEqual([
    'sections/first-steps',
    'c sections/first-steps Sea',
    'a c',
    'b',
  ]);
});

test('a guide stays where it is first named, and a section with nothing left has no page', () => {
  expect(follow([page('a'), { title: 'Again', children: [page('a'), page('missing')] }])).toEqual(['a']);
});
