import { newestFirst } from '../publish/versions/version-names.ts';

const PLAIN = /^(?:v|(?:release|version)[-_]v?)?\d+(?:\.\d+)+$/i;
const NAMED = /^[a-z][\w+-]*?[-_]v?\d+(?:\.\d+)+$/i;

/**
 * The tags that are releases, newest first: `1.2`, `v1.2.3`, `release-1.2`. Those such as `geo-1.2` count only when
 * there are no others, since they may be the releases of a part, such as `python-0.3`.
 */
export function releaseTags(tags: string[]): string[] {
  const plain = tags.filter((tag) => PLAIN.test(tag));
  return (plain.length > 0 ? plain : tags.filter((tag) => NAMED.test(tag))).sort(newestFirst);
}
