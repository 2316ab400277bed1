// @vitest-environment node
import { scaleLinear } from "d3-scale";
import { expect, test } from "vitest";
import { minimalTheme, type AxisLayout } from "axiskit";
import { layoutFrame } from "../support/axes.js";

const height = { scale: "y", orient: "left", title: "Height above the sea level, metres" };

const frameWith = (...axes: object[]) =>
  layoutFrame({
    width: 330,
    height: 200,
    theme: minimalTheme,
    scales: { x: scaleLinear().domain([0, 1000]), y: scaleLinear(), z: scaleLinear() },
    axes,
  } as Parameters<typeof layoutFrame>[0]);

const boxesOf = ({ x, y, labels, title }: AxisLayout) =>
  [...labels, ...title].map(({ bounds: { x1, x2, y1, y2 } }) => [x + x1, x + x2, y + y1, y + y2]);

const overlap = (a: number[], b: number[]) =>
  a[0] < b[1] && b[0] < a[1] && a[2] < b[3] && b[2] < a[3];

test.each([
  { scale: "x", orient: "top", title: "Distance" },
  { scale: "z", orient: "right", title: "Pressure in the boiler room, bar" },
  { scale: "z", orient: "left", title: "Pressure, bar" },
])("a level title is clear of an axis on the $orient, and inside the frame", (other) => {
  const { layouts, margin } = frameWith(other, height);
  const [theirs, own] = layouts.map(boxesOf);
  expect(own.filter((box) => theirs.some((their) => overlap(box, their)))).toEqual([]);
  expect(Math.min(...[...own, ...theirs].map((box) => box[2]))).toBeGreaterThanOrEqual(-margin.top);
});

test("a level title stays where its axis puts it, or where nothing is in its way", () => {
  const titleY = (...axes: object[]) => frameWith(...axes).layouts[0].title[0].y;
  expect(titleY({ ...height, titleY: -10 }, { scale: "x", orient: "top" })).toBe(-10);
  expect(titleY(height, { scale: "z", orient: "right", title: "Bar" })).toBe(titleY(height));
});
