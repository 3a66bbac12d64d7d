import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

/** How many distinct things of each `kind qualified::name` there are. */
export type Census = Map<string, number>;

const KINDS: Record<string, string> = {
  CXXRecord: 'class',
  ClassTemplateSpecialization: 'class',
  ClassTemplatePartialSpecialization: 'class',
  Enum: 'enum',
  EnumConstant: 'enumerator',
  Typedef: 'alias',
  TypeAlias: 'alias',
  Function: 'function',
  CXXMethod: 'function',
  CXXConstructor: 'function',
  CXXDestructor: 'function',
  CXXConversion: 'function',
  CXXDeductionGuide: 'guide',
  Var: 'variable',
  Field: 'variable',
  VarTemplateSpecialization: 'variable',
  VarTemplatePartialSpecialization: 'variable',
  Concept: 'concept',
  Namespace: 'namespace',
};
const TEMPLATES = /^(ClassTemplate|FunctionTemplate|VarTemplate|TypeAliasTemplate)$/;
const NODE =
  /^([|` -]*)(\w+)Decl (0x\w+)(?: parent (0x\w+))?( prev 0x\w+)? <.*?> (?:<[a-z ]+>|[^ <>]*)(?::\d+)+ ?(.*)$/;
const MARKS = /^(?:(?:hidden|used|referenced|invalid|constexpr|consteval|friend\w*) (?!'))*/;

/** Conversions are counted together: Clang names them by their canonical type. */
export function censusKey(kind: string, qualifiedName: string): string {
  const name = qualifiedName.replace(/operator (?!(new|delete|co_await)\b).*/, 'operator T').replace(/"" /, '""');
  return `${kind} ${name}`;
}

interface Frame {
  depth: number;
  scope: string;
  /** A template's first declaration is its pattern; the others are instantiations. */
  template?: { redeclared: boolean; seen: boolean };
  friend?: boolean;
  /** Its members are those of the scope around it only if it declares no variable, which the dump tells too late. */
  unnamed?: boolean;
}

/** What Clang finds in a namespace: `counted` leaves out redeclarations, and `uncounted` has the names of
 * friends and explicit specializations, whose redeclarations the dump does not link. */
export async function clangDeclarations(args: string[], namespace: string) {
  const flags = ['-std=c++20', '-w', '-fsyntax-only', '-fno-color-diagnostics', '-x', 'c++'];
  const clang = spawn('clang++-19', [
    ...flags,
    '-Xclang',
    '-ast-dump',
    '-Xclang',
    `-ast-dump-filter=${namespace}`,
    ...args,
  ]);
  const closed = once(clang, 'close');
  let errors = '';
  clang.stderr.on('data', (text) => (errors += text));
  const counted: Census = new Map();
  const uncounted = new Set<string>();
  const ignored = new Set<string>();
  const scopes = new Map<string, string>();
  let frames: Frame[] = [];
  for await (const line of createInterface({ input: clang.stdout })) {
    if (line.startsWith('Dumping ')) {
      const name = line.slice(8, -1);
      frames = name === namespace ? [{ depth: -1, scope: name.replace(/\w+$/, '') }] : [];
      continue;
    }
    if (frames.length > 1 && !/^[| ]*[|`]-/.test(line)) continue;
    const depth = line.search(/[^|` -]/) / 2;
    while (frames.length && frames.at(-1)!.depth >= depth) frames.pop();
    const frame = frames.at(-1);
    const [, , node, address, parent, previous, tail] = (frame?.depth === depth - 1 && NODE.exec(line)) || [];
    if (!frame || !node) continue;
    const rest = tail!.replace(MARKS, '');
    if (/^implicit\b(?! '(?!.*\(anonymous))/.test(rest)) continue;
    const scope = parent ? scopes.get(parent) : frame.scope;
    if (scope === undefined) continue;
    const { friend, template } = frame;
    if (TEMPLATES.test(node)) frames.push({ depth, scope, friend, template: { redeclared: !!previous, seen: false } });
    else if (node === 'Friend' || node === 'LinkageSpec') frames.push({ depth, scope, friend: node === 'Friend' });
    const kind = KINDS[node];
    if (!kind || template?.seen || /\b(implicit|explicit)_instantiation/.test(rest)) continue;
    if (template) template.seen = true;
    const name = nameIn(rest, kind);
    const inner = name && !(kind === 'namespace' && / inline\b/.test(rest)) ? `${scope}${name}::` : scope;
    if (kind === 'class' || kind === 'enum' || kind === 'namespace') {
      scopes.set(address!, inner);
      if (!friend) frames.push({ depth, scope: inner, unnamed: !name && kind === 'class' });
    }
    if (!name || kind === 'namespace') continue;
    const key = censusKey(kind, scope + name);
    // What a friend declaration or a function's body names first has only redeclarations.
    const first = (!previous && !template?.redeclared) || !counted.has(key);
    if (friend ? kind === 'function' : / explicit_specialization/.test(rest) && !first) uncounted.add(key);
    else if (frame.unnamed) ignored.add(key);
    else if (!friend && first) counted.set(key, (counted.get(key) ?? 0) + 1);
  }
  const [status] = await closed;
  if (status !== 0) throw new Error(`clang++-19 failed: ${errors.slice(0, 1000)}`);
  return { counted, uncounted, ignored };
}

function nameIn(rest: string, kind: string): string {
  if (kind === 'guide') return /for (\w+)>/.exec(rest)?.[1] ?? '';
  if (kind === 'class') return /^(?:struct|class|union) (?!definition$)(\w+)/.exec(rest)?.[1] ?? '';
  if (kind === 'function') return /^operator\b[^']*(?= ')|^~?\w+/.exec(rest)?.[0] ?? '';
  return /^(?:(?:class|struct) )?(\w*)/.exec(rest)![1]!;
}
