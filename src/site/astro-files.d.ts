/** For `tsc`, which cannot read components. `astro-check` reads them, and knows their props. */
declare module '*.astro' {
  const component: unknown;
  export default component;
}
