import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";

export default defineConfig({
  plugins: [react()],
  build: {
    lib: { entry: "src/index.ts", formats: ["es"] },
    minify: false,
    target: "es2022",
    rolldownOptions: {
      external: /^[^./]/,
      // One file a module keeps each "use client" directive, and lets bundlers drop what an app does not import.
      output: { preserveModules: true, preserveModulesRoot: "src", entryFileNames: "[name].js" },
    },
  },
});
