// The probe for `Derived` in `base<Derived>`, which inherits from the class that it is given to.
import type { Entity } from '../../sema/library.ts';
import type { ProbeMember, ProbeType } from '../archetypes/probe-program.ts';
import type { Probe } from './probe.ts';
import { memberNameOf } from './read-members.ts';
import { aliasFor } from './speller.ts';
import type { Subject } from './subject.ts';
import { namesLibraryType, type UseWriter } from './use.ts';

const TAKES_NO_OPERAND = /^operator(\+\+|--|->|!|~|\(\))$/;

interface Use {
  subject: Subject;
  read: ReadonlyMap<string, ProbeType>;
  writer: UseWriter;
  expression: string;
}

/** Gives the assertion that a friend can be reached, where one is needed. */
export function addBases(probes: readonly Probe[], { subject, read, writer, expression }: Use): string[] {
  const { entity, owners, parameters } = subject;
  // A friend that takes no object of its class is found only beside a type that derives from it.
  const needsHeir = entity.friendOf && !namesLibraryType(expression);
  const words = expression.match(/\w+/g);
  const heir = needsHeir ? parameters.find(({ name, of }) => of === owners.at(-1) && words?.includes(name)) : undefined;
  for (const probe of probes) {
    const { bases: found = [], members = [] } = read.get(probe.name) ?? {};
    const bases = heir?.name === probe.name ? [aliasFor(heir.of)] : found;
    for (const base of bases) {
      // The alias of a class cannot stand before its own argument.
      const owner = owners.find((one) => aliasFor(one) === base);
      addBase(probe, owner ? writer.typeOf(owner) : base, subject);
    }
    // The call would go to the probe's own function of that name.
    if (needsHeir) probe.type.members = probe.type.members.filter(({ code }) => memberNameOf(code) !== entity.name);
    else if (bases.length && owners.length) hideInherited(probe, entity, members);
  }
  return heir ? [`static_assert(std::is_base_of<${aliasFor(heir.of)}, ${heir.name}>::value, "");`] : [];
}

/** `base` is spelled with the names of the parameters. */
function addBase(probe: Probe, base: string, { parameters }: Subject): void {
  const own = new RegExp(`(?<![\\w:])${probe.name}\\b`, 'g');
  const namesOthers = parameters.some(
    ({ name }) => name !== probe.name && base.match(/(?<![\w:])\w+/g)?.includes(name),
  );
  const ability = probe.add(
    `derived from ${base.replace(/^[\w:]*::/, '').replace(own, probe.role.path ?? probe.name)}`,
    [],
    {
      unseen: true,
      test: namesOthers ? undefined : `static_assert(std::is_base_of<${base.replace(own, '$$')}, $>::value, "");`,
    },
  );
  probe.line(base, { ability, isBase: true });
}

/** A member that only passes its call on would find itself in a probe that lacks it, and seem to need nothing. */
function hideInherited(probe: Probe, entity: Entity, read: readonly ProbeMember[]): void {
  const { kind, name, parent, friendOf, declaration } = entity;
  if (kind !== 'function' || friendOf || name === parent?.name || /^(~|operator[ =]?$|operator )/.test(name)) return;
  const count = declaration.parameters?.length ?? 0;
  const isAlike = ({ code }: ProbeMember): boolean =>
    memberNameOf(code) === name && (/\(([^()]*)\)[^(]*$/.exec(code)?.[1]?.match(/^.|,/g)?.length ?? 0) === count;
  // An overload may rightly call another.
  if (parent?.members?.get(name)?.length !== 1 && !read.some(isAlike)) return;
  const operand = name.startsWith('operator') && !TAKES_NO_OPERAND.test(name) ? 'int' : '';
  probe.line(`template <class Never> void ${name}(${operand}) = delete;`);
}
