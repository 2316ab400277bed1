// @vitest-environment node
import { range } from "d3-array";
import { scaleDiverging, scaleQuantize, scaleSequentialLog } from "d3-scale";
import { expect, test } from "vitest";
import { scaleRamp } from "axiskit";
import { fitted } from "../../support/axes.js";

const COLORS = ["blue", "white", "red"];

test.each([
  scaleDiverging([Infinity, 0, -Infinity], COLORS),
  scaleDiverging([NaN, 0, NaN], COLORS),
  scaleSequentialLog([0, 100], ["white", "red"]),
])("%#: a ramp of no data has no labels", (colors) =>
  expect(fitted(scaleRamp(colors).range([0, 400])).labels).toEqual([]),
);

test("too many classes are blamed on the scale", () => {
  const colors = scaleQuantize([0, 1], range(10_000).map(String));
  expect(() => scaleRamp(colors)).toThrow(/`scale`.*10001 edges of classes/);
});
