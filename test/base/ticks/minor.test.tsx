import { range } from "d3-array";
import { scaleLinear, scaleLog } from "d3-scale";
import { describe, expect, test } from "vitest";
import { Axis } from "axiskit";
import { draw, fitted, plain, utc, values } from "../../support/axes.js";

const ORIENTS = ["bottom", "top", "left", "right"] as const;
describe("minor ticks and grid", () => {
  const linear = scaleLinear([0, 100], [0, 400]);

  test.each(ORIENTS)("divide each step, on the %s", (orient) => {
    const layout = fitted(linear, {
      orient,
      tickCount: 5,
      minorTicks: 2,
      minorGrid: 2,
      minorTickColor: "red",
    });
    expect([values(layout.minorTicks), values(layout.minorGrid)]).toEqual(
      Array(2).fill([10, 30, 50, 70, 90]),
    );
    expect([
      layout.labels.length,
      layout.minorTicks[0].style.stroke,
      layout.ticks[0].style.stroke,
    ]).toEqual([6, "red", "#888"]);
  });

  test("the thirds of a quarter are its months", () => {
    const { minorTicks } = plain(utc("2024-01-01", "2024-04-01"), {
      tickCount: "quarter",
      minorTicks: 3,
    });
    expect(values(minorTicks)).toEqual([new Date("2024-02-01"), new Date("2024-03-01")]);
  });

  test("are 2 to 9 in each decade", () => {
    expect(values(fitted(scaleLog([1, 100], [0, 400]), { minorTicks: true }).minorTicks)).toEqual([
      ...range(2, 10),
      ...range(20, 100, 10),
    ]);
  });

  test("are the next smaller calendar unit", () => {
    const minors = (to: string, tickCount: "year" | "month" | "day") =>
      plain(utc("2024-01-01", to), { tickCount, minorTicks: true }).minorTicks.length;
    expect([
      minors("2026-01-01", "year"),
      minors("2024-03-01", "month"),
      minors("2024-01-03", "day"),
    ]).toEqual([22, 58, 46]);
  });

  test("drop out when too dense", () => {
    expect(plain(scaleLinear([0, 100], [0, 60]), { minorTicks: 5 }).minorTicks).toEqual([]);
  });

  test("have their own parts in the markup", () => {
    const { container } = draw(
      <Axis scale={linear} orient="left" width={9} minorTicks minorGrid />,
    );
    expect(
      container.querySelectorAll("[data-part=minor-ticks] path, [data-part=minor-grid] path"),
    ).toHaveLength(2);
  });
});
