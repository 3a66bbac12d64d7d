import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

/** Writes the `.d.ts` files that the API reaches. Each comes from its own source alone, which needs no type check. */
export async function writeDeclarations(entry) {
  const { default: ts } = await import('typescript');
  rmSync('dist/types', { recursive: true, force: true });
  const files = new Set([entry]);
  for (const fileName of files) {
    const compilerOptions = { target: ts.ScriptTarget.ES2023, module: ts.ModuleKind.Preserve };
    const { outputText, diagnostics } = ts.transpileDeclaration(readFileSync(fileName, 'utf8'), {
      fileName,
      compilerOptions,
    });
    if (diagnostics.length > 0)
      throw new Error(`${fileName}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n')}`);
    const text = outputText.replace(/(?<=from ')(\.[^']+)\.ts(?=')/g, (source, stem) => {
      files.add(join(dirname(fileName), source));
      return `${stem}.js`;
    });
    const target = join('dist/types', relative('src', fileName)).replace(/\.ts$/, '.d.ts');
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, text);
  }
}
