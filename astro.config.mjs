// For Astro's own tools and editors, and read by scripts/package/astro.mjs, which compiles the components.
export default {
  srcDir: './src/site',
  compressHTML: true,
};
