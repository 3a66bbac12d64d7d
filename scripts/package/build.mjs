// Makes dist/.
import { execFileSync } from 'node:child_process';
import { buildCommand } from './command.mjs';
import { writeDeclarations } from './declarations.mjs';
import { writeNotices } from './notices.mjs';
import { writeConfigSchema, writeModelSchema } from './schemas.mjs';
import { buildTheme } from './theme.mjs';
import { whenChanged } from './when-changed.mjs';

writeNotices(await buildCommand());
await whenChanged('types', ['src/model', 'src/api/index.ts', 'src/config/config.ts', 'src/support/errors.ts'], () =>
  writeDeclarations('src/api/index.ts'),
);
await whenChanged('config-schema', ['src/config'], writeConfigSchema);
await whenChanged('model-schema', ['src/model'], writeModelSchema);
const themeSources = ['src/site', 'src/graphs', 'src/search', 'src/model', 'src/support'];
await whenChanged('theme', [...themeSources, 'astro.config.mjs', 'scripts/package'], buildTheme);
execFileSync(process.execPath, ['--import', 'tsx', 'scripts/package/bytecode.ts'], { stdio: 'inherit' });
