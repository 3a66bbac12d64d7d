/** Clang made, or found that it had made before, one specialization. */
export interface Instantiation {
  name: string;
  /** It was only looked up: an explicit specialization, or one that was instantiated earlier. */
  isLookup: boolean;
  /** The definition that was chosen, as `file:line:column`. */
  definedAt: string;
  /** What it needed, in order. */
  needs: Instantiation[];
}

const ENTRY = /^name: +(.*)\nkind: +(\w+)\nevent: +(\w+)\norig: +(.*)$/gm;

function unquoted(scalar: string): string {
  return /^['"]/.test(scalar) ? scalar.slice(1, -1).replaceAll("''", "'") : scalar;
}

/** The outermost instantiations of a `-templight-dump`. Substitutions and checks in between are looked through. */
export function readTemplight(dump: string): { top: Instantiation[]; byName: Map<string, Instantiation> } {
  const top: Instantiation[] = [];
  const byName = new Map<string, Instantiation>();
  const open: Instantiation[] = [];
  for (const [, name = '', kind, event, origin = ''] of dump.matchAll(ENTRY)) {
    if (kind !== 'TemplateInstantiation' && kind !== 'Memoization') continue;
    if (event === 'Begin') {
      const entry = { name: unquoted(name), isLookup: kind === 'Memoization', definedAt: '', needs: [] };
      (open.at(-1)?.needs ?? top).push(entry);
      open.push(entry);
      continue;
    }
    const entry = open.pop();
    if (!entry) continue;
    // Only at the end is the place that of the specialization that matched.
    entry.definedAt = unquoted(origin);
    if (entry.isLookup) continue;
    // A class is entered twice: first for its bases, then for its members. A variable for its type, then its value.
    const first = byName.get(entry.name);
    if (first) first.needs = first.needs.concat(entry.needs);
    else byName.set(entry.name, entry);
  }
  return { top, byName };
}
