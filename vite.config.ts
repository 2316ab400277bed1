import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import react from "@vitejs/plugin-react";
import { playwright } from "@vitest/browser-playwright";
import { defineConfig, type Plugin, type TestProjectInlineConfiguration } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";
import { chromiumLaunchOptions } from "./test/support/chromium.js";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const BROWSER_TESTS = "test/**/*.browser.test.tsx";
const UNIT_TESTS = "test/**/*.test.{ts,tsx}";

/** These run the TypeScript compiler, on the docs and on the code that stories show. */
const COMPILER_TESTS = ["test/entries/contract.test.ts", "test/stories/code.test.ts"];

/**
 * What a test file says if it uses the machine's own zone, as `scaleTime` does. Tests of UTC or of
 * a named zone need one run only: that they pass in Los Angeles shows that they ignore the machine.
 */
const USES_LOCAL_TIME = [
  /scaleTime|new Date\(\d+, /,
  /Time(Series)?Scale|support\/chartjs.*"time"/s, // Scale classes.
  /type"?: "time/, // Configs of Chart.js, and specs of Vega.
  /datetime\(|timeFormat/, // Expressions.
  /anyScale|KINDS|CONTINUOUS|kindsOn/, // Shared lists of scales that hold a `scaleTime`.
];

const usesLocalTime = (code: string): boolean => USES_LOCAL_TIME.some((sign) => sign.test(code));

const testsOfLocalTime = (): string[] =>
  readdirSync(here("test"), { recursive: true, encoding: "utf8" })
    .filter((path) => /\.test\.tsx?$/.test(path) && !path.includes("node_modules"))
    .map((path) => `test/${path.replaceAll("\\", "/")}`)
    .filter((path) => usesLocalTime(readFileSync(here(path), "utf8")));

/**
 * Vitest keeps a worker, and the modules that it has loaded, only while the next file has the same
 * environment. So the files that need no DOM run one after another.
 */
class ByEnvironment extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const groupOf = ({ project, moduleId }: TestSpecification): string =>
      `${project.name} ${readFileSync(moduleId, "utf8").includes("@vitest-environment node")}`;
    return (await super.sort(files)).sort((a, b) => groupOf(a).localeCompare(groupOf(b)));
  }
}

const unit = (name: string, TZ: string, include: string[]): TestProjectInlineConfiguration => ({
  extends: true,
  test: {
    name,
    include,
    exclude: [BROWSER_TESTS, ...COMPILER_TESTS, "**/node_modules/**"],
    environment: "jsdom",
    globals: true,
    pool: "forks",
    isolate: false,
    setupFiles: ["test/support/freshStart.ts"],
    env: { TZ },
  },
});

async function testProjects(): Promise<TestProjectInlineConfiguration[]> {
  // Loaded here, so that a build does not pay for it.
  const { storybookTest } = await import("@storybook/addon-vitest/vitest-plugin");
  const launchOptions = await chromiumLaunchOptions();
  const browser = () => ({
    enabled: true,
    headless: true,
    screenshotFailures: false,
    viewport: { width: 1280, height: 900 },
    provider: playwright({
      launchOptions,
      contextOptions: { timezoneId: "America/Los_Angeles", locale: "en-US" },
    }),
    instances: [{ browser: "chromium" as const }],
  });
  return [
    // One zone has clock changes, and the other a 45-minute offset.
    unit("unit", "America/Los_Angeles", [UNIT_TESTS]),
    unit("unit-kathmandu", "Asia/Kathmandu", testsOfLocalTime()),
    { extends: true, test: { name: "compiler", include: COMPILER_TESTS } },
    {
      extends: true,
      // Found late, a dependency would reload the page in the middle of a test.
      optimizeDeps: {
        entries: [BROWSER_TESTS],
        include: ["react-dom/client", "react-dom/server"],
      },
      test: {
        name: "browser",
        include: [BROWSER_TESTS],
        globals: true,
        browser: browser(),
      },
    },
    {
      extends: true,
      plugins: await storybookTest({ configDir: here(".storybook") }),
      test: { name: "stories", setupFiles: "test/stories/everyStory.ts", browser: browser() },
    },
  ];
}

const MODE_TESTS: Record<string, string> = {
  'process.env.NODE_ENV !== "production"': "/* @__PURE__ */ isDevelopment() &&",
  'process.env.NODE_ENV === "production"': "!(/* @__PURE__ */ isDevelopment()) ||",
};

/**
 * A page with no bundler has no `process`. Each test of the mode gets a guard and otherwise stays as
 * it is written, which is the only form that lets every bundler drop the checks from production.
 */
function guardProcess(): Plugin {
  const guard = here("src/base/development.ts");
  return {
    name: "guard-process",
    apply: "build",
    transform: {
      filter: { id: { include: here("src/**"), exclude: guard }, code: "process.env" },
      handler(code) {
        const guarded = code.replace(/process\.env[\w.]*( [!=]== "\w+")?/g, (test) => {
          const before = MODE_TESTS[test] ?? this.error(`Compare ${test} with "production" only.`);
          return `(${before} ${test})`;
        });
        // The import goes last, so that no line moves and the source map stays right.
        const guardImport = `import { isDevelopment } from ${JSON.stringify(guard)};`;
        return { code: `${guarded}\n${guardImport}`, map: null };
      },
    },
  };
}

const ENTRIES = [
  "src/entries/full.ts",
  "src/entries/lite.ts",
  "src/entries/core.ts",
  "src/entries/chartjs.ts",
];

export default defineConfig(async () => ({
  plugins: [react(), guardProcess()],
  resolve: {
    alias: {
      // An alias also matches what starts with it, so the longer names go first.
      "axiskit/core": here("src/entries/core.ts"),
      "axiskit/lite": here("src/entries/lite.ts"),
      "axiskit/chartjs": here("src/entries/chartjs.ts"),
      axiskit: here("src/entries/full.ts"),
      "vega-datasets/data": here("node_modules/vega-datasets/data"),
    },
  },
  build: {
    lib: { entry: ENTRIES, formats: ["es" as const] },
    minify: false,
    sourcemap: true,
    target: "es2022",
    rolldownOptions: {
      checks: { bundlerTimings: false },
      external: /^[^./]/,
      treeshake: { moduleSideEffects: false },
      // With this, `minify` and `topLevelVar` off, dist reads as the source does without its types.
      optimization: { inlineConst: false },
      output: {
        // A file for each module keeps its "use client", and lets a bundler drop what is not used.
        preserveModules: true,
        preserveModulesRoot: "src",
        entryFileNames: "[name].js",
        minify: false,
        topLevelVar: false,
      },
    },
  },
  test: {
    testTimeout: 60_000,
    sequence: { sequencer: ByEnvironment },
    projects: process.env.VITEST ? await testProjects() : undefined,
  },
}));
