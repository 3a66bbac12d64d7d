// Answers `tparam fits`: whether a user's own types will do for a template, and each need that they miss.
import { findCompiler } from '../../compiler/find-compiler.ts';
import type { Entity } from '../../sema/library.ts';
import { InputError } from '../../support/errors.ts';
import { splitArguments } from '../../support/split-arguments.ts';
import { grouped } from '../../support/grouped.ts';
import { templatesNamed } from '../archetypes/select.ts';
import { subjectOf, type Parameter } from '../witnesses/subject.ts';
import { provableMembers, provableNamed } from './find-needs.ts';
import { FitChecker, TEST_PRELUDE, type Argument } from './fit-checker.ts';
import { NO_COMPILER } from './prove-library.ts';
import type { Prover } from './prover.ts';
import { NoProof, type ProofContext } from './toolchain.ts';
import { withProver } from './with-prover.ts';

export interface Fit {
  compiler: string;
  /** Each says what is missing, and for which members. None when the types fit. */
  faults: string[];
  /** How many of a class's functions were compiled with the types. */
  tried: number;
  /** The members that no use could be written for. */
  untried: string[];
}

/** The user's types get names at global scope, where none of the library's or a probe's can hide them. */
const GIVEN = 'tparam_argument_';

/** `lib::box<my_type, 3>` or `lib::box<my_type>::sort`. */
export function parseInstance(written: string): { name: string; given: string[]; member?: string } {
  const [open, close] = [written.indexOf('<'), written.lastIndexOf('>', written.search(/>\s*::\s*operator|$/))];
  const [name, rest] = [written.slice(0, open).trim(), written.slice(close + 1).trim()];
  const given = splitArguments(written.slice(open + 1, close));
  if (open < 1 || close < open || !given.length || (rest && !/^::\s*\S/.test(rest)) || /[;#\n]/.test(written))
    throw new InputError(`'${written}' is not a template with its arguments, such as 'lib::box<my_type>'`);
  return { name, given, ...(rest && { member: rest.slice(2).trim() }) };
}

/** `files` are the user's headers, by their absolute paths. */
export async function findFit(written: string, files: string[], context: ProofContext): Promise<Fit> {
  const { library, options, reporter } = context;
  const { name, given, member } = parseInstance(written);
  const concepts = templatesNamed(library, name).filter(({ kind }) => kind === 'concept');
  const named = concepts.length ? concepts : provableNamed(library, name);
  const takes = (entity: Entity): boolean => {
    const own = ownParameters(context, entity);
    return own.some(({ pack }) => pack) || own.length >= given.length;
  };
  // The compiler chooses among specializations, and their members are mostly alike.
  const templates = named.filter((entity) => !entity.primary && takes(entity));
  if (!templates.length)
    throw new InputError(`${name} has no definition that takes ${given.length} template arguments`);
  const membersOf = (entity: Entity): Entity[] =>
    provableMembers(library, entity).filter((one) => !member || one.name === member);
  if (member && !templates.some((entity) => membersOf(entity).length))
    throw new InputError(`${name} has no public function named ${member}`);
  const compiler = await findCompiler(options);
  if (!compiler) throw new InputError(NO_COMPILER);

  reporter.stage('compiling');
  const kinds = ownParameters(context, templates[0]!).map(({ kind }) => kind);
  const aliases = given.flatMap((text, place) =>
    (kinds[place] ?? kinds.at(-1)) === 'type' ? `using ${GIVEN}${place} = ${text};` : [],
  );
  const more = [...TEST_PRELUDE, ...files.map((file) => `#include "${file}"`), ...aliases];
  const check = async (prover: Prover, template: Entity): Promise<Omit<Fit, 'compiler'> | undefined> => {
    const checker = new FitChecker(prover, argumentsFor(context, template, given));
    const own = await checker.faultsOf(template);
    if (!own) return undefined;
    if (own.length) return { faults: own, tried: 0, untried: [] };
    const members = membersOf(template);
    const found = await Promise.all(members.map((one) => checker.faultsOf(one)));
    const byFault = grouped(
      found.flatMap((faults, index) => faults?.map((fault) => ({ fault, name: members[index]!.name })) ?? []),
      ({ fault }) => fault,
    );
    return {
      faults: [...byFault].map(
        ([fault, all]) => `${fault}, for ${[...new Set(all.map((one) => one.name))].join(', ')}`,
      ),
      tried: template.kind === 'class' ? found.filter(Boolean).length : 0,
      untried: [...new Set(members.filter((_, index) => !found[index]).map((one) => one.name))],
    };
  };
  const all = [...templates, ...templates.flatMap(membersOf)];
  try {
    const fits = await withProver(
      context,
      compiler,
      all,
      (prover) => Promise.all(templates.map((one) => check(prover, one))),
      { more: more.join('\n') },
    );
    // One overload that takes them is enough.
    const [best] = fits.filter((fit) => !!fit).sort((one, other) => one.faults.length - other.faults.length);
    if (!best) throw new NoProof(`no use of it could be written; tparam needs ${name} says why`);
    const faults = best.faults.map((fault) =>
      fault.replace(new RegExp(`${GIVEN}(\\d+)`, 'g'), (_, place) => given[Number(place)]!),
    );
    return { ...best, faults, compiler: compiler.name };
  } catch (reason) {
    throw reason instanceof NoProof ? new InputError(`cannot try ${written}: ${reason.message}`) : reason;
  }
}

const ownParameters = ({ library }: ProofContext, entity: Entity): Parameter[] =>
  subjectOf(library, entity).parameters.filter(({ of }) => of === entity);

/** The user's arguments by the place of their parameter. A class's other parameters take their defaults. */
function argumentsFor(context: ProofContext, template: Entity, given: string[]): Map<number, Argument> {
  const all = subjectOf(context.library, template).parameters;
  const own = ownParameters(context, template);
  const found = new Map<number, Argument>();
  for (const [place, { label, kind, pack, default: fallback }] of own.entries()) {
    const written = pack ? given.slice(place) : given.slice(place, place + 1);
    const texts = written.map((text, offset) => (kind === 'type' ? `::${GIVEN}${place + offset}` : text));
    const index = all.length - own.length + place;
    if (texts.length) found.set(index, { label, written, shape: { kind: 'given', texts } });
    else if (template.kind === 'function') continue;
    else if (fallback ?? pack) found.set(index, { label, written, shape: { kind: pack ? 'empty' : 'default' } });
    else
      throw new InputError(
        `${template.symbol.qualifiedName} needs an argument for ${label || `its parameter ${place + 1}`}`,
      );
  }
  return found;
}
