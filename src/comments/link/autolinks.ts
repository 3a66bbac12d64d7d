import { KEYWORDS } from '../../cpp/parser/words.ts';
import type { LinkTarget, Prose } from '../../model/comment.ts';
import { INPUT_ENDINGS } from '../../model/header-names.ts';
import type { Entity } from '../../sema/library.ts';
import { blankBrackets, writtenName, type WrittenName } from '../written-name.ts';
import type { Owner } from './owner.ts';
import { type Found, symbolTarget, type Targets } from './targets.ts';

/** How sure it is that some text is meant as a name: a word in a sentence, code, or an item of a `\see` list. */
type Setting = 'capital' | 'word' | 'code' | 'list';

const HEADER = String.raw`[\w./-]*\w\.(?:${INPUT_ENDINGS.join('|').replaceAll('+', '\\+')})(?![\w+])`;
const OPERATOR = String.raw`operator(?:\(\)|\[\]|""\w+|[-+*/%^&|~!=<>]+)`;
const ARGUMENTS = String.raw`(?:<[\w\s,:*&]{0,80}>)?`;
const PART = String.raw`(?:${OPERATOR}|~?[A-Za-z_]\w*)`;
/** Lower-case letters with nothing of a name after them. */
const ORDINARY_WORD = String.raw`(?!operator)[a-z]+(?![\w(:#</-]|\.\w)`;
const CANDIDATE = new RegExp(
  String.raw`(?<![\w:#./\\@-])(?!${ORDINARY_WORD})(?:${HEADER}|(?:#|::)?(?:\w+${ARGUMENTS}(?:::|#)){0,12}${PART}${ARGUMENTS}(?:\([^()]{0,200}\)(?: const\b)?(?:&&?(?![\w&]))?)?)`,
  'g',
);
const IS_HEADER = new RegExp(`^(?:#include\\s*)?[<"]?(${HEADER})[>"]?$`);
const SURELY_A_TYPE = /^(?:const|unsigned|int|long|short|char|bool|float|double)\b(?! ?[({])|[&*]$/;
/** Text without any of this holds only ordinary words. */
const NAME_LIKE = /[_#]|::|\w\(|\w[A-Z]|\.[hitc]|operator/;
/** A capital in the middle of a sentence sets a word apart too, but only as the name of a class or a concept. */
const CAPITALIZED = /(?:[a-z,] \(?|,)[A-Z][a-z]/;

/** Finds the names in prose that nobody marked as links. It never reports, and would rather miss one than be wrong. */
export class Autolinks {
  constructor(
    private readonly targets: Targets,
    private readonly owner: Owner,
  ) {}

  inText(text: string): Prose[] | undefined {
    if (!NAME_LIKE.test(text) && !CAPITALIZED.test(text)) return undefined;
    const prose: Prose[] = [];
    let copied = 0;
    for (const { 0: written, index } of text.matchAll(CANDIDATE)) {
      // `item(s)` is a word.
      const isName = NAME_LIKE.test(written.replace(/\(e?s\)$/, ''));
      if (!isName && !(written < 'a' && CAPITALIZED.test(text.slice(Math.max(0, index - 3), index + 2)))) continue;
      const target = this.find(written, isName ? 'word' : 'capital');
      if (!target) continue;
      prose.push(text.slice(copied, index), {
        type: 'link',
        target,
        children: [written.replace(/^#/, '').replaceAll('#', '::')],
      });
      copied = index + written.length;
    }
    return copied > 0 ? [...prose, text.slice(copied)] : undefined;
  }

  /** `a, b(), class c.` */
  inList(text: string): Prose[] {
    let start = 0;
    return blankBrackets(text.replace(/(?<=operator)[<>]+/g, (sign) => '='.repeat(sign.length)))
      .split(/(?<=[,;]| and | or )/)
      .flatMap(({ length }) => {
        const item = text.slice(start, (start += length));
        const [, before = '', written = '', after = ''] =
          (item.length < 400 &&
            /^(\s*(?:(?:class|struct|enum|namespace|concept|and|or) )?)(.*?)([.,;]?\s*| and | or )$/s.exec(item)) ||
          [];
        const target = written && this.find(written, 'list');
        return target
          ? [before, { type: 'link', target, children: [written.replace(/^#/, '')] }, after]
          : (this.inText(item) ?? [item]);
      });
  }

  find(written: string, setting: Setting): LinkTarget | undefined {
    const mayBeName = written.length > 1 && written.length <= 200 && !this.owner.ownNames().has(written);
    const target = mayBeName ? this.resolve(written, setting)?.target : undefined;
    const { self } = this.owner;
    return target && 'id' in target && target.id === self.id && target.kind === self.kind ? undefined : target;
  }

  private resolve(written: string, setting: Setting): Found | undefined {
    const { targets, owner } = this;
    const header = IS_HEADER.exec(written)?.[1];
    if (header) return only(targets.headers(header)) ?? targets.external(header, owner.scope);
    const label =
      setting === 'list' || written.startsWith('#') ? targets.labels.get(written.replace(/^#/, '')) : undefined;
    const name = writtenName(written, true);
    if (!name) return label;
    name.mayBeCall = !name.parameters?.some((parameter) => SURELY_A_TYPE.test(parameter));

    const [first = '', second] = name.path;
    const isQualified = second !== undefined || written.startsWith('#');
    // `f(x)` is more often mathematics than a name.
    const isLetter = first.length < 2 && name.parameters?.length !== 0;
    if (!isQualified && (isLetter || KEYWORDS.has(first) || owner.ownNames().has(first))) {
      // A function's own name with parameters means another overload.
      const isOverload = first === owner.scope.name && owner.scope.kind === 'function' && name.parameters;
      if (!isOverload || (setting === 'code' && !/[A-Z&*]|\bint\b/.test(written))) return undefined;
    }
    const isBare = !isQualified && !name.parameters && !first.startsWith('operator');
    const accepts = ({ kind }: Entity) =>
      setting === 'capital'
        ? kind === 'class' || kind === 'concept'
        : !isBare || setting === 'list' || kind !== 'namespace';
    const near = targets.inScope(name, owner.scope).filter(accepts);
    const entity = near.find((one) => one !== owner.scope || one.kind === 'namespace') ?? near[0];
    if (entity) return symbolTarget(entity);
    const qualified = name.path.filter(Boolean).join('::');
    const far = this.far(name, setting === 'list' || isQualified, accepts);

    return (
      targets.concepts.get(qualified) ??
      far ??
      label ??
      (setting !== 'capital' ? targets.external(name, owner.scope) : undefined)
    );
  }

  /** A name that is not in scope counts when only one thing has it, and it cannot be a common word. */
  private far(name: WrittenName, isSure: boolean, accepts: (entity: Entity) => boolean): Found | undefined {
    const isCommon = /^[A-Z]?[a-z]+$/.test(name.path[0] ?? '');
    const isMeant = ({ parent }: Entity) =>
      parent?.kind === 'namespace' && (!isCommon || name.parameters?.length === 0 || this.owner.speaksOf(parent));
    const entity = only(this.targets.anywhere(name, (one) => accepts(one) && (isSure || isMeant(one))));
    return entity && symbolTarget(entity);
  }
}

function only<Item>(items: Item[]): Item | undefined {
  return items.length === 1 ? items[0] : undefined;
}
