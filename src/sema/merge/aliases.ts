import type { Declaration } from '../../cpp/syntax.ts';
import type { Entity, Library } from '../library.ts';
import { lookUp } from '../lookup/names.ts';
import { Speller } from './keys.ts';

const LONGEST_CHAIN = 3;

/** A loose speller that sees through the library's plain aliases, so `f(index)` and `f(int)` read the same. */
export function throughAliases(library: Library, scope: Entity, declaration: Declaration, depth = 0): Speller {
  const { text } = library.unit.tokens;
  const speller = new Speller(library.unit, declaration, true);
  if (depth >= LONGEST_CHAIN) return speller;
  speller.aliased = (token, limit) => {
    if (text[token - 1] === '::') return undefined;
    const path = [text[token]!];
    let end = token + 1;
    for (; end + 1 < limit && text[end] === '::'; end += 2) path.push(text[end + 1]!);
    const [alias] = lookUp(library, scope, path);
    if (alias?.kind !== 'alias' || !alias.parent) return undefined;
    const { template, type, value, suffix, declarator } = alias.declaration;
    if (template || suffix || declarator) return undefined;
    const spelled = throughAliases(library, alias.parent, alias.declaration, depth + 1).spell(value ?? type);
    return { spelled, end };
  };
  return speller;
}
