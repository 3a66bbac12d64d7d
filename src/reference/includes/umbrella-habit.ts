import type { TranslationUnit } from '../../cpp/unit.ts';
import type { HeaderGraph } from './header-graph.ts';

/**
 * Some libraries are used through an umbrella header, and their parts are never tried alone. Where that is the habit of
 * the repository's tests, examples and README, this gives for each part that they never name the smallest
 * umbrella that brings it, else the smallest other header of theirs.
 */
export function umbrellasInUse({ programs }: TranslationUnit, graph: HeaderGraph): Map<string, string> {
  const uses = countUses(programs, graph);
  const usesOf = (headers: Iterable<string>) => [...headers].reduce((sum, header) => sum + (uses.get(header) ?? 0), 0);
  const umbrellas = [...uses.keys()].filter((header) => graph.isUmbrella(header));
  const chosen = new Map<string, string>();
  if (usesOf(umbrellas) * 2 <= usesOf(uses.keys())) return chosen;
  const bySize = (headers: string[]) => headers.sort((a, b) => graph.behind(a).size - graph.behind(b).size);
  for (const umbrella of [...bySize(umbrellas), ...bySize([...uses.keys()])])
    for (const part of graph.behind(umbrella)) if (!uses.has(part) && !chosen.has(part)) chosen.set(part, umbrella);
  return chosen;
}

/** A header that another line of the program brings too does not show that it works alone. */
function countUses(programs: string[][], graph: HeaderGraph): Map<string, number> {
  const uses = new Map<string, number>();
  for (const headers of programs) {
    for (const header of headers) {
      const isBrought = headers.some((other) => graph.brings(other, header) && !graph.brings(header, other));
      if (!isBrought) uses.set(header, (uses.get(header) ?? 0) + 1);
    }
  }
  return uses;
}
