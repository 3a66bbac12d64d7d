import { expect, it } from 'vitest';
import { versionBefore, withVersion } from '../../../src/publish/versions/version-list.ts';
import { checkVersionName } from '../../../src/publish/versions/version-names.ts';

const published = (...names: string[]) =>
  names.reduce((list, name) => withVersion(list, name), { formatVersion: 1, versions: [] });

it('lists branches first, then the newest release', () => {
  const { versions } = published('1.9', '2.0-rc2', 'main', 'v1.10', '2.0', '2.0-rc10', '1.9.1');
  expect(versions).toEqual(['main', '2.0', '2.0-rc10', '2.0-rc2', 'v1.10', '1.9.1', '1.9']);
});

it.each([
  [['main'], 'main'],
  [['main', '1.0'], '1.0'],
  [['1.9', '1.10'], '1.10'],
  [['2.0', '1.9.1'], '2.0'],
  [['1.0', '2.0-rc1', 'main'], '1.0'],
])('after %j, the latest is %s', (names, latest) => {
  expect(published(...names).latest).toBe(latest);
});

it('moves or keeps the latest when told to', () => {
  expect(withVersion(published('1.0'), 'main', true).latest).toBe('main');
  expect(withVersion(published('1.0'), '2.0', false).latest).toBe('1.0');
});

it('compares a version with the release before it', () => {
  const list = published('1.0', '2.0-rc1', '2.0', 'main');
  expect(['main', '2.0', '1.0'].map((name) => versionBefore(list, name))).toEqual(['2.0', '1.0', undefined]);
});

it.each(['', '..', 'a/b', '1.', 'Latest', 'nul', 'index.html', '-x', 'a b', '<b>'])('refuses the name "%s"', (name) => {
  expect(() => checkVersionName(name)).toThrow(/cannot name|always follows/);
});

it('refuses a name that differs from another only in case', () => {
  expect(() => published('v1', 'V1')).toThrow('differs only in case');
});
