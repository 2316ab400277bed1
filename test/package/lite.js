// What `axiskit/lite` leaves out of a bundle, and what a production build does.
import assert from "node:assert/strict";
import { build } from "esbuild";

/** The files that leave code in a bundle of `Axis` and `AxisFrame` from an entry. */
async function bundledFiles(app, entry) {
  const { metafile } = await build({
    stdin: { contents: `export { Axis, AxisFrame } from "${entry}";`, resolveDir: app },
    bundle: true,
    format: "esm",
    minify: true,
    external: ["react", "react-dom"],
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs)
    .filter((file) => inputs[file].bytesInOutput)
    .join("\n");
}

export async function checkLiteBundle(app) {
  const [full, lite] = [
    await bundledFiles(app, "axiskit"),
    await bundledFiles(app, "axiskit/lite"),
  ];
  assert.match(full, /vega-expression/);
  assert.doesNotMatch(lite, /vega-expression|vega-interpreter/);
  assert.doesNotMatch(full + lite, /dist\/(addons\/chartjs|(axis|frame)\/checks)\b/);
}
