import { defaultOptions } from '../../../config/options.ts';
import {
  parseExpression,
  parseType,
  type Expression,
  type Lambda,
  type TypeNode,
} from '../../../cpp/expressions/index.ts';
import { unitOfTexts } from '../../../cpp/read-unit.ts';
import type { Span, TranslationUnit } from '../../../cpp/unit.ts';
import { Names } from '../../../sema/types/context.ts';
import { maskOf, type Term } from '../../../sema/types/terms.ts';
import { SILENT } from '../../../support/reporter.ts';
import type { Frame } from '../core/frame.ts';
import { METHODS } from './class-models.ts';
import { CONCEPTS, TYPES } from './concept-models.ts';
import { FUNCTIONS } from './function-models.ts';

/** All the models are lines of one header, which is read when the first is needed. */
const lines: string[] = [];
let read: { unit: TranslationUnit; spans: Span[] } | undefined;

function readModels(): NonNullable<typeof read> {
  const unit = unitOfTexts({ 'models.hpp': lines.join('\n') }, defaultOptions('/'), SILENT);
  const spans: Span[] = [];
  for (let at = 0; at < unit.tokens.length; at++) (spans[unit.tokens.line[at]! - 1] ??= { start: at, end: at }).end++;
  return { unit, spans };
}

function lazily<T>(source: string, parse: (unit: TranslationUnit, span: Span) => T): () => T {
  const line = lines.push(source) - 1;
  let parsed: T | undefined;
  return () => (parsed ??= parse((read ??= readModels()).unit, read.spans[line]!));
}

function table<Source, Model>(models: Record<string, Source>, prepare: (source: Source) => Model): Map<string, Model> {
  return new Map(
    Object.entries(models).flatMap(([key, source]) => {
      const model = prepare(source);
      const [owners = '', members] = key.split(': ');
      const names = owners
        .split(' ')
        .flatMap((owner) => members?.split(' ').map((member) => `${owner}.${member}`) ?? owner);
      return names.map((name) => [name, model] as const);
    }),
  );
}

const overloads = (sources: string[]): (() => Lambda)[] =>
  sources.map((source) => lazily(`[]${source}`, (unit, span) => parseExpression(unit, span) as Lambda));

/** Keyed by `name`, or by `class.member`. */
export const FUNCTION_MODELS = table({ ...FUNCTIONS, ...METHODS }, overloads);
export const TYPE_MODELS = table(TYPES, (source): (() => TypeNode | undefined) => lazily(source, parseType));
export const CONCEPT_MODELS = table(CONCEPTS, (source): (() => Expression) => lazily(source, parseExpression));

/** A frame inside a model. What it needs is put down to the library's token `at`. */
export function modelFrame(outer: Frame, given: readonly Term[], at: number): Frame {
  const frame = outer.fork();
  frame.unit = (read ??= readModels()).unit;
  frame.names = new Names();
  frame.site = outer.site ?? at;
  frame.mask |= maskOf(given);
  frame.expansion = undefined;
  const [first = frame.terms.unknown(), second = first] = given;
  frame.names.set('A', { is: 'type', type: first });
  frame.names.set('B', { is: 'type', type: second });
  frame.names.set('As', { is: 'type', type: frame.terms.pack(given.slice(1)) });
  return frame;
}
