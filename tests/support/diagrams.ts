import { diagramsOf } from '../../src/graphs/diagrams/site-diagrams.ts';
import type { Diagram } from '../../src/graphs/diagrams/diagram.ts';
import type { Library } from '../../src/sema/library.ts';
import { symbolsNamed } from './library.ts';

const ARROWS = { uncertain: '..>', mutual: '<->' };

/** A diagram's edges as `a -> b`, `a ..> b` or `a <-> b`, with the label after a colon. */
export function arrowsOf({ nodes, edges }: Diagram): string[] {
  const text = ({ from, to, style, label }) =>
    `${nodes[from].label} ${ARROWS[style] ?? '->'} ${nodes[to].label}${label ? `: ${label}` : ''}`;
  return edges.map(text).sort();
}

export function symbolDiagrams(library: Library, name: string): Diagram[] {
  return diagramsOf(library.model).ofSymbols(symbolsNamed(library, name));
}

/** Every entry of the list form, at any depth. */
export function entriesOf({ list }: Diagram) {
  const entries = [...list];
  for (const entry of entries) entries.push(...(entry.entries ?? []));
  return entries;
}

/** Headers that hold nothing but their includes. */
export function headersOf(includes: Record<string, string[]>): Record<string, string> {
  const text = (targets) => `#pragma once\n${targets.map((target) => `#include <${target}>\n`).join('')}`;
  const all = {
    ...Object.fromEntries(
      Object.values(includes)
        .flat()
        .filter((name) => name.includes('.'))
        .map((name) => [name, []]),
    ),
    ...includes,
  };
  return Object.fromEntries(Object.entries(all).map(([name, targets]) => [name, text(targets)]));
}
