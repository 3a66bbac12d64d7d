import { isDeepStrictEqual } from 'node:util';
import type { Place } from '../model/place.ts';
import { parseComment } from './parse.ts';
import type { CommentHost, CommentPart } from './types.ts';

type Method = (...values: unknown[]) => unknown;

interface HostCall {
  name: string;
  values: unknown[];
  result: unknown;
}

interface Parsed {
  parts: CommentPart[];
  calls: HostCall[];
}

/**
 * Keeps parsed comments from one reading of a library to the next. The parser knows only its text and its host, so a
 * result stands for as long as the host answers as it did. Asking again also repeats its warnings and finds its images.
 */
export class ParseCache {
  private earlier = new Map<string, Parsed>();
  private current = new Map<string, Parsed>();
  private settings = '';

  /** The parser for one reading. What the last one did not use is forgotten. */
  parserFor(host: CommentHost): (text: string, place: Place) => CommentPart[] {
    const settings = JSON.stringify(host);
    this.earlier = settings === this.settings ? this.current : new Map<string, Parsed>();
    this.current = new Map();
    this.settings = settings;
    return (text, place) => {
      const key = `${place.file}:${place.line}:${text}`;
      const parsed = parseAgain(this.earlier.get(key), host, (recorder) => parseComment(text, place, recorder));
      this.current.set(key, parsed);
      // Later stages write into what they are given.
      return copyOf(parsed.parts, new Map()) as CommentPart[];
    };
  }
}

function parseAgain(known: Parsed | undefined, host: CommentHost, parse: (host: CommentHost) => CommentPart[]): Parsed {
  const members: Record<string, unknown> = { ...host };
  const ask = (name: string, values: unknown[]): HostCall => ({
    name,
    values,
    result: (members[name] as Method)(...values),
  });
  const calls: HostCall[] = [];
  const isUnchanged = known?.calls.every(({ name, values, result }) => {
    calls.push(ask(name, values));
    return isDeepStrictEqual(calls.at(-1)?.result, result);
  });
  if (known && isUnchanged) return known;

  // The parser now makes the same calls as far as the one that differed. The host must not see those twice.
  let made = 0;
  const recorder = Object.entries(members).map(([name, member]) => [
    name,
    typeof member === 'function' ? (...values: unknown[]) => (calls[made++] ??= ask(name, values)).result : member,
  ]);
  return { parts: parse(Object.fromEntries(recorder) as CommentHost), calls };
}

/** A deep copy of plain data. Unlike `structuredClone`, it shares the strings. */
function copyOf(value: unknown, copies: Map<object, unknown>): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const known = copies.get(value);
  if (known) return known;
  if (Array.isArray(value)) return value.map((item) => copyOf(item, copies));
  const copy: Record<string, unknown> = { ...value };
  copies.set(value, copy);
  for (const key in copy) copy[key] = copyOf(copy[key], copies);
  return copy;
}
