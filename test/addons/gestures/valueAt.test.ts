import { scaleBand, scaleLinear, scaleOrdinal, scalePoint, scaleQuantize } from "d3-scale";
import { expect, expectTypeOf, test } from "vitest";
import { AxisError, valueAt } from "axiskit";
import { CONTINUOUS } from "./scales.js";

test.each(Object.entries(CONTINUOUS))("it inverts a %s scale", (_, given) => {
  const scale = (given as typeof CONTINUOUS.linear).copy().range([500, 0]);
  for (const pixel of [0, 77, 500]) expect(scale(valueAt(scale, pixel))).toBeCloseTo(pixel, 3);
});

test.each([[[0, 300]], [[300, 0]]])("it gives the nearest category in the range %j", (range) => {
  const bands = scaleBand(["a", "b", "c"], range).padding(0.4);
  for (const scale of [bands, scalePoint(["a", "b", "c"], range)]) {
    for (const name of scale.domain()) {
      const middle = scale(name)! + scale.bandwidth() / 2;
      for (const miss of [-0.49, 0, 0.49])
        expect(valueAt(scale, middle + miss * scale.step())).toBe(name);
    }
    expect(valueAt(scale, -1000)).toBe(range[0] ? "c" : "a");
  }
});

test("it takes ordinal and stepped scales, and gives nothing for no categories", () => {
  expect(valueAt(scaleOrdinal(["a", "b", "c"], [50, 0, 100]), 10)).toBe("b");
  expect(valueAt(scaleQuantize([0, 90], [0, 100, 200]), 100)).toBeCloseTo(30);
  expect(valueAt(scaleBand([], [0, 100]), 10)).toBeUndefined();
});

test("it has the type of the scale's values, and names a mistake", () => {
  expectTypeOf(valueAt(CONTINUOUS.utc, 0)).toEqualTypeOf<Date>();
  expect(() => valueAt({} as never, 0)).toThrow(AxisError);
  expect(() => valueAt(scaleLinear(), "5" as never)).toThrow(/`pixel`/);
});
