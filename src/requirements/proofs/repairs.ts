// Adds the members that the compiler misses by name, where reading lost track.
import { resolve } from 'node:path';
import type { CompilerError } from '../../compiler/diagnostics.ts';
import type { TranslationUnit } from '../../cpp/unit.ts';
import type { ProbeType } from '../archetypes/probe-program.ts';
import { memberNameOf } from '../witnesses/read-members.ts';
import type { Witness } from '../witnesses/witness.ts';
import { placeOfError } from './reasons.ts';

const OWNER = String.raw`'[^']*?(?<owner>\w+)'(?: \{aka '[^']*?(?<real>\w+)'\}| \(aka '[^']*?(?<alias>\w+)'\))?`;
/** As g++ and Clang say that a member is missing. */
const MISSING = [
  String.raw`no (?<kind>type|member) named '(?<name>\w+)' in ${OWNER}`,
  String.raw`'(?<name>\w+)' has not been declared in ${OWNER}`,
  String.raw`${OWNER} has no (?<kind>member) named '(?<name>\w+)'`,
  String.raw`'(?<name>\w+)' is not a (?<kind>member) of ${OWNER}`,
].map((pattern) => new RegExp(pattern));

/** The types of reading with those members added; undefined when there is nothing to add. */
export function withMissingMembers(
  read: readonly ProbeType[],
  { section, labels }: Witness,
  errors: readonly CompilerError[],
  unit: TranslationUnit,
): ProbeType[] | undefined {
  const types = new Map(read.map((type) => [type.name, type]));
  let isChanged = false;
  for (const error of errors) {
    const { kind, name, owner, real, alias } =
      MISSING.map((pattern) => pattern.exec(error.text)?.groups).find(Boolean) ?? {};
    const probe = real ?? alias ?? owner ?? '';
    const label = labels.get(probe);
    const type = types.get(probe) ?? { name: probe, bases: [], members: [] };
    if (!name || !label || type.members.some(({ code }) => memberNameOf(code) === name)) continue;
    const code = kind === 'type' ? `using ${name} = int;` : memberFor(name, lineAt(unit, error));
    const shown = `${label}::${name}${code.includes('()') ? '()' : code.includes('(') ? '(…)' : ''}`;
    const place = placeOfError(unit, error) ?? section.place;
    const member = { code, place, doubtful: true, expression: kind === 'type' ? `typename ${shown}` : shown };
    types.set(probe, { ...type, declaration: undefined, members: [...type.members, member] });
    isChanged = true;
  }
  return isChanged ? [...types.values()] : undefined;
}

/** Only the line that uses a member tells whether it is called. */
function memberFor(name: string, line: string): string {
  if (!new RegExp(`\\b${name}\\s*\\)?\\s*\\(`).test(line)) return `static constexpr int ${name} = 1;`;
  const takesNothing = new RegExp(`\\b${name}\\s*\\(\\s*\\)`).test(line);
  const [head, parameters] = takesNothing ? ['', ''] : ['template <class... Any> ', 'const Any&...'];
  return line.includes(`::${name}`)
    ? `${head}static int ${name}(${parameters});`
    : `${head}int ${name}(${parameters}) const;`;
}

function lineAt({ files }: TranslationUnit, { file, line }: CompilerError): string {
  return files.find(({ path }) => resolve(path) === resolve(file))?.text.split('\n')[line - 1] ?? '';
}
