import { subdirectoryOf } from '../comments/doxygen/file-names.ts';
import { doxygenPages, type DoxygenSource } from '../comments/doxygen/pages.ts';
import type { Redirect } from '../model/redirect.ts';
import type { Has } from '../sema/annotations.ts';

type Takes = DoxygenSource & { redirects: Redirect[] } & Has<'addresses'>;

/** Adds a redirect from each address that the library had in Doxygen's site, when the settings ask for that. */
export function redirectDoxygenPages(takes: Takes): { redirects: Redirect[] } {
  const { options, redirects, library, headers, guides, groups } = takes;
  const layout = options.site.doxygenRedirects;
  if (!layout) return { redirects };
  const urls = new Map<string, string>([
    ...library.entities.map(({ symbol }) => [`symbol ${symbol.id}`, symbol.url] as const),
    ...headers.flatMap(({ file, url, sourceUrl }) => [
      [`header ${file}`, url] as const,
      [`source ${file}`, sourceUrl] as const,
    ]),
    ...guides.map(({ id, url }) => [`guide ${id}`, url] as const),
    ...groups.map(({ id, url }) => [`group ${id}`, url] as const),
  ]);
  const added = doxygenPages(takes).flatMap(({ name, suffix, target, isIndex }) => {
    const to =
      target.kind === 'external'
        ? target.url
        : urls.get(`${suffix === '_source' ? 'source' : target.kind} ${target.id}`);
    const from = `${layout === 'subdirectories' && !isIndex ? subdirectoryOf(suffix === '_source' ? name : name + suffix) : ''}${name}${suffix}.html`;
    return to && to !== from ? [{ from, to }] : [];
  });
  return { redirects: redirects.concat(added) };
}
