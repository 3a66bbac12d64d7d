// For Astro's own tools and editors, and read by scripts/package/theme.mjs, which compiles the components.
export default {
  srcDir: './src/site',
  compressHTML: true,
};
