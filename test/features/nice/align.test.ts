import { scaleLinear, scaleLog } from "d3-scale";
import { describe, expect, test, vi } from "vitest";
import { AxisError } from "axiskit";
import { drawFrame, layoutFrame, shownTexts, texts } from "../../support/axes.js";

const watchWarnings = () =>
  vi
    .spyOn(console, "warn")
    .mockClear()
    .mockImplementation(() => {});

describe("alignTo", () => {
  const aligned = (
    left: number[],
    right: number[],
    alignTo = "left",
    props = {},
    otherProps = {},
  ) => {
    const scales = { left: scaleLinear().domain(left), right: scaleLinear().domain(right) };
    const frame = drawFrame({
      width: 500,
      height: 300,
      margin: { top: 0, bottom: 0 },
      scales,
      axes: [
        { scale: "right", orient: "right", alignTo, ...props },
        { scale: "left", orient: "left", ...otherProps },
      ],
    });
    const ticks = ["left", "right"].map((side) =>
      frame.container
        .querySelector(`[data-axis=${side}] [data-part=ticks] path`)
        ?.getAttribute("d")
        ?.match(/,[\d.]+/g)
        ?.sort(),
    );
    if (Object.keys({ ...props, ...otherProps }).length)
      expect(ticks[0]).toEqual(expect.arrayContaining(ticks[1]!));
    else expect(ticks[1]).toEqual(ticks[0]);
    expect(scales.right.domain()).toEqual(right);
    return {
      ...(frame.plot().scales as typeof scales),
      labels: shownTexts(frame.container.querySelector("[data-axis=right]")!),
    };
  };

  test("widens the domain until the zeros meet", () => {
    const { left, right } = aligned([-20, 80], [0, 4]);
    expect([right.domain(), left(0), right(0)]).toEqual([[-1, 4], 240, 240]);
  });

  test("gives round values where neither scale has a zero", () => {
    const { right, labels } = aligned([30, 90], [1013, 1037]);
    expect([right.domain(), labels[1]]).toEqual([[1010, 1040], "1,015"]);
  });

  test("takes a less round step rather than squash the marks", () => {
    expect(aligned([0, 100], [0, 260], "left", {}, { tickCount: 10 }).right.domain()).toEqual([
      0, 300,
    ]);
  });

  test.each([
    [5.3, 10],
    [7, 10],
    [14, 25],
    [62, 100],
  ])("takes a round step for [0, %d], and not 1.5 or 3", (top, end) =>
    expect(aligned([0, 100], [0, top], "left", {}, { tickCount: 5 }).right.domain()[1]).toBe(end),
  );

  test("takes a step that the format can state", () => {
    expect(aligned([0, 100], [0, 11], "left", { format: "d" }, { tickCount: 5 }).labels).toEqual([
      "0",
      "3",
      "6",
      "9",
      "12",
      "15",
    ]);
  });

  test.each([{ format: "d" }, { tickMinStep: 1 }])(
    "leaves ticks out rather than squash the marks for %o",
    (props) => {
      const { right, labels } = aligned([0, 1000], [0, 2], "left", props, { tickCount: 10 });
      expect([right.domain(), labels]).toEqual([
        [0, 2],
        ["0", "1", "2"],
      ]);
    },
  );

  test("shares the round ticks of an axis that keeps its ends", () => {
    expect(
      aligned([0, 97], [0, 7], "left", {}, { tickCount: 5, fit: { keepEnds: true } }).labels,
    ).toEqual(["0", "2", "4", "6", "8"]);
  });

  test("warns if the other scale leaves no room for the zeros to meet", () => {
    const warn = watchWarnings();
    expect(aligned([0, 100], [-3, 4]).right.domain()[0]).toBeLessThanOrEqual(-3);
    expect(warn).toHaveBeenCalledWith(expect.stringContaining("alignTo"));
  });

  test("`alignZero={false}` shares the ticks only, in silence", () => {
    const warn = watchWarnings();
    const props = { alignZero: false };
    const { right } = aligned([0, 100], [1013, 1037], "left", props, { tickCount: 5 });
    expect(right.domain()[0]).toBeGreaterThan(1000);
    aligned([0, 100], [-3, 4], "left", props);
    expect(warn).not.toHaveBeenCalled();
  });

  test.each([
    [
      [0, 4300],
      [-2.6, 7.1],
    ],
    [
      [-4300, 0],
      [0, 7.1],
    ],
    [
      [0, 4300],
      [7.1, -2.6],
    ],
  ])("%j with `nice` makes room for the zero of %j", (own, other) => {
    const warn = watchWarnings();
    const { left, right } = aligned(own, other, "left", {}, { nice: true });
    expect(right(0)).toBeCloseTo(left(0));
    expect(warn).not.toHaveBeenCalled();
  });

  test.each([
    ["log", "log", scaleLog([1, 1e4], [0, 1]), scaleLog([3, 700], [0, 1])],
    ["log", "narrow log", scaleLog([2, 200], [0, 1]), scaleLog([30, 700], [0, 1])],
    ["log", "linear", scaleLinear([0, 100], [0, 1]), scaleLog([3, 700], [0, 1])],
    ["linear", "log", scaleLog([1, 1e4], [0, 1]), scaleLinear([3, 700], [0, 1])],
  ])("a %s scale has round values on the grid lines of a %s one", (_, __, a, b) => {
    const { layouts, scales } = layoutFrame({
      width: 400,
      height: 300,
      scales: { a, b },
      axes: [
        { scale: "a", orient: "left" },
        { scale: "b", orient: "right", alignTo: "a" },
      ],
    });
    const [grid, own] = layouts.map(({ ticks }) => ticks.map(({ y }) => y));
    const [low, high] = (scales.b as typeof b).domain();
    expect([own.length > 2, low <= b.domain()[0], high >= 700]).toEqual([true, true, true]);
    expect(grid).toEqual(expect.arrayContaining(own));
    for (const label of texts(layouts[1])) expect(label).toMatch(/^[0.]*\d[0,]*$/);
  });

  test.each(["nope", "right"])("%s is a mistake", (name) =>
    expect(() => aligned([0, 1], [0, 1], name)).toThrow(AxisError),
  );
});
