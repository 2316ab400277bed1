// The tarball has no src folder, so its source maps must carry the source themselves.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { run } from "./commands.js";

const MISTAKE = `
  import { layoutAxis } from "axiskit";
  import { scaleLinear } from "d3-scale";
  try {
    layoutAxis({ scale: scaleLinear(), orient: "middle" });
  } catch (error) {
    console.log(error.stack);
  }`;

/** The top of an error's stack must name the very line of TypeScript that made the error. */
export async function checkSourceMaps(app) {
  const flags = ["--enable-source-maps", "--input-type=module", "--eval", MISTAKE];
  const { stdout: stack } = await run(app, process.execPath, flags);
  const place = /node_modules.axiskit.src.(\S+)\.tsx?:(\d+):/.exec(stack);
  assert.ok(place, stack);
  const [, module, line] = place;
  const map = readFileSync(`${app}/node_modules/axiskit/dist/${module}.js.map`, "utf8");
  const [source] = JSON.parse(map).sourcesContent;
  assert.match(source.split("\n")[line - 1], /new AxisError/);
}
