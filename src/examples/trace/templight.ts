import type { Instantiation, Instantiations } from './instantiation.ts';

const ENTRY = /^name: +(.*)\nkind: +(\w+)\nevent: +(\w+)\norig: +(.*)$/gm;

function unquoted(scalar: string): string {
  return /^['"]/.test(scalar) ? scalar.slice(1, -1).replaceAll("''", "'") : scalar;
}

/** The outermost instantiations of a `-templight-dump`. Substitutions and checks in between are looked through. */
export function readTemplight(dump: string): Instantiations {
  const top: Instantiation[] = [];
  const byName = new Map<string, Instantiation>();
  const open: Instantiation[] = [];
  for (const [, name = '', kind, event, origin = ''] of dump.matchAll(ENTRY)) {
    if (kind !== 'TemplateInstantiation' && kind !== 'Memoization') continue;
    if (event === 'Begin') {
      const entry = { name: unquoted(name), needs: [] };
      (open.at(-1)?.needs ?? top).push(entry);
      open.push(entry);
      continue;
    }
    const entry = open.pop();
    if (!entry) continue;
    // Only at the end is the place that of the specialization that matched.
    entry.definedAt = unquoted(origin);
    if (kind === 'Memoization') continue;
    // A class is entered twice: to choose among its specializations, and then to be made.
    const first = byName.get(entry.name);
    byName.set(entry.name, first ? { ...entry, needs: first.needs.concat(entry.needs) } : entry);
  }
  return { top, byName };
}
