import type { ChangeReason } from '../model/change.ts';
import { areSameType, breaks, harmless, isComputed, quoted, type Rule, type Side } from './comparison.ts';
import { areReadAlike, writtenText } from './other-analysis.ts';
import { functionParameters, templateParameters } from './parameter-rules.ts';
import { provedNeeds } from './proved-needs.ts';
import { constraints, inferredRequirements } from './requirement-rules.ts';
import { closerOf } from './words.ts';

/** For each mark of a declaration, whether it breaks code to gain it, and to lose it. */
const MARKS: Record<string, { gain?: true; loss?: true }> = {
  static: { loss: true },
  virtual: { loss: true },
  constexpr: { loss: true },
  consteval: { gain: true },
  explicit: { gain: true },
  mutable: { loss: true },
  nodiscard: {},
  const: { loss: true },
  volatile: { loss: true },
  '&': { gain: true },
  '&&': { gain: true },
  noexcept: { loss: true },
  final: { gain: true },
  deleted: { gain: true },
  'pure virtual': { gain: true },
  scoped: { gain: true },
  union: { gain: true, loss: true },
};

/** Each mark with its condition, as in `noexcept(…)`; an empty one always holds. */
export function marksOf(side: Side): Map<string, string> {
  const { kind } = side.symbol;
  const { specifiers, suffix, keyword = '', value } = side.parts;
  const marks = new Map<string, string>();
  const specified = side.words(specifiers).filter((word) => word !== '[' && word !== ']');
  const words = [...specified, ...(kind === 'function' || kind === 'class' ? side.words(suffix) : [])];
  for (let at = 0; at < words.length; at++) {
    const word = words[at] === 'throw' && words[at + 2] === ')' ? 'noexcept' : (words[at] ?? '');
    const end = words[at + 1] === '(' ? closerOf(words, at + 1) : at;
    const condition = word === 'nodiscard' ? '' : words.slice(at + 2, end).join(' ');
    if (condition !== 'false') marks.set(word === 'override' ? 'virtual' : word, condition === 'true' ? '' : condition);
    at = end;
  }
  const definition = kind === 'function' ? side.words(value)[0] : undefined;
  if (definition === 'delete') marks.set('deleted', '');
  if (definition === '0') marks.set('pure virtual', '');
  if (keyword.startsWith('enum ')) marks.set('scoped', '');
  if (keyword === 'union') marks.set('union', '');
  return marks;
}

const marks: Rule = function* (old, now) {
  const [before, after] = [marksOf(old), marksOf(now)];
  const isMember = old.view.parentOf(old.symbol)?.kind === 'class';
  // A static function needs no object; outside a class, `static` is only linkage.
  const replaced = (mark: string) => (mark === 'const' && after.has('static')) || (mark === 'static' && !isMember);
  for (const [mark, { gain = false, loss = false }] of Object.entries(MARKS)) {
    const [from, to] = [before.get(mark), after.get(mark)];
    const name = /^(deleted|pure virtual|scoped)$/.test(mark) ? mark : quoted(mark);
    if (from === to) continue;
    if (from === undefined) yield { text: `it is now ${name}`, breaking: gain };
    else if (to === undefined) yield { text: `it is no longer ${name}`, breaking: loss && !replaced(mark) };
    else yield { text: `the condition of ${name} changed`, breaking: from === '' ? loss : gain };
  }
};

const completeness: Rule = function* (old, now) {
  if (old.symbol.incomplete === now.symbol.incomplete) return;
  yield now.symbol.incomplete ? breaks('it is now incomplete') : harmless('it is no longer incomplete');
};

const type: Rule = function* (old, now) {
  const { kind } = now.symbol;
  const typeOf = ({ parts }: Side) => {
    if (kind === 'alias') return [parts.value];
    const isInitializer = /^[({]/.test(quoted(parts.suffix).slice(1));
    if (kind === 'variable') return [parts.type, isInitializer ? undefined : parts.suffix];
    return [kind === 'enum' ? parts.suffix : (parts.trailingReturn ?? parts.type)];
  };
  const [before, after] = [typeOf(old), typeOf(now)];
  const [from, to] = [old.key(...before), now.key(...after)];
  if (areSameType(old, before, now, after) || (old.symbol.calls && now.symbol.calls)) return;
  const noun = { function: 'return type', enum: 'underlying type' }[kind as string] ?? 'type';
  const isUnknown = isComputed(old, before) || isComputed(now, after);
  const isGeneralized = !old.parts.templateParameters && now.parts.templateParameters && to.includes('$');
  const text = `the ${noun} changed from ${quoted(...before)} to ${quoted(...after)}`.replaceAll('``', 'none');
  yield { text, breaking: !isUnknown && !isGeneralized && !(kind === 'function' && from === 'void') };
};

const value: Rule = function* (old, now) {
  const { kind } = now.symbol;
  if (!['variable', 'enumerator', 'macro'].includes(kind) || old.key(old.parts.value) === now.key(now.parts.value))
    return;
  const [from, to] = [old, now].map(({ parts }) => (parts.value ? quoted(parts.value) : 'none stated'));
  const areStated = [old, now].every((side) => side.parts.value && side.key(side.parts.value) !== 'unspecified');
  yield { text: `its value changed from ${from} to ${to}`, breaking: kind === 'enumerator' && areStated };
};

const bases: Rule = function* (old, now) {
  const reachable = (side: Side) =>
    new Map(side.parts.bases?.filter(({ access }) => access === 'public').map((base) => [side.key(base.type), base]));
  const [before, after] = [reachable(old), reachable(now)];
  const ancestors = new Set(now.symbol.inherited?.map(({ from }) => from));
  for (const [key, base] of before) {
    if (after.has(key)) continue;
    const isIndirect = base.id !== undefined && ancestors.has(base.id) && !key.includes('<');
    if (isIndirect) yield harmless(`it now derives from ${quoted(base.type)} indirectly`);
    else yield { text: `it no longer derives from ${quoted(base.type)}`, breaking: !key.includes('unspecified') };
  }
  for (const [key, base] of after) if (!before.has(key)) yield harmless(`it now derives from ${quoted(base.type)}`);
};

const access: Rule = function* (old, now) {
  const levels = [undefined, 'protected', 'private'];
  const step = levels.indexOf(now.symbol.access) - levels.indexOf(old.symbol.access);
  if (step !== 0) yield { text: `it is now ${now.symbol.access ?? 'public'}`, breaking: step > 0 };
};

const RULES = [
  templateParameters,
  functionParameters,
  type,
  constraints,
  inferredRequirements,
  provedNeeds,
  marks,
  completeness,
  value,
  bases,
  access,
];

const BEYOND_THE_DECLARATION = [inferredRequirements, provedNeeds, completeness, access];

/** How two versions of one symbol differ. */
export function reasonsBetween(old: Side, now: Side): ChangeReason[] {
  const [from, to] = [old.symbol.kind, now.symbol.kind];
  const isOnlyReadAnew = !areReadAlike(old.view.model, now.view.model) && writtenText(old) === writtenText(now);
  if (from === to) return (isOnlyReadAnew ? BEYOND_THE_DECLARATION : RULES).flatMap((rule) => [...rule(old, now)]);
  const isType = (kind: string) => kind === 'class' || kind === 'enum';
  const isUsedAlike =
    (isType(from) && to === 'alias') ||
    (from === 'alias' && isType(to)) ||
    (from === 'function' && now.symbol.calls !== undefined) ||
    (from === 'variable' && (to === 'concept' || to === 'enumerator'));
  const text = `it was ${/^[ae]/.test(from) ? 'an' : 'a'} ${from}, and is now ${/^[ae]/.test(to) ? 'an' : 'a'} ${to}`;
  return isUsedAlike ? [harmless(text), ...templateParameters(old, now)] : [breaks(text)];
}
