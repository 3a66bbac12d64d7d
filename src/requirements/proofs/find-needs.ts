// Answers `tparam needs`.
import { findCompiler } from '../../compiler/find-compiler.ts';
import type { Needs } from '../../model/needs.ts';
import type { InferredRequirement } from '../../model/requirements.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import type { Entity, Library } from '../../sema/library.ts';
import { InputError } from '../../support/errors.ts';
import { ofOneName, templatesNamed, unknownTemplate } from '../archetypes/select.ts';
import { isProvable, subjectOf, type Parameter } from '../witnesses/subject.ts';
import { Answers, needsWith } from './answers.ts';
import { NO_COMPILER } from './prove-library.ts';
import type { ProofContext } from './toolchain.ts';
import { withProver } from './with-prover.ts';

/** One overload or specialization. */
export interface FoundNeeds {
  symbol: ApiSymbol;
  /** Its type parameters, and those of its class. */
  parameters: string[];
  needs: Needs;
  /** They tell what each expression must give. */
  rows: InferredRequirement[];
  /** For a class. */
  members: FoundNeeds[];
}

/** The variable templates, destructors and friends of class templates by that name. They have needs, though no archetype of their own. */
function withoutArchetypes(library: Library, written: string): Entity[] {
  const ending = `::${written.replace(/^::/, '')}`;
  return library.entities.filter(
    (entity) =>
      (entity.kind === 'function' ? (entity.friendOf ?? entity.name.startsWith('~')) : entity.kind === 'variable') &&
      `::${entity.symbol.qualifiedName}`.endsWith(ending) &&
      isProvable(subjectOf(library, entity)),
  );
}

/** The overloads or specializations that a name means. */
export function provableNamed(library: Library, name: string): Entity[] {
  const templates = templatesNamed(library, name);
  const meant = templates[0]?.symbol.qualifiedName;
  const others = withoutArchetypes(library, meant ?? name);
  const named = meant
    ? [...new Set([...templates, ...others.filter(({ symbol }) => symbol.qualifiedName === meant)])]
    : ofOneName(name, others);
  if (!named.length) throw unknownTemplate(library, name);
  const provable = named.filter((entity) => isProvable(subjectOf(library, entity)));
  if (provable.length) return provable;
  const fault = named[0]!.kind === 'concept' ? 'is a concept, which states its needs itself' : 'has no type parameter';
  throw new InputError(`${name} ${fault}; tparam archetype shows what it accepts`);
}

/** A class's public functions, with those that a hidden base gave it and its friends. */
export function provableMembers(library: Library, owner: Entity): Entity[] {
  if (owner.kind !== 'class' && owner.kind !== 'alias') return [];
  const isMember = ({ kind, friendOf, symbol, hidden }: Entity): boolean =>
    kind === 'function' &&
    (!hidden || owner.hidden) &&
    !symbol.foldedInto &&
    (friendOf === owner || symbol.parent === owner.symbol.id);
  return library.entities.filter((entity) => isMember(entity) && isProvable(subjectOf(library, entity)));
}

/** All that the answer for a name speaks of, each after its class. */
export function entitiesBehind(library: Library, name: string): Entity[] {
  const all = provableNamed(library, name).flatMap((entity) => [
    ...subjectOf(library, entity).owners,
    entity,
    ...provableMembers(library, entity),
  ]);
  return [...new Set(all)];
}

export async function findNeeds(name: string, context: ProofContext): Promise<FoundNeeds[]> {
  const { library, options, reporter } = context;
  const named = provableNamed(library, name);
  const members = new Map(named.map((entity) => [entity, provableMembers(library, entity)]));
  const answers = new Answers(context);
  const found = new Map([...named, ...[...members.values()].flat()].map((entity) => [entity, answers.fresh(entity)]));
  const compiler = await findCompiler(options);
  if (compiler) {
    reporter.stage('proving');
    const open = [...found].flatMap(([entity, answer]) => (answers.isFinal(answer, compiler) ? [] : entity));
    let done = 0;
    await withProver(
      context,
      compiler,
      open,
      (prover) =>
        Promise.all(
          open.map(async (entity) => {
            found.set(entity, (await answers.find(entity, prover, compiler)).answer);
            reporter.progress(++done, open.length);
          }),
        ),
      { budgetSeconds: options.proofs.budgetSeconds, allowsOtherFlags: true },
    );
  }
  const describe = (entity: Entity): FoundNeeds => {
    const { symbol } = entity;
    const answer = found.get(entity);
    const { owners, parameters } = subjectOf(library, entity);
    // Reading gives a member a list only where it needs more than its class.
    const read = symbol.needs ?? owners.at(-1)?.symbol.needs;
    const needs = answer ? needsWith(read, answer) : { list: read?.list ?? [], whyUnproved: NO_COMPILER };
    const isAsked = ({ kind, label }: Parameter): boolean =>
      kind === 'type' ? !!label : kind === 'template' && needs.list.some(({ parameter }) => parameter === label);
    return {
      symbol,
      rows: [entity, ...owners].flatMap((one) => one.symbol.requirements?.rows ?? []),
      parameters: parameters.filter(isAsked).map(({ label }) => label),
      needs,
      members: members.get(entity)?.map(describe) ?? [],
    };
  };
  return named.map(describe);
}
