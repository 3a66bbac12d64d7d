import { indentOf } from '../source/markers.ts';

/** `-#` is Doxygen's mark for a numbered item. */
export const LIST_MARKER = /^(?:-#|[-+*]|\d{1,9}[.)])[ \t]+/;

interface OpenItem {
  markerColumn: number;
  /** Where its text starts in the rewritten lines. */
  textColumn: number;
}

/**
 * Doxygen nests lists by any difference in indentation, and CommonMark only by exact ones. This rewrites the first
 * kind into the second. Indented code has been taken out before.
 */
export function alignLists(markdown: string): string {
  const open: OpenItem[] = [];
  let afterEmptyLine = true;
  const closeFrom = (column: number) => {
    while ((open.at(-1)?.markerColumn ?? -1) >= column) open.pop();
  };

  const align = (line: string): string => {
    const text = line.trimStart();
    const startsBlock = afterEmptyLine || text.startsWith('#');
    afterEmptyLine = text === '';
    if (afterEmptyLine) return '';
    const column = indentOf(line);
    const marker = LIST_MARKER.exec(text)?.[0];
    // A number at the start of a wrapped line begins no list.
    const isItem = marker && (startsBlock || open.length > 0 || !/^(?!1\D)\d/.test(marker));
    const endsList = text.trimEnd() === '.' && open.length > 0;
    if (isItem || startsBlock || endsList) closeFrom(column);
    const margin = ' '.repeat(open.at(-1)?.textColumn ?? 0);
    afterEmptyLine = endsList;
    if (endsList) return '';
    if (!isItem) return margin + text;
    const written = `${marker.startsWith('-#') ? '1.' : marker.trimEnd()} `;
    open.push({ markerColumn: column, textColumn: margin.length + written.length });
    return margin + written + text.slice(marker.length);
  };
  return markdown.split('\n').map(align).join('\n');
}
