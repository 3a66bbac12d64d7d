import { patternsOf } from '../../sema/overloads/signatures.ts';
import { textOf } from '../../sema/text.ts';
import { isStatic } from '../../sema/types/classes.ts';
import type { Term } from '../../sema/types/terms.ts';
import type { StudiedParameter, Study } from '../inference/study.ts';
import type { Use } from './probe-program.ts';
import { isSpellable, type TypeNames } from './type-names.ts';

export function useOf(study: Study, names: TypeNames, isNeeded: (parameter: Term) => boolean): Use {
  const { entity, self } = study;
  const own = study.parameters.filter(({ of }) => of === entity);
  const { qualifiedName } = entity.symbol;
  const listed = (parameters: StudiedParameter[]): string =>
    `<${parameters.map(({ term }) => names.spell(term)).join(', ')}>`;
  const given = own.slice(0, own.findLastIndex(({ hasDefault, term }) => !hasDefault || isNeeded(term)) + 1);
  if (entity.kind === 'concept') return { inside: [`static_assert(${qualifiedName}${listed(given)});`] };
  const owner = entity.kind === 'class' ? self?.outer : self;
  const scoped = owner && !entity.friendOf ? `${names.spell(owner)}::${entity.name}` : qualifiedName;
  if (entity.kind === 'alias') return { inside: [`using use = ${scoped}${listed(given)};`] };
  if (entity.kind === 'class') {
    const pattern = entity.declaration.templateArguments;
    const written = pattern?.map((span, index) =>
      spelledOrWritten(names, self?.given?.[index], textOf(study.frame.unit, span)),
    );
    const type = scoped + (written ? `<${written.join(', ')}>` : own.length ? listed(given) : '');
    return {
      inside: [],
      instantiation: { template: `template ${entity.declaration.keyword ?? 'class'}`, names: type },
    };
  }
  const deduced = deducedParameters(study);
  const explicit = own.slice(0, own.findLastIndex(({ hasDefault }, index) => !deduced.has(index) && !hasDefault) + 1);
  return {
    inside: [
      'inline void use() {',
      `  ${calleeOf(study, names, explicit.length ? listed(explicit) : '')}(${argumentsOf(study, names)});`,
      '}',
    ],
  };
}

/** The places of the template parameters that a function's arguments tell. */
function deducedParameters({ frame, entity, self }: Study): Set<number> {
  const deduced = new Set<number>();
  const visit = ({ kind, index, parts }: Term): void => {
    if (kind === 'hole') deduced.add(index);
    else if (kind !== 'phrase') parts.forEach(visit);
  };
  patternsOf(frame, entity, self)?.types.forEach(visit);
  return deduced;
}

function calleeOf({ entity, self, frame }: Study, names: TypeNames, explicit: string): string {
  if (entity.friendOf) return entity.name + explicit;
  if (!self) return entity.symbol.qualifiedName + explicit;
  const type = names.spell(self);
  if (entity.name === entity.parent?.name) return `(void)${type}`;
  if (isStatic(entity)) return `${type}::${entity.name}${explicit}`;
  const qualifiers = entity.declaration.qualifiers ? textOf(frame.unit, entity.declaration.qualifiers) : '';
  const object = `${qualifiers.startsWith('const') ? 'const ' : ''}${type}${/^(const ?)?&&/.test(qualifiers) ? '&&' : '&'}`;
  return `make<${object}>().${entity.name}${explicit}`;
}

function argumentsOf(study: Study, names: TypeNames): string {
  const { entity, takes, frame } = study;
  const made = (entity.declaration.parameters ?? []).flatMap(({ type, suffix, default: fallback }, index) => {
    const term = takes[index];
    if (fallback && !term?.mask) return [];
    const written = textOf(frame.unit, type) + (suffix ? textOf(frame.unit, suffix) : '');
    return `make<${spelledOrWritten(names, suffix ? undefined : term, written)}>()`;
  });
  return made.join(', ');
}

/** The types bear the names of the parameters, so what was written will do where the analysis has no better. */
function spelledOrWritten(names: TypeNames, term: Term | undefined, written: string): string {
  const spelled = term && names.spell(term);
  return spelled && isSpellable(spelled) ? spelled : written.replaceAll('...', '');
}
