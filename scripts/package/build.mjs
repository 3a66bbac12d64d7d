// Makes dist/.
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { tsImport } from 'tsx/esm/api';
import { buildCommand } from './command.mjs';
import { writeDeclarations } from './declarations.mjs';
import { writeNotices } from './notices.mjs';
import { writeConfigSchema, writeModelSchema } from './schemas.mjs';
import { buildTheme } from './theme.mjs';
import { whenChanged } from './when-changed.mjs';

await whenChanged('bundles', ['src', 'scripts', 'astro.config.mjs', 'package.json', 'tsconfig.json'], async () => {
  const { lowering } = await tsImport('./lowering/plugin.ts', import.meta.url);
  const plugin = lowering(resolve('tsconfig.json'));
  writeNotices(await buildCommand(plugin));
  await buildTheme(plugin);
});
await whenChanged('types', ['src/model', 'src/api/index.ts', 'src/config/config.ts', 'src/support/errors.ts'], () =>
  writeDeclarations('src/api/index.ts'),
);
await whenChanged('config-schema', ['src/config'], writeConfigSchema);
await whenChanged('model-schema', ['src/model'], writeModelSchema);
execFileSync(process.execPath, ['--import', 'tsx', 'scripts/package/bytecode.ts'], { stdio: 'inherit' });
