// The mode says which library `chart.js` is. The alias is the manual's.
export default ({ mode }) => ({
  resolve: {
    alias:
      mode === "axiskit" ? [{ find: /^chart\.js(\/auto)?$/, replacement: "axiskit/chartjs" }] : [],
  },
  build: {
    outDir: mode,
    rolldownOptions: { input: `on-${mode}.js`, output: { entryFileNames: "page.js" } },
  },
});
