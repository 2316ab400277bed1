// The mode says which library `chart.js` is.
export default ({ mode }) => ({
  resolve: {
    alias: mode === "axiskit" ? [{ find: /^chart\.js$/, replacement: "axiskit/chartjs" }] : [],
  },
  build: {
    outDir: mode,
    rolldownOptions: { input: `on-${mode}.js`, output: { entryFileNames: "page.js" } },
  },
});
