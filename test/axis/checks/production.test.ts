// @vitest-environment node
import { build } from "esbuild";
import { expect, test } from "vitest";

/** The code of an app that imports the whole library, and the files that it draws on. */
async function bundle(mode: string) {
  const { outputFiles, metafile } = await build({
    entryPoints: ["src/entries/full.ts"],
    bundle: true,
    minify: true,
    format: "esm",
    packages: "external",
    define: { "process.env.NODE_ENV": JSON.stringify(mode) },
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const files = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput);
  return { code: outputFiles[0].text, files };
}

const CHECKS = /^src\/(axis|frame)\/checks\b/;
const WORDING = ["Did you mean", "numTicks", "returned JSX", "Intl does not know"];

const traces = ({ code, files }: Awaited<ReturnType<typeof bundle>>) => [
  ...WORDING.filter((text) => code.includes(text)),
  ...files.filter((file) => CHECKS.test(file)),
];

test("the checks are in a development bundle, and none is in a production one", async () => {
  expect(traces(await bundle("development"))).toEqual(
    expect.arrayContaining([...WORDING, "src/axis/checks/axis.ts", "src/frame/checks.ts"]),
  );
  expect(traces(await bundle("production"))).toEqual([]);
});
