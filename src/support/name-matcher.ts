/** Tests qualified names against those of a setting, which may leave out the scope and have `*` for any text. */
export function nameMatcher(patterns: readonly string[]): (qualifiedName: string) => boolean {
  if (!patterns.length) return () => false;
  const sources = patterns.map((pattern) => pattern.replace(/[^\w*:]/g, '\\$&').replaceAll('*', '.*'));
  const matching = new RegExp(`(^|::)(${sources.join('|')})$`);
  return (qualifiedName) => matching.test(qualifiedName);
}
