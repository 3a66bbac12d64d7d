import type { Scan } from '../../scan.ts';

const DISPLAY = /\$\$((?:(?!\n[ \t]*\n)[^`]){1,5000}?)\$\$/y;
/** GitHub's form for a formula with characters that Markdown would read. */
const QUOTED = /\$`([^`\n]{1,1000})`\$/y;
/** As in Pandoc, no space stands inside either sign, and no digit after the second: `$5 or $6` is no formula. */
const INLINE = /(?<![\w$])\$(?![\s$])((?:\\[^]|(?!\n[ \t]*\n)[^$\\`]){1,500})(?<!\s)\$(?!(?!th\b)\w)/y;
/** `$5 to 10$`, and the variables of a shell or of CMake: `${A}/${B}`. */
const NO_FORMULA =
  /^\d[\d,.]*[kKM]?\s+[a-z]{2,}\s[^\\^_=]*$|^[{(]\w+[})][^\\]*[/:;.-]$|^\{(?:[A-Z_]{3,}\}|[A-Z]+\}[\s/][^=^]*$)/;

function addFormula(scan: Scan, written: string, display: boolean): true {
  // In a quotation each line starts with its mark.
  scan.add({ type: 'formula', tex: written.replace(/\n[ \t]*(?:> ?)+/g, '\n').trim(), display });
  return true;
}

export function readDollarFormula(scan: Scan): boolean {
  const { cursor } = scan;
  const display = cursor.take(DISPLAY)?.[1];
  if (display) return addFormula(scan, display, true);
  const match = cursor.peek(QUOTED) ?? cursor.peek(INLINE);
  if (!match?.[1] || NO_FORMULA.test(match[1])) return false;
  cursor.at += match[0].length;
  return addFormula(scan, match[1], false);
}

/** `\(x\)`, `\[x\]` and a bare environment. Without Arithmatex the first two are escaped brackets. */
export function readBracketFormula(scan: Scan): boolean {
  if (!scan.guide.mkdocs?.hasArithmatex) return false;
  const { cursor } = scan;
  const inline = cursor.take(/\\\(((?:(?!\n[ \t]*\n)[^`]){1,1000}?)\\\)/y)?.[1];
  if (inline) return addFormula(scan, inline, false);
  const display =
    cursor.take(/(?<=^[ \t]{0,40})\\\[([^`]{1,5000}?)\\\](?=[ \t]*$)/my)?.[1] ??
    cursor.take(/\\begin\{([a-z]+\*?)\}[^`]{1,5000}?\\end\{\1\}/y)?.[0];
  return display !== undefined && addFormula(scan, display, true);
}
