import { resolve } from 'node:path';
import type { CompilerError } from '../../compiler/diagnostics.ts';
import { SOURCE_NAME } from '../../compiler/run-compiler.ts';
import type { TranslationUnit } from '../../cpp/unit.ts';
import type { Verdict } from './trials.ts';

/** What the compiler said against a guess. */
export interface Complaint {
  error: CompilerError | undefined;
  /** The first error and its first note. */
  said: string;
  /** The probes that it names. */
  named: ReadonlySet<string>;
}

/** As g++ and Clang say that a name was not found. */
export function undeclaredIn({ text }: CompilerError): string | undefined {
  const [, ofGcc, ofClang] =
    /^'(\w+)' (?:was not|has not been) declared|^use of undeclared identifier '(\w+)'/.exec(text) ?? [];
  return ofGcc ?? ofClang;
}

export function complaintOf({ errors: [error] }: Verdict): Complaint {
  const said = [error?.text, error?.related.find(({ severity }) => severity === 'note')?.text].join();
  const mentions = (/trial_\d/.test(said) ? said : (error?.within ?? '')).matchAll(/trial_\d+::(\w+)/g);
  // An argument that was left to another template's default may be named elsewhere in the signature.
  const undeclared = error?.file === SOURCE_NAME ? (undeclaredIn(error) ?? []) : [];
  return { error, said, named: new Set([...mentions].map(([, name]) => name!).concat(undeclared)) };
}

/** Whether it names the parameter's probe, or one that is named after it, such as its element. */
export const blames = ({ named }: Complaint, name: string): boolean =>
  [...named].some((probe) => `${probe}_`.startsWith(`${name}_`));

export function lineAt({ files }: TranslationUnit, { file, line }: CompilerError): string {
  const wanted = resolve(file);
  return files.find(({ path }) => resolve(path) === wanted)?.text.split('\n')[line - 1] ?? '';
}

/** Each template that has a probe as its first argument. g++ does not quote an assertion, so its line is read. */
export function templatesAsked({ error, said }: Complaint, unit: TranslationUnit): [template: string, probe: string][] {
  const within = error?.within ?? '';
  const bound = new Map([...within.matchAll(/(\w+) = (?:const )?(trial_\d+::\w+)/g)].map(([, name, to]) => [name, to]));
  const line = error && bound.size ? lineAt(unit, error).replace(/\w+/g, (word) => bound.get(word) ?? word) : '';
  const asked = [said, within, line].join().matchAll(/(\w+)<\s*(?:const )?trial_\d+::(\w+)\s*(?=[,>])/g);
  return [...asked].map(([, template, probe]) => [template!, probe!]);
}
