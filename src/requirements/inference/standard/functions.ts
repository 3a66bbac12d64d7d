import {
  bare,
  FUNCTION_TYPE,
  inner,
  isArithmetic,
  isOpen,
  isPointer,
  lastWordOf,
  maskOf,
  type Term,
} from '../../../sema/types/terms.ts';
import {
  isResult,
  maskOfValues,
  objectType,
  temporary,
  valueOfType,
  variableOfType,
  type Value,
} from '../../../sema/types/values.ts';
import type { Frame } from '../core/frame.ts';
import { callValue } from '../values/calls.ts';
import { construct, discard, initialize, transfer } from '../values/construction.ts';
import { runLambda } from '../values/lambdas.ts';
import { FUNCTION_MODELS, modelFrame } from './models.ts';

const COMPARERS = /^std::(less|greater|(less|greater)_equal|(not_)?equal_to|plus|minus|multiplies)$/;
const CLASSES =
  /^std::(pair|tuple|optional|vector|deque|list|array|set|map|string|string_view|(unique|shared)_ptr|\w+_(t|tag|error)|(true|false)_type|hash|function)$/;

/** These take an array as well as a class with such a member. */
export const RANGE_ACCESS = /^((c|const_)?r?(begin|end)|s?size|empty|data)$/;

export const isStandardClass = (name: string): boolean => CLASSES.test(name) || COMPARERS.test(name);

/** The types of the objects that a standard class holds, and so copies and moves. */
export function heldBy({ name, parts }: Term): readonly Term[] {
  if (/^std::(pair|tuple|variant)$/.test(name)) return parts.filter((part) => part === bare(part));
  if (/^std::(unordered_)?(multi)?map$/.test(name)) return parts.slice(0, 2);
  return /^std::(optional|vector|deque|list|array|queue|stack|(unordered_)?(multi)?set)$/.test(name)
    ? parts.slice(0, 1)
    : [];
}

export function standardValue(frame: Frame, name: string): Value {
  if (/^std::(cout|cerr|clog)$/.test(name)) return variableOfType(frame.terms.outside('std::ostream'));
  if (/^std::(endl|flush)$/.test(name)) return temporary(frame.terms.outside('std::ostream& (*)(std::ostream&)'));
  if (name === 'std::cin') return variableOfType(frame.terms.outside('std::istream'));
  return name.endsWith('_v') ? temporary(frame.terms.int) : frame.unknown();
}

function runModel(frame: Frame, key: string, given: readonly Term[], values: Value[], at: number): Value | undefined {
  const model = FUNCTION_MODELS.get(key)
    ?.map((load) => load())
    .find(({ parameters }) =>
      parameters.at(-1)?.pack ? values.length >= parameters.length - 1 : values.length === parameters.length,
    );
  if (!model || !frame.analysis.enter()) return undefined;
  const inside = modelFrame(frame, given, at);
  inside.mask |= maskOfValues(values);
  const result = runLambda(inside, model, values, at);
  frame.analysis.leave();
  return result;
}

/** Undefined when there is no model of the function. */
export function callStandard(
  frame: Frame,
  name: string,
  given: Term[] = [],
  values: Value[],
  at: number,
): Value | undefined {
  const word = lastWordOf(name);
  const [first, second] = values;
  const [type] = given;
  // These mean the same in whichever namespace they stand.
  if (word === 'declval' && type) return valueOfType(frame.terms.wrap('rvalue-reference', type));
  if (first && !second && /^(forward|move|move_if_noexcept)$/.test(word)) {
    const category = word === 'forward' && type?.kind === 'lvalue-reference' ? 'lvalue' : 'xvalue';
    return {
      ...first,
      category: isResult(first) ? 'prvalue' : category,
      local: false,
      moved: word !== 'forward' || first.moved,
    };
  }
  if (first && word.startsWith('allocator_'))
    return runModel(frame, word.replace('_', '_traits.'), [first.type], values, at);
  if (!name.startsWith('std::') && frame.site === undefined && !/::(addressof|to_address|swap)$/.test(name))
    return undefined;
  if (word === '__same' && first && second) {
    if (first.type !== second.type && isOpen(first.type)) frame.needOfTypes('same', '', [first.type, second.type], at);
    return first;
  }
  // These only bind references, so they take any object.
  if (first && /^c?ref$/.test(word)) return temporary(frame.terms.outside('std::reference_wrapper', [first.type]));
  if (/^(tie|forward_as_tuple)$/.test(word)) {
    const references = values.map((value) => frame.terms.wrap('lvalue-reference', objectType(frame.terms, value)));
    return temporary(frame.terms.outside('std::tuple', references));
  }
  if (word === '__sortable' && first && isOpen(first.type)) {
    // One row says more than the dozen operators that it stands for.
    frame.need('models', 'a random access iterator to swappable elements', [first], at);
    return runModel(frame.stated(), word, given, values, at);
  }
  if (first && !second && /^(c?(begin|end)|data)$/.test(word) && isPointer(first.type))
    return temporary(frame.terms.wrap('pointer', inner(first.type)));
  if (first && !second && RANGE_ACCESS.test(word) && isOpen(first.type))
    return frame.need('outside', `std::${word.replace('ssize', 'size')}`, values, at);
  if (word === 'get' && first && /^std::(pair|tuple)$/.test(first.type.name)) {
    const part = first.type.parts[Number(type?.name)];
    return part && { ...first, type: bare(part), local: false };
  }
  return runModel(frame, word, given, values, at);
}

export function callStandardMethod(
  frame: Frame,
  object: Value,
  name: string,
  values: Value[],
  at: number,
): Value | undefined {
  const { type } = object;
  if (!type.name.startsWith('std::')) return undefined;
  if (type.name === 'std::function' && inner(type).name === FUNCTION_TYPE && name === 'operator()') {
    const [result = type, ...taken] = inner(type).parts;
    values.forEach((value, index) => initialize(frame, taken[index] ?? value.type, value, at));
    return valueOfType(result);
  }
  if (type.name === 'std::reference_wrapper' && /^(get|operator\(\))$/.test(name))
    return name === 'get' ? variableOfType(inner(type)) : callValue(frame, variableOfType(inner(type)), values, at);
  const [hashed] = values;
  if (type.name === 'std::hash' && name === 'operator()' && hashed) {
    initialize(frame, frame.terms.wrap('lvalue-reference', frame.terms.wrap('const', inner(type))), hashed, at);
    if (isOpen(inner(type))) frame.needOfTypes('hash', '', [inner(type)], at);
    return temporary(frame.terms.size);
  }
  // The models know only the default order, hash and allocator.
  if (
    type.parts.length > (type.name.endsWith('map') ? 2 : 1) &&
    /(map|set)$/.test(type.name) &&
    !/^(size|empty|clear)$/.test(name)
  )
    return undefined;
  const isTransparent = COMPARERS.test(type.name) && (type.parts[0] ?? frame.terms.void) === frame.terms.void;
  const given = isTransparent ? values.map((value) => value.type) : type.parts;
  const result = runModel(frame, `${lastWordOf(type.name)}.${name}`, given, values, at);
  if (result?.type.kind === 'unknown')
    return frame.gap(type.mask, `what ${type.name}::${name} gives is not followed`, at);
  const handsOutOwn = object.constant && !type.name.endsWith('_ptr') && type.name !== 'std::span';
  if (!result || !handsOutOwn) return result;
  if (isPointer(result.type))
    return temporary(frame.terms.wrap('pointer', frame.terms.wrap('const', inner(result.type))));
  return { ...result, constant: true };
}

export function constructStandard(frame: Frame, type: Term, values: Value[], at: number): void {
  const { name, parts } = type;
  if (name === 'std::tuple' && (!values.length || values.length === parts.length)) {
    parts.forEach((part, index) => part === bare(part) && construct(frame, part, values.slice(index, index + 1), at));
    return;
  }
  const [callable] = values;
  if (/^std::(vector|deque|list)$/.test(name) && callable) {
    const element = inner(type);
    const isFilled = values.every(
      (value, index) => value.type === element || (index === 0 && isArithmetic(value.type)),
    );
    if (isFilled && values.at(-1)?.type === element) return transfer(frame, variableOfType(element), at);
    if (isFilled) return void construct(frame, element, [], at);
  }
  if (name === 'std::function' && inner(type).name === FUNCTION_TYPE && callable) {
    const [result = type, ...taken] = inner(type).parts;
    const passed = taken.map((part) => valueOfType(frame.terms.wrap('rvalue-reference', part)));
    transfer(frame, { ...callable, category: 'lvalue' }, at);
    const given = callValue(frame, variableOfType(callable.type), passed, at);
    return result === frame.terms.void ? discard(frame, given, at) : initialize(frame, result, given, at);
  }
  // `std::nullopt` and the like say nothing of the element.
  if (values.some((value) => value.type.kind === 'unknown' && !value.type.mask) && !maskOfValues(values)) return;
  if (callStandardMethod(frame, temporary(type), 'new', values, at)) return;
  if (values.length || !name.startsWith('std::'))
    frame.gap(maskOf(parts) | maskOfValues(values), `what the constructor of ${name} does is not known`, at);
}
