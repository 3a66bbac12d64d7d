const DEFINITION = /^[ \t]*#[ \t]*define[ \t]+(\w+)[ \t]+(?:(\d+)|"v?(\d+\.\d[\w.+-]*)")[ \t]*(?:$|\/[/*])/gm;

/** The version that a header gives as `LIB_VERSION "1.2.3"`, or as `LIB_VERSION_MAJOR` and its like. */
export function versionInHeader(text: string): string | undefined {
  const macros = [...text.matchAll(DEFINITION)].filter(([, name]) => /(^|_)VER(SION)?(_|$)/.test(name ?? ''));
  const whole = macros.find(([, name, , version]) => version && /VERSION(_STR(ING)?)?$/.test(name ?? ''));
  if (whole) return whole[3];
  const numbers = new Map(macros.map(([, name = '', number]) => [name, number]));
  const major = [...numbers.keys()].find((name) => name.includes('MAJOR'));
  const part = (word: string) => major && numbers.get(major.replace('MAJOR', word));
  if (!part('MAJOR') || !part('MINOR')) return undefined;
  const parts = [part('WORLD'), part('MAJOR'), part('MINOR'), part('PATCH') ?? part('PATCHLEVEL') ?? part('MICRO')];
  return parts.filter((number) => number !== undefined).join('.');
}
