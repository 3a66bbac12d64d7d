import { placeOf } from '../../cpp/places.ts';
import { textOf } from '../../sema/text.ts';
import { isConstant, type Term } from '../../sema/types/terms.ts';
import { grouped } from '../../support/grouped.ts';
import { ownerOf } from '../inference/report/claims.ts';
import { spellType, type Naming } from '../inference/report/spelling.ts';
import { expressionOf } from '../inference/report/statements.ts';
import type { Study } from '../inference/study.ts';
import { elementaryNeeds } from './expansion.ts';
import { MemberWriter, type Declared } from './members.ts';
import type { ProbeType } from './probe-program.ts';
import type { Solution } from './solution.ts';
import { solve } from './solve.ts';
import { TypeNames } from './type-names.ts';

/** The types that reading alone would hand to a template. With `naming`, each line has the expression that needs it. */
export function inferredTypes(study: Study, naming?: Naming): ProbeType[] {
  const solution = solve(study.frame.terms, elementaryNeeds(study));
  const names = new TypeNames(study, solution);
  const declared = grouped(new MemberWriter(solution, names).declarations(), ({ provider }) => provider);
  const types: ProbeType[] = [];
  // Spelling one type may name further ones, which the loop then reaches.
  for (const term of names.named) {
    const type = typeOf(study, solution, names, term, declared.get(term) ?? [], naming);
    const root = naming && term.mask ? ownerOf(study.parameters, term) : undefined;
    if (naming && root) type.origin = { parameter: root.name, path: spellType(term, naming) };
    types.push(type);
  }
  return types;
}

function typeOf(
  study: Study,
  solution: Solution,
  names: TypeNames,
  term: Term,
  declared: Declared[],
  naming?: Naming,
): ProbeType {
  const name = names.nameOf(term);
  const alias = (declaration: string): ProbeType => ({ name, declaration, bases: [], members: [] });
  const syntax = term.kind === 'parameter' ? study.parameters[term.index]?.syntax : undefined;
  if (syntax && isConstant(term)) {
    const written = textOf(study.frame.unit, syntax.type).replace('...', '');
    const value =
      syntax.default && syntax.default.end - syntax.default.start === 1
        ? textOf(study.frame.unit, syntax.default)
        : undefined;
    const isNumber = /\b(auto|int|long|unsigned|short|char|\w+_t|Index)$/.test(written);
    return alias(`constexpr ${written} ${name} = ${value ?? (written === 'bool' ? 'true' : isNumber ? '1' : '{}')};`);
  }
  if (syntax?.kind === 'template') {
    const applied = solution.needs.find((need) => need.term.action === 'apply' && need.term.parts[0] === term)?.term;
    const head = textOf(study.frame.unit, syntax.type).replace(/\s*(class|typename)(\.\.\.)?$/, '');
    return alias(`${head} using ${name} = ${names.spell(applied ?? solution.terms.operation('apply', '', [term]))};`);
  }
  const found = solution.find(term);
  if (found !== term) return alias(`using ${name} = ${names.spell(found)};`);
  const bases = solution.needs.flatMap((need) => {
    const base = solution.operand(need.term, 1);
    return need.term.action === 'derived' && solution.operand(need.term, 0) === term && base !== term
      ? names.spell(base)
      : [];
  });
  const members = withoutRepeats(name, declared).map(({ code, need }) => {
    const { file, line } = placeOf(study.frame.unit, need.at);
    const expression = naming && expressionOf(need.term, naming, need);
    return { code, place: { file, line }, doubtful: need.condition !== undefined, expression };
  });
  return { name, bases: [...new Set(bases)], members };
}

/** Nested types come first. A copy serves for a move. */
function withoutRepeats(name: string, declared: Declared[]): Declared[] {
  const byCode = new Map<string, Declared>();
  for (const one of declared) if (!byCode.has(one.code)) byCode.set(one.code, one);
  if (byCode.has(`${name}(const ${name}&);`)) byCode.delete(`${name}(${name}&&);`);
  const rank = ({ code }: Declared): number =>
    /\busing /.test(code) ? 0 : code.replace('explicit ', '').startsWith(`${name}(`) ? 1 : 2;
  return [...byCode.values()].sort((one, other) => rank(one) - rank(other));
}
