import type { TranslationUnit } from '../../cpp/unit.ts';

/**
 * The headers that give the macro in `namespace LIB_NAMESPACE` another value than the one that it was read with.
 * Whoever includes one of them gets the same declarations, under other names than the pages show.
 */
export function namingOtherNamespaces({ files, tokens, macros, expansions }: TranslationUnit): string[] {
  const names = new Set(expansions.flatMap(({ name, start }) => (tokens.text[start - 1] === 'namespace' ? name : [])));
  return [...names].flatMap((name) => {
    const read = macros.filter((macro) => macro.name === name).map(({ body }) => body.trim());
    if (!read.length || !/^\w+$/.test(name)) return [];
    const definition = new RegExp(`^[ \\t]*#[ \\t]*define[ \\t]+${name}[ \\t]+([\\w:]+)[ \\t]*$`, 'gm');
    return files.flatMap((file) => {
      const values = file.text.includes(name) ? [...file.text.matchAll(definition)].map(([, value]) => value!) : [];
      return values.length && !values.some((value) => read.includes(value)) ? file.name : [];
    });
  });
}
