import { resolve } from 'node:path';
import type { CompilerError } from '../../compiler/diagnostics.ts';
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

export function complaintOf({ errors: [error] }: Verdict): Complaint {
  const said = [error?.text, error?.related.find(({ severity }) => severity === 'note')?.text].join();
  const mentions = (/trial_\d/.test(said) ? said : (error?.within ?? '')).matchAll(/trial_\d+::(\w+)/g);
  return { error, said, named: new Set([...mentions].map(([, name]) => name!)) };
}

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
