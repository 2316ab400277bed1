// @vitest-environment node
import { build } from "esbuild";
import { expect, test } from "vitest";

/** The files of src/gestures that an app which imports `names` ships. */
async function shipped(names: string) {
  const { metafile } = await build({
    stdin: { contents: `export { ${names} } from "./src/entries/lite.ts";`, resolveDir: "." },
    bundle: true,
    format: "esm",
    packages: "external",
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs).filter(
    (file) => file.startsWith("src/gestures/") && inputs[file].bytesInOutput,
  );
}

test("a frame ships no gesture, and a pointer no zoom or brush", async () => {
  expect(await shipped("Axis, AxisFrame")).toEqual([]);
  const files = await shipped("AxisPointer");
  expect(files).toContain("src/gestures/pointer/AxisPointer.tsx");
  expect(files.filter((file) => /\/(zoom|brush)\//.test(file))).toEqual([]);
});
