import type { Prose } from '../../model/comment.ts';
import type { Place } from '../../model/place.ts';
import { walkProse } from '../../model/prose.ts';
import { decodeEntities } from '../plain-title.ts';
import { normalName, type RstDocument, type Target } from './document.ts';
import { splitTitle, unescaped, withBackslashes } from './escapes.ts';
import { linkToTarget, targetOf } from './targets.ts';

const MOST_SUBSTITUTED_NODES = 1_000_000;
const DEEPEST_SUBSTITUTION = 8;

/** Gives the target of a name, or of the next anonymous reference, once all targets are known. */
function targetFinder(name: string, suffix: string, document: RstDocument): () => Target | undefined {
  if (suffix === '_') return () => ({ alias: normalName(name) });
  const index = document.referenceCounts.get(suffix) ?? 0;
  document.referenceCounts.set(suffix, index + 1);
  return () => document.anonymousTargets[index];
}

/** `name_`. With no such target it stays as written and nothing is said: C++ has many names that end so. */
export function namedReference(name: string, suffix: string, place: Place, document: RstDocument): Prose {
  const target = targetFinder(name, suffix, document);
  return document.defer(name, () => [linkToTarget(target(), [name], place, document) ?? name + suffix]);
}

/** `` `some words`_ `` or `` `some words <address>`_ ``. */
export function phraseReference(content: string, suffix: string, place: Place, document: RstDocument): Prose {
  const { title, target } = splitTitle(content.replace(/(?<=[^\s\0])<(?=https?:)/, ' <'));
  const text = unescaped(title || target);
  const embedded = title === undefined ? undefined : targetOf(withBackslashes(target));
  const name = normalName(text);
  const isItself = embedded && 'alias' in embedded && embedded.alias === name;
  if (embedded && suffix === '_' && !isItself) document.targets.set(name, embedded);
  // Authors forget the underscore after a target's name, and no file is meant by a word that is one.
  const meant = () => (/^[\w -]+$/.test(target) && !isItself && document.targets.get(normalName(target))) || embedded;
  return deferredLink(text, embedded ? meant : targetFinder(text, suffix, document), () => [text], place, document);
}

function deferredLink(
  text: string,
  target: () => Target | undefined,
  children: () => Prose[],
  place: Place,
  document: RstDocument,
): Prose {
  return document.defer(text, () => {
    const shown = children();
    const link = linkToTarget(target(), shown, place, document);
    // A comment may use the targets of the page that showed it, which are mostly named after symbols.
    if (!link && document.settings.isComment) return [document.link('any', text, place, shown)];
    if (!link) document.report(place, `there is no target "${text}"`, 'broken-reference');
    return link ? [link] : shown;
  });
}

/** `|name|`, which `suffix` may make a link too. One that nothing defines, such as `|x|` in a sum, stays as written. */
export function substitution(name: string, suffix: string, place: Place, document: RstDocument): Prose {
  const children = () => substituted(name, place, document) ?? [`|${name}|`];
  if (suffix) return deferredLink(name, targetFinder(name, suffix, document), children, place, document);
  const [known, more] = document.substitutions.get(normalName(name)) ?? [];
  return document.defer(
    typeof known === 'string' && !more ? known : (document.settings.variables?.[name] ?? name),
    children,
  );
}

function substituted(name: string, place: Place, document: RstDocument): Prose[] | undefined {
  const prose = document.substitutions.get(normalName(name));
  if (!prose) {
    const { variables = {} } = document.settings;
    if (Object.hasOwn(variables, name)) return [variables[name] ?? ''];
    const character = document.namesCharacters ? decodeEntities(`&${name};`) : '&';
    return character.startsWith('&') ? undefined : [character];
  }
  if (document.substituted > MOST_SUBSTITUTED_NODES) return undefined;
  walkProse(prose, (node) => (document.substituted += typeof node === 'string' ? 1 + node.length / 10 : 1));
  if (document.depth >= DEEPEST_SUBSTITUTION || document.substituted > MOST_SUBSTITUTED_NODES) {
    document.report(place, `|${name}| holds itself, or expands to too much`);
    document.substituted = Infinity;
    return undefined;
  }
  document.depth++;
  const resolved = document.resolve(prose);
  document.depth--;
  return resolved;
}
