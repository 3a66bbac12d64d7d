import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { VersionList } from '../../model/versions.ts';
import { InputError } from '../../support/errors.ts';
import { readStoredJson } from '../stored-json.ts';
import { checkVersionName, isRelease, newestFirst } from './version-names.ts';

export const VERSIONS_FILE = 'versions.json';
const FORMAT_VERSION = 1;

/** The versions in a published folder. Removing a version's folder is all that it takes to withdraw it. */
export function readVersionList(published: string): VersionList {
  const path = join(published, VERSIONS_FILE);
  const { versions, latest } = readStoredJson(path, 'version list', FORMAT_VERSION) ?? { versions: [] };
  if (!Array.isArray(versions)) throw new InputError(`${path} has no list of versions`);
  const present = versions.map(String).filter((name) => existsSync(join(published, name)));
  present.forEach(checkVersionName);
  return { formatVersion: FORMAT_VERSION, latest: present.find((name) => name === latest), versions: present };
}

/** Left to itself, `latest` moves to a newer release, and never to a branch or a release candidate. */
export function withVersion(list: VersionList, name: string, makeLatest?: boolean): VersionList {
  const twin = list.versions.find((other) => other !== name && other.toLowerCase() === name.toLowerCase());
  if (twin) throw new InputError(`version ${name} differs only in case from ${twin}, which is published already`);
  const { latest } = list;
  const isNewer = latest === undefined || (isRelease(name) && (!isRelease(latest) || newestFirst(name, latest) < 0));
  return {
    formatVersion: FORMAT_VERSION,
    latest: (makeLatest ?? isNewer) ? name : latest,
    versions: [...new Set([...list.versions, name])].sort(newestFirst),
  };
}

/** The version that the Changes page of `name` compares it with: the release before it, where there is one. */
export function versionBefore({ versions }: VersionList, name: string): string | undefined {
  const older = versions.slice(versions.indexOf(name) + 1);
  return older.find(isRelease) ?? older[0];
}
