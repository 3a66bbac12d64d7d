import { askClang, ClangFailure, type ClangTask } from '../../compiler/clang-task.ts';
import { probeAnswers, probeText, type ProbeAnswer } from '../probes.ts';
import { argumentsOf, piecesOf, templateNameOf } from '../types/pieces.ts';
import { withoutDiscardedBranches } from './branches.ts';
import { definitionPlaceOf, printedNodes, readClangTrees, type ClangNode } from './clang-tree.ts';
import { answerText, memberNamesOf, withResolvedMembers } from './members.ts';
import { tidyCode } from './tidy-code.ts';

/** Clang's tree of some declarations, and the text that it prints for each. */
interface Dump {
  trees: ClangNode[];
  texts: string[];
}

const MARKER = 'tparam_subject';
const lastPart = (name: string) => name.replace(/^.*::/, '');

/** A dump's filter is a part of a qualified name, so a marker that is to be dumped too needs a name that holds it. */
function markerFor(template: string, declaration: string): string {
  const scopes = `${MARKER}_${template}`.split('::').map((name) => `namespace ${name} {`);
  return `\n#line 1 "probe-0"\n${scopes.join(' ')} ${declaration} ${'}'.repeat(scopes.length)}\n`;
}

async function treesOf(task: ClangTask, template: string, declarations: string) {
  const { stdout, errors } = await askClang(task, declarations, ['-ast-dump=json', '-ast-dump-filter', template]);
  const trees = readClangTrees(stdout);
  const marker = printedNodes(trees.at(-1) ?? { id: '', kind: '' });
  const subjectId = marker.flatMap(
    ({ kind, decl, referencedDecl }) => (kind === 'RecordType' ? decl : referencedDecl) ?? [],
  );
  return { trees, errors, id: subjectId.at(-1)?.id };
}

async function textsOf(task: ClangTask, template: string, declarations: string) {
  const { stdout, stderr } = await askClang(task, declarations, ['-ast-print', '-ast-dump-filter', template]);
  return { texts: stdout.split(/^Printing .*:\n/m).slice(1), answers: probeAnswers(stderr) };
}

/** A specialization is a declaration of its own when it is explicit, and else follows its template. */
function specializationIn({ trees, texts }: Dump, id: string | undefined) {
  const isDefinition = (node: ClangNode) => node.id === id && node.inner !== undefined;
  const own = trees.findIndex(isDefinition);
  if (own >= 0) return { tree: trees[own] as ClangNode, text: texts[own] ?? '' };
  for (const [index, template] of trees.entries()) {
    const isSpecialization = (node: ClangNode) => node.inner?.some(({ kind }) => kind === 'TemplateArgument');
    const specializations = template.inner?.filter(isSpecialization) ?? [];
    const position = specializations.findIndex(isDefinition);
    if (position < 0) continue;
    // The tree hangs from a template's first declaration, but the text may follow a later one.
    const text = texts
      .filter((_, at) => at >= index && trees[at]?.inner?.some((node) => node.id === id))
      .map((printed) => printed.split(/^(?=template<>)/m)[position + 1])
      .find(Boolean);
    if (text) return { tree: specializations[position] as ClangNode, text };
  }
  return undefined;
}

/** The head of the definition that a class was made from. */
function chosenIn({ trees, texts }: Dump, record: ClangNode): string | undefined {
  const place = definitionPlaceOf(record);
  const isChosen = (node: ClangNode | undefined) => node !== undefined && definitionPlaceOf(node) === place;
  const headAt = (index: number) => /^.*?(?= : | \{|$)/m.exec(texts[index] ?? '')?.[0];
  const partial = trees.findIndex((tree) => tree.kind === 'ClassTemplatePartialSpecializationDecl' && isChosen(tree));
  if (partial >= 0) return `the partial specialization\n//   ${headAt(partial)}`;
  const primary = trees.findIndex(({ inner }) => isChosen(inner?.find(({ kind }) => kind === 'CXXRecordDecl')));
  return primary >= 0 ? `the primary template\n//   ${headAt(primary)}` : undefined;
}

async function reducedClass(task: ClangTask, type: string): Promise<string> {
  // A member template is matched by its own name alone.
  const filter = templateNameOf(piecesOf(type)).replace(/^.*>::/, '');
  // An explicit instantiation makes the bodies of the members too. It must name the class, and not an alias of it.
  const declarations =
    `\n#line 1 "probe-0"\ntypedef ${task.subject} ${MARKER};\ntemplate struct ${type};` +
    markerFor(filter, `typedef ::${MARKER} type;`);
  const { trees, id, errors } = await treesOf(task, filter, declarations);
  const record = trees.flatMap((tree) => [tree, ...(tree.inner ?? [])]).find((node) => node.id === id && node.inner);
  const names = record ? memberNamesOf(record) : [];
  const probes = names.map((name, index) => probeText(index + 1, 'name', `${MARKER}::${name}`));
  const { texts, answers } = await textsOf(
    { ...task, flags: [...task.flags, '-fno-access-control'] },
    filter,
    declarations + probeText(0, 'result', MARKER) + probes.join(''),
  );
  const found = specializationIn({ trees, texts }, id);
  if (!found?.text.includes('{')) throw new ClangFailure(`'${type}' is declared, but no definition matches it`);

  const members = new Map<string, ProbeAnswer>();
  names.forEach((name, index) => answers.get(index + 1)?.forEach((answer) => members.set(name, answer)));
  const code = withResolvedMembers(withoutDiscardedBranches(found.text, found.tree), found.tree, members);
  const notes = [`From ${chosenIn({ trees, texts }, found.tree) ?? 'an explicit specialization'}`];
  const [result] = answers.get(0) ?? [];
  const resultName = result?.value === undefined ? 'type' : 'value';
  if (result && !names.includes(resultName)) notes.push(`It inherits ${resultName} = ${result.value ?? result.type}`);
  for (const { text, file } of errors) {
    if (!file.startsWith('probe-')) notes.push(`A member does not compile with these arguments: ${text}`);
  }
  const head = code.replace(
    /^template ?<> (struct|class|union) .*?(?= : | \{)/,
    (_, key) => `template <> ${key} ${type}`,
  );
  return `${notes.map((note) => `// ${note}\n`).join('')}${tidyCode(head.trimEnd().replace(/;$/, ''))};`;
}

async function reducedFunction(task: ClangTask, template: string): Promise<string> {
  const declarations = markerFor(template, `auto pointer = &::${task.subject.replace(/^[^<]*/, template)};`);
  const [{ trees, id }, { texts }] = await Promise.all([
    treesOf(task, template, declarations),
    textsOf(task, template, declarations),
  ]);
  const found = specializationIn({ trees, texts }, id);
  if (!found?.text.includes('{')) throw new ClangFailure(`'${task.subject}' is declared, but has no body here`);
  return tidyCode(withoutDiscardedBranches(found.text, found.tree).replace(/^template<>/, 'template <>'));
}

/** A template with its arguments put in: the specialization that is chosen, reduced. The task asks at global scope. */
export async function instantiationOf(task: ClangTask): Promise<{ code: string; stderr: string }> {
  const { subject } = task;
  const complete = `static_assert(sizeof(::tparam_probe::complete<__typeof__(${subject})>(0)) == 1, "");\n`;
  const { stderr, errors } = await askClang(
    { ...task, flags: [...task.flags, '-H'] },
    probeText(0, 'name', subject) + complete,
  );
  const [answer] = probeAnswers(stderr).get(0) ?? [];
  if (errors[0] || !answer) throw new ClangFailure(`cannot instantiate '${subject}'`, errors[0]);

  const written = lastPart(templateNameOf(piecesOf(subject)));
  if (answer.value !== undefined) {
    const template = answer.value.replace(/^&/, '');
    const isFunction = answer.type.includes('(*)') && lastPart(template) === written;
    const code = isFunction
      ? await reducedFunction(task, template)
      : `constexpr ${answer.type} ${subject} = ${answer.value};`;
    return { code, stderr };
  }
  const pieces = piecesOf(answer.type);
  const isClass = argumentsOf(pieces) && answer.type.endsWith('>') && lastPart(templateNameOf(pieces)) === written;
  const code = isClass ? await reducedClass(task, answer.type) : `// ${subject} is an alias of\n${answerText(answer)}`;
  return { code, stderr };
}
