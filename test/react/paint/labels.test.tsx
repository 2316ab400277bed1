import { render } from "@testing-library/react";
import { pairs, range } from "d3-array";
import { scaleBand, scaleLinear, scaleUtc } from "d3-scale";
import { describe, expect, test } from "vitest";
import { Axis, AxisFrame, layoutAxis, PolarAxis, PolarFrame } from "axiskit";

describe("a label that is not on one whole line", () => {
  const labelsOf = (names: string[], props: object, width = 150) => {
    const { container } = render(
      <svg>
        <Axis scale={scaleBand(names, [0, width])} orient="bottom" fit {...props} />
      </svg>,
    );
    return [...container.querySelectorAll("[data-part=labels] text")];
  };

  test("has its whole text in data-label and in textContent", () => {
    const names = ["Barksdale Air Force Base", "Winston-Salem", "Rome"];
    const labels = labelsOf(names, { fit: { rotate: false } }, 165);
    expect(labels.map((label) => label.querySelectorAll("tspan").length > 1)).toEqual([
      true,
      true,
      false,
    ]);
    expect(labels.map((label) => label.textContent)).toEqual(names);
    expect(labels.map((label) => label.getAttribute("data-label"))).toEqual([
      names[0],
      names[1],
      null,
    ]);
  });

  test("has it in data-label if it is shortened", () => {
    const [label] = labelsOf(["Barksdale Air Force Base"], { fit: false, labelLimit: 40 });
    expect(label.textContent).toContain("…");
    expect(label.getAttribute("data-label")).toBe("Barksdale Air Force Base");
  });

  test("keeps a date apart from its year", () => {
    const scale = scaleUtc([new Date("2009-08-02"), new Date("2009-08-06")], [0, 300]);
    const [first] = labelsOf([], { scale });
    expect([first.textContent, first.getAttribute("data-label")]).toEqual([
      "Aug 2 2009",
      "Aug 2 2009",
    ]);
  });
});

describe("labelSize", () => {
  const labelSize = { width: 32, height: 24 };
  const names = (count: number) =>
    range(count).map((i) => `A name that is far too long, number ${i}`);
  const circle = () => <circle r={12} />;

  describe.each(["top", "bottom", "left", "right"] as const)("on the %s", (orient) => {
    const horizontal = orient === "top" || orient === "bottom";
    const cases = [
      ["a few names", scaleBand(names(6), [0, 300]), 6],
      ["many names", scaleBand(names(60), [0, 300]), 5],
      ["numbers", scaleLinear([0, 1e9], [0, 300]), 3],
      ["dates", scaleUtc([new Date("2024-01-01"), new Date("2024-01-21")], [0, 300]), 3],
    ] as const;

    describe.each([true, false])("with fit %s", (fit) => {
      test.each(cases)(
        "%s are upright boxes, evenly apart and on their ticks",
        (_, scale, least) => {
          const { labels, thickness } = layoutAxis({
            scale,
            orient,
            fit,
            labelSize,
            labelFlush: true,
          });
          expect(labels.length).toBeGreaterThanOrEqual(least);
          expect(thickness).toBe(7 + (horizontal ? 24 : 32));
          const middles = labels.map(({ bounds: { x1, y1, x2, y2 }, angle, datum }) => {
            expect([x2 - x1, y2 - y1, angle].map(Math.round)).toEqual([32, 24, 0]);
            const middle = horizontal ? (x1 + x2) / 2 : (y1 + y2) / 2;
            const band = "bandwidth" in scale ? scale.bandwidth() / 2 : 0;
            expect(Math.abs(middle - scale(datum.value as never)! - band)).toBeLessThan(1);
            return middle;
          });
          const steps = pairs(middles, (a, b) => Math.round(b - a));
          expect(new Set(steps).size).toBe(1);
          expect(steps[0]).toBeGreaterThanOrEqual(horizontal ? 32 : 24);
        },
      );
    });
  });

  test("a picture, and a link around one, have the label's name", () => {
    const x = scaleBand(names(2), [0, 1]);
    const { getAllByRole } = render(
      <AxisFrame scales={{ x }}>
        <Axis scale={x} orient="bottom" labelSize={labelSize} renderLabel={circle} />
        <Axis
          scale={x}
          orient="top"
          labelSize={labelSize}
          renderLabel={() => <a href="#x">{circle()}</a>}
        />
      </AxisFrame>,
    );
    for (const role of ["img", "link"])
      expect(getAllByRole(role).map((each) => each.getAttribute("aria-label"))).toEqual(names(2));
  });

  test("round a rim, the origin is the middle of a box that is inside the frame", () => {
    const x = scaleBand(names(8), [0, 1]);
    const { getAllByRole } = render(
      <PolarFrame width={240} height={240} scales={{ x }}>
        <PolarAxis scale={x} orient="angle" labelSize={labelSize} renderLabel={circle} />
      </PolarFrame>,
    );
    const places = getAllByRole("img").map((label) =>
      /^translate\((.*),(.*)\)$/.exec(label.getAttribute("transform")!)!.slice(1).map(Number),
    );
    expect(places).toHaveLength(8);
    for (const [left, top] of places) {
      expect(Math.max(Math.abs(left) + 16, Math.abs(top) + 12)).toBeLessThanOrEqual(120);
      expect(Math.hypot(left, top)).toBeGreaterThan(90);
    }
  });
});
