import { Application } from 'typedoc';

/** TypeDoc writes the API's reference as Markdown, and tparam reads that as guides: so it has the same look and search. */
export async function writeApiReference(folder) {
  const application = await Application.bootstrapWithPlugins({
    // The declarations are what users install, and far quicker to read than the source behind them.
    entryPoints: ['dist/types/api/index.d.ts'],
    tsconfig: 'scripts/site/tsconfig.typedoc.json',
    plugin: ['typedoc-plugin-markdown'],
    name: 'TypeScript API reference',
    out: folder,
    readme: 'none',
    logLevel: 'Warn',
    disableSources: true,
    excludeExternals: true,
    // The types of needs are made from these lists, which are no part of the API.
    intentionallyNotExported: ['VALUE_NEEDS', 'ITERATOR_NEEDS', 'RANGE_NEEDS', 'ROLE_NEEDS'],
    hidePageHeader: true,
    hideBreadcrumbs: true,
    useCodeBlocks: true,
    useHTMLEncodedBrackets: true,
    parametersFormat: 'table',
    interfacePropertiesFormat: 'table',
    classPropertiesFormat: 'table',
    typeDeclarationFormat: 'table',
    tableColumnSettings: { hideInherited: true, hideOverrides: true },
    pageTitleTemplates: { member: '{rawName}' },
    sort: ['required-first', 'source-order'],
    groupOrder: ['Functions', 'Classes', '*'],
  });
  const project = await application.convert();
  if (project) application.validate(project);
  if (!project || application.logger.hasErrors() || application.logger.hasWarnings()) {
    throw new Error('TypeDoc found faults in the API');
  }
  await application.generateOutputs(project);
}
