// What the compiled components import.
import { addAttribute as addAnyAttribute } from 'astro/compiler-runtime';
import { html } from '../support/html.ts';

export * from 'astro/compiler-runtime';

/** Astro leaves a value unescaped if it reads as a web address and has a `&`, and a library's brief can be one. */
export function addAttribute(value: unknown, name: string): unknown {
  return typeof value === 'string' && value ? html` ${name}="${value}"` : addAnyAttribute(value, name);
}
