import { FIXED_PAGES } from '../../model/address.ts';

/** `wanted` if a version has it, else the closest namespace or list around it that it has, else its home page. */
export function nearestPage(wanted: string, pages: string[]): string {
  if (pages.includes(wanted)) return wanted;
  for (let end = wanted.lastIndexOf('/'); end > 0; end = wanted.lastIndexOf('/', end - 1)) {
    const folder = wanted.slice(0, end).toLowerCase();
    const around = pages.find((page) => page.toLowerCase().replace(/(\/index|-\w{4})?\.html$/, '') === folder);
    if (around) return around;
  }
  return FIXED_PAGES.home;
}
