import type { Need } from '../../model/needs.ts';
import type { Place } from '../../model/place.ts';
import type { Ability, ProbeMember, ProbeType } from '../archetypes/probe-program.ts';

/** Whose needs the abilities of a probe stand for. */
export interface Role extends Pick<Need, 'parameter' | 'of'> {
  /** For a type that is neither the parameter nor its element, how to name it: `typename Policy::cell`. */
  path?: string;
}

type Traits = Partial<Pick<Ability, 'test' | 'basic' | 'unseen'>> & { implies?: (Ability | undefined)[] };

/** A made-up type while it is given its abilities. In code, `$` stands for its name. */
export class Probe {
  readonly type: ProbeType;
  readonly abilities: Ability[] = [];

  constructor(
    readonly name: string,
    readonly role: Role,
    readonly place: Place,
  ) {
    this.type = { name, bases: [], members: [] };
  }

  /** `test` is a statement that compiles when the type `$` has the ability. */
  add(name: string, lines: string[], { implies = [], ...traits }: Traits = {}): Ability {
    const { path, ...owner } = this.role;
    const named = !path ? name : /^\w+$/.test(name) ? `${name}<${path}>` : `${name}, for ${path}`;
    const ability: Ability = {
      id: `${this.name} ${name}`,
      need: { ...owner, name: named },
      implies: implies.filter((other) => other !== undefined),
      isIndirect: !!path,
      ...traits,
    };
    this.abilities.push(ability);
    for (const code of lines) this.line(code, { ability });
    return ability;
  }

  line(code: string, more: Partial<ProbeMember> = {}): void {
    this.type.members.push({ code: code.replaceAll('$', this.name), place: this.place, ...more });
  }

  ability(name: string): Ability | undefined {
    return this.abilities.find(({ id }) => id === `${this.name} ${name}`);
  }
}
