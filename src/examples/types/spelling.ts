/** Namespaces that exist for the linker or to stop argument-dependent lookup. No user writes them. */
const UNWRITTEN_NAMESPACE =
  /(?<=::)(?:__cxx11|__\d|\w+ns_|\w*adl_barrier)::|\{anonymous\}::|\(anonymous namespace\)::/g;

const INTEGERS: [RegExp, string][] = [
  [/\b(long long|long|short) unsigned int\b/g, 'unsigned $1'],
  [/\b(long long|long|short) int\b/g, '$1'],
];

/** One spelling for what g++ and Clang spell differently. It works on any text that holds types. */
export function tidyTypes(text: string): string {
  let tidy = text.replace(UNWRITTEN_NAMESPACE, '').replace(/> (?=>)/g, '>');
  for (const [pattern, spelling] of INTEGERS) tidy = tidy.replace(pattern, spelling);
  return tidy
    .replace(/(?<=[<, ]-?\d+)U?L{0,2}(?=[,>])/g, '')
    .replace(/(?<=[\w>]) (\*|&&?)(?=[*&,>)'[]|const\b|$)/g, '$1')
    .replace(/\*const\b/g, '* const')
    .replace(/(?<=[\w>]) \[(?=\d*\])/g, '[');
}

/** A constant without the suffix, cast or exponent that a compiler adds. */
export function tidyValue(value: string): string {
  const bare = value.replace(/^\((?:(?:un)?signed |short|long|int|char| )+\)/, '');
  if (/^-?\d+[UL]*$/i.test(bare)) return bare.replace(/[UL]+$/i, '');
  if (/^-?\d\.\d+e[-+]\d+[fl]?$/i.test(bare)) {
    const number = parseFloat(bare);
    return String(/f$/i.test(bare) ? Number(number.toPrecision(7)) : number);
  }
  return tidyTypes(bare);
}
