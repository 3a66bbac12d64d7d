import type { ProbeAnswer } from '../probes.ts';
import { layOutType } from '../types/layout.ts';
import { printedNodes, type ClangNode } from './clang-tree.ts';

const PRINTED_INDENT = '    ';

/** The member types and static data of a class, whose meaning the compiler is asked for. */
export function memberNamesOf(record: ClangNode): string[] {
  const members = record.inner?.filter(({ kind }) => ['TypeAliasDecl', 'TypedefDecl', 'VarDecl'].includes(kind));
  return members?.flatMap(({ name }) => name ?? []) ?? [];
}

export function answerText({ type, value }: ProbeAnswer): string {
  return value ?? layOutType(type);
}

/** Puts what each member type, constant and enumerator came to in the place of the expression that gives it. */
export function withResolvedMembers(printed: string, record: ClangNode, answers: Map<string, ProbeAnswer>): string {
  const enumerators = new Map<string, string>();
  for (const enumerator of record.inner?.flatMap(({ kind, inner }) => (kind === 'EnumDecl' && inner) || []) ?? []) {
    const value = printedNodes(enumerator).find(({ kind }) => kind === 'ConstantExpr')?.value;
    if (enumerator.name && value !== undefined) enumerators.set(enumerator.name, value);
  }

  const resolved = (line: string): string => {
    const [, enumerator = '', comma] = /^ {8}(\w+) = .*?(,?)$/.exec(line) ?? [];
    if (enumerators.has(enumerator) && !line.endsWith(';'))
      return `${enumerator} = ${enumerators.get(enumerator)}${comma}`;
    if (!line.startsWith(PRINTED_INDENT) || line.startsWith(`${PRINTED_INDENT} `)) return line;
    const alias = /^ +using (\w+) = .*;$/.exec(line)?.[1] ?? /^ +typedef .*?(\w+)(\[\d+\])*;$/.exec(line)?.[1];
    const aliased = answers.get(alias ?? '');
    if (aliased) return `using ${alias} = ${answerText(aliased)};`;
    const [, head, name = ''] = /^ +(static [^=]*?(\w+))( = .*)?;$/.exec(line) ?? [];
    const value = answers.get(name)?.value;
    return value === undefined ? line : `${head} = ${value};`;
  };
  return printed.split('\n').map(resolved).join('\n');
}
