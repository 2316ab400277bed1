import { scaleLinear } from "d3-scale";
import { describe, expect, test, vi } from "vitest";
import { AxisError } from "axiskit";
import { drawFrame, shownTexts } from "../support/axes.js";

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
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    expect(aligned([0, 100], [-3, 4]).right.domain()[0]).toBeLessThanOrEqual(-3);
    expect(warn).toHaveBeenCalledWith(expect.stringContaining("alignTo"));
  });

  test.each(["nope", "right"])("%s is a mistake", (name) =>
    expect(() => aligned([0, 1], [0, 1], name)).toThrow(AxisError),
  );
});
