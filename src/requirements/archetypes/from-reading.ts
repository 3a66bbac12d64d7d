import { placeOf } from '../../cpp/places.ts';
import { textOf } from '../../sema/text.ts';
import { isConstant, isOpen, type Term } from '../../sema/types/terms.ts';
import { grouped } from '../../support/grouped.ts';
import { ownerOf } from '../inference/report/claims.ts';
import { readerNaming } from '../inference/report/naming.ts';
import { spellType, type Naming } from '../inference/report/spelling.ts';
import { expressionOf } from '../inference/report/statements.ts';
import type { Study } from '../inference/study.ts';
import { headersOf, namespaceOf } from '../witnesses/subject.ts';
import { elementaryNeeds } from './expansion.ts';
import { MemberWriter, type Declared } from './members.ts';
import type { ProbeProgram, ProbeSection, ProbeType } from './probe-program.ts';
import type { Solution } from './solution.ts';
import { solve } from './solve.ts';
import { TypeNames } from './type-names.ts';
import { useOf } from './uses.ts';

/** The studies are of the overloads or specializations of one name. */
export function inferredProgram(studies: Study[]): ProbeProgram {
  const entities = studies.map(({ entity }) => entity);
  return {
    name: entities[0]?.symbol.qualifiedName ?? '',
    headers: studies[0] ? headersOf(studies[0].frame.analysis.library, entities) : [],
    sections: studies.map((study) => sectionOf(study)),
  };
}

/** The types that reading alone would hand to a template, each line with the expression that needs it. */
export function inferredTypes(study: Study): ProbeType[] {
  return sectionOf(study, readerNaming(study)).types;
}

function sectionOf(study: Study, naming?: Naming): ProbeSection {
  const { entity, frame } = study;
  const solution = solve(frame.terms, elementaryNeeds(study));
  const names = new TypeNames(study, solution);
  const declared = grouped(new MemberWriter(solution, names).declarations(), ({ provider }) => provider);
  const use = useOf(study, names, (term) => solution.needs.some((need) => need.term.mask & term.mask));
  const types: ProbeType[] = [];
  // Spelling one type may name further ones, which the loop then reaches.
  for (const term of names.named) {
    const type = typeOf(study, solution, names, term, declared.get(term) ?? [], naming);
    const root = term.mask ? ownerOf(study.parameters, term) : undefined;
    if (naming && root) type.origin = { parameter: root.name, path: spellType(term, naming) };
    types.push(type);
  }
  const { file, line, signature } = entity.symbol;
  const usesHome = namesOthers(study, solution);
  return { ...use, title: signature, place: { file, line }, types, home: namespaceOf(entity), usesHome };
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

/** Whether the program holds a name that is spelled as it was in the library's namespace. */
function namesOthers({ takes, parameters, self, frame }: Study, { needs }: Solution): boolean {
  const isRelative = (term: Term): boolean => {
    if (isOpen(term) && term.action !== 'trait') return false;
    if (term.kind === 'unknown' || (term.kind === 'phrase' && /[a-z]/i.test(term.name))) return true;
    const isForeign =
      term.kind === 'outside' &&
      !/^(std::|(bool|char|short|int|long|signed|unsigned|float|double|void)\b)/.test(term.name);
    return isForeign || (term.given ?? term.parts).some(isRelative);
  };
  const hasOwnValue = parameters.some(
    ({ term, syntax }) =>
      isConstant(term) && syntax && !/^(std::|bool|int|unsigned|long|auto)/.test(textOf(frame.unit, syntax.type)),
  );
  return (
    hasOwnValue ||
    [
      ...takes,
      ...(self ? [self] : []),
      ...needs.flatMap(({ term }) => term.parts.filter(({ kind }) => kind !== 'unknown')),
    ].some(isRelative)
  );
}
