/** For `tsc`, which cannot read components. `astro-check` reads them, and knows their props. */
declare module '*.astro' {
  const component: import('astro/runtime/server/index.js').AstroComponentFactory;
  export default component;
}
