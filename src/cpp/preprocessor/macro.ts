import { isTrailingComment } from '../lexer/doc-comments.ts';
import { allocate } from '../lexer/int-list.ts';
import { lexTokens } from '../lexer/lex.ts';
import type { Source } from '../lexer/source.ts';
import {
  CLOSE,
  COMMA,
  COMMENT,
  ELLIPSIS,
  FLAG_BITS,
  HASH,
  intern,
  OPEN,
  PASTE,
  SPACED,
  spell,
  spellingOf,
} from '../lexer/spellings.ts';
import { LONGEST_MACRO_BODY } from '../unit.ts';

/** What a step of a macro's body does, when it is not a plain token. */
export const Step = { Expanded: 0, Raw: 1, Stringized: 2, Paste: 3, Optional: 4, StringizedOptional: 5 } as const;

/* Steps are negative, which tells them from tokens. The operand is a parameter's index, or `__VA_OPT__`'s length. */
const encodeStep = (step: number, operand: number, token: number): number =>
  ~((operand << 4) | (step << 1) | (token & SPACED));
export const stepOf = (code: number): number => (~code >> 1) & 7;
export const operandOf = (code: number): number => ~code >> 4;
export const spacingOf = (code: number): number => ~code & SPACED;

/** With no comments or literals, it can be shown without lexing it. */
const SIMPLE_DEFINITION = /^\s+\w+(?:\(([\w\s,.]*)\)|(?![\w($]))([^/"']*)$/;

/** The same for the start of a long one. Generated macros can fill megabytes. */
const LONG_START = new RegExp(String.raw`^\s+\w+\(([\w\s,.]*)\)((?:\s*[^\s/"']){${LONGEST_MACRO_BODY + 1}})`);
const DOC_COMMENT = /\/\*[*!](?!\/)|\/\/[/!]/;

const VA_ARGS = intern('__VA_ARGS__');
const VA_OPT = intern('__VA_OPT__');

/** A definition, ready to be substituted. */
export interface Replacement {
  /** -1 for an object-like macro. */
  arity: number;
  variadic: boolean;
  steps: Int32Array;
  /** The parameters whose arguments are expanded before they are substituted. */
  expanded: number[];
  /** It has no `#`, `##` or `__VA_OPT__`. */
  plain: boolean;
}

/** A `#define`, which is not lexed until it is used. */
export class Macro {
  private compiled: Replacement | undefined;

  constructor(
    private readonly source: Source,
    private readonly index: number,
    readonly origin: 'library' | 'outside' | 'given',
  ) {}

  get replacement(): Replacement {
    return (this.compiled ??= compile(this.parts()));
  }

  /** As its page shows it. */
  describe(): { parameters?: string[]; body: string; comments: string[] } {
    const { operand, end } = this.source.directives[this.index]!;
    const text = this.source.code.slice(operand, end);
    const long = text.length > LONGEST_MACRO_BODY && !DOC_COMMENT.test(text) && LONG_START.exec(text);
    const simple = long || SIMPLE_DEFINITION.exec(text);
    if (simple) {
      const body = simple[2]!.replace(/\s{2,}|\t/g, ' ').trim();
      return simple[1] === undefined
        ? { body, comments: [] }
        : { parameters: simple[1].match(/[^\s,]+(?:\s*\.{3})?/g) ?? [], body, comments: [] };
    }
    const { parameters, variadic, body, comments } = this.parts();
    const names = parameters?.map((id, index) => {
      const name = spellingOf(id << FLAG_BITS);
      return variadic && index === parameters.length - 1 ? `${id === VA_ARGS ? '' : name}...` : name;
    });
    return { ...(names && { parameters: names }), body: spell(body), comments };
  }

  private parts(): Parts {
    const { code, directives, readBodyComment } = this.source;
    const { operand, end } = directives[this.index]!;
    return split(lexTokens(code, operand, end, this.origin === 'outside' ? undefined : readBodyComment));
  }
}

interface Parts {
  parameters: number[] | undefined;
  variadic: boolean;
  body: Int32Array;
  /** Those that describe the macro itself, not what it declares. */
  comments: string[];
}

function split(tokens: Int32Array): Parts {
  let at = tokens.findIndex((token) => !(token & COMMENT)) + 1;
  let parameters: number[] | undefined;
  let variadic = false;
  if (tokens[at] === OPEN << FLAG_BITS) {
    parameters = [];
    let named = false;
    for (at++; at < tokens.length; at++) {
      const id = tokens[at]! >> FLAG_BITS;
      if (id === CLOSE) break;
      if (tokens[at]! & COMMENT) continue;
      if (id === ELLIPSIS) variadic = true;
      if (id !== COMMA && !(id === ELLIPSIS && named)) parameters.push(id === ELLIPSIS ? VA_ARGS : id);
      named = id !== COMMA;
    }
    at++;
  }
  let end = tokens.length;
  while (end > at && tokens[end - 1]! & COMMENT && !trailsDeclaration(tokens, end - 1)) end--;
  return {
    parameters,
    variadic,
    body: tokens.subarray(at, end),
    comments: Array.from(tokens.subarray(end), spellingOf),
  };
}

function trailsDeclaration(tokens: Int32Array, at: number): boolean {
  const comment = spellingOf(tokens[at]!);
  return comment[1] === '*' && isTrailingComment(comment) && /^[;,]$/.test(spellingOf(tokens[at - 1]!));
}

function compile({ parameters, variadic, body }: Parts): Replacement {
  const steps: number[] = [];
  const expanded: number[] = [];
  const idAt = (at: number): number => (at >= 0 && at < body.length ? body[at]! >> FLAG_BITS : -1);
  const parameterAt = (at: number): number => (parameters ? parameters.indexOf(idAt(at)) : -1);
  const opensOptional = (at: number): boolean => variadic && idAt(at) === VA_OPT && idAt(at + 1) === OPEN;
  const expand = (parameter: number): unknown => expanded.includes(parameter) || expanded.push(parameter);
  let plain = true;
  let optional = -1;
  let depth = 0;
  for (let at = 0; at < body.length; at++) {
    const token = body[at]!;
    const id = token >> FLAG_BITS;
    const parameter = parameterAt(at);
    if (parameter >= 0) {
      const pasted = idAt(at - 1) === PASTE || idAt(at + 1) === PASTE;
      if (!pasted) expand(parameter);
      steps.push(encodeStep(pasted ? Step.Raw : Step.Expanded, parameter, token));
    } else if (id === PASTE) {
      plain = false;
      steps.push(encodeStep(Step.Paste, 0, 0));
    } else if (id === HASH && parameterAt(at + 1) >= 0) {
      plain = false;
      steps.push(encodeStep(Step.Stringized, parameterAt(++at), token));
    } else if (optional < 0 && (opensOptional(at) || (id === HASH && opensOptional(at + 1)))) {
      plain = false;
      expand(parameters!.length - 1);
      optional = steps.length;
      steps.push(encodeStep(id === HASH ? Step.StringizedOptional : Step.Optional, 0, token));
      at += id === HASH ? 2 : 1;
    } else if (optional >= 0 && id === CLOSE && depth === 0) {
      const opening = steps[optional]!;
      steps[optional] = encodeStep(stepOf(opening), steps.length - optional - 1, spacingOf(opening));
      optional = -1;
    } else {
      if (optional >= 0) depth += id === OPEN ? 1 : id === CLOSE ? -1 : 0;
      steps.push(token);
    }
  }
  const packed = allocate(steps.length);
  packed.set(steps);
  return { arity: parameters?.length ?? -1, variadic, steps: packed, expanded, plain };
}
