import { transformAsync } from "@babel/core";
import react from "@vitejs/plugin-react";
import { version } from "react";

// The compiler's ready-made Vite plugin needs Node 22.
const reactCompiler = {
  name: "react-compiler",
  enforce: "pre",
  transform: {
    filter: { id: /\/src\/\w+\.tsx$/ },
    handler: (code, filename) =>
      transformAsync(code, {
        filename,
        sourceMaps: true,
        parserOpts: { plugins: ["jsx", "typescript"] },
        plugins: [
          ["react-compiler", { target: version.split(".")[0], panicThreshold: "all_errors" }],
        ],
      }),
  },
};

export default {
  plugins: [reactCompiler, react()],
  // Vite cannot foresee the import that the compiler adds, and would reload the page for it.
  optimizeDeps: { include: ["react-compiler-runtime"] },
  test: { environment: "jsdom", globals: true },
};
