// @vitest-environment node
import { scaleLinear } from "d3-scale";
import { expect, test } from "vitest";
import { fitted, plain } from "../support/axes.js";

const scale = scaleLinear([0, 1], [0, 300]);
const gridOf = (props: object) =>
  fitted(scale, { grid: true, ...props }).grid.map(({ style }) => style);

test("with fit the grid is a faint shade of the page's text, and without it Vega's grey", () => {
  expect(gridOf({})[0]).toMatchObject({ stroke: "currentColor", strokeOpacity: 0.135 });
  expect(plain(scale, { grid: true }).grid[0].style).toEqual({ stroke: "#ddd", strokeWidth: 1 });
});

test("an opacity of the user's makes it fainter still", () => {
  expect(gridOf({ gridOpacity: 0.5 })[0].strokeOpacity).toBe(0.0675);
});

test("a colour of the user's has full opacity, however it is given", () => {
  const zeroLine = {
    grid: { update: { stroke: ({ value }: { value: number }) => (value ? undefined : "red") } },
  };
  for (const props of [
    { gridColor: "red" },
    { theme: { axis: { gridColor: "red" } } },
    { encode: zeroLine },
  ]) {
    expect(gridOf(props)[0]).toEqual({ stroke: "red", strokeWidth: 1 });
  }
  expect(gridOf({ encode: zeroLine })[1].stroke).toBe("currentColor");
});
