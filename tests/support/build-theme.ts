// Pages are rendered from their source. This keeps the styles and scripts that they load as fresh.
export { buildTheme as setup } from '../../scripts/package/theme.mjs';
