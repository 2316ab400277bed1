import { range } from "d3-array";
import { scaleBand } from "d3-scale";
import { createElement } from "react";
import { describe, expect, test } from "vitest";
import { type AxisLine, type AxisText } from "axiskit";
import { createAxes, groups } from "axiskit/core";
import { draw, fitted, plain, shownTexts } from "../../support/axes.js";

const ORIENTS = ["bottom", "top", "left", "right"] as const;
describe("groups", () => {
  const quarters = scaleBand(range(8), [0, 800]);
  const props = {
    format: (i: number) => `Q${(i % 4) + 1}`,
    groups: [(i: number) => 2023 + (i >> 2)],
    title: "T",
  };
  const split = (marks: (AxisLine | AxisText)[]) =>
    [marks.filter((mark) => "lines" in mark), marks.filter((mark) => "x2" in mark)] as const;

  test("are centred on their runs, with a separator, and are described", () => {
    const layout = fitted(quarters, props);
    const [names, separators] = split(layout.groups);
    expect(names).toMatchObject([
      { x: 200, lines: ["2023"] },
      { x: 600, lines: ["2024"] },
    ]);
    expect(separators).toMatchObject([{ x: 400, x2: 400 }]);
    expect(layout.description).toContain("Groups: 2023 and 2024");
  });

  test.each(ORIENTS)("tiers stack outward, and the title clears them, on the %s", (orient) => {
    const layout = plain(quarters, {
      ...props,
      orient,
      groups: [(i) => `H${((i >> 1) % 2) + 1}`, ...props.groups],
    });
    const [names] = split(layout.groups);
    const across = ({ bounds: b }: AxisText) =>
      (/top|bottom/.test(orient) ? [b.y1, b.y2] : [b.x1, b.x2]).map(Math.abs).sort((p, q) => p - q);
    const edges = [layout.labels[0], names[0], names[4], layout.title[0]].flatMap(across);
    expect(edges).toEqual([...edges].sort((a, b) => a - b));
    expect(layout.thickness).toBeCloseTo(edges[7]);
  });

  test("separators start beyond slanted labels", () => {
    const layout = fitted(scaleBand(range(8), [0, 300]), {
      format: (i) => `Longername${i}`,
      groups: [(i) => i >> 2],
    });
    const [, [separator]] = split(layout.groups);
    expect(layout.labels[0].angle).toBe(-45);
    expect(separator.y).toBeGreaterThan(layout.labels[4].bounds.y2);
  });

  test("a crowded tier is fitted by itself", () => {
    const [names] = split(
      plain(scaleBand(range(12), [0, 150]), { groups: [(i) => `Longername${i >> 1}`, () => "All"] })
        .groups,
    );
    expect(names.map(({ angle }) => angle)).toEqual([...Array(6).fill(-90), 0]);
  });
});

test("in an app without fit, the names of groups stay level and are cut to their runs", () => {
  const { Axis } = createAxes({ groups });
  const props = {
    scale: scaleBand(["a", "b", "c", "d"], [0, 160]),
    orient: "bottom" as const,
    groups: [(name: unknown) => (name === "a" ? "A name that is too long" : "The rest")],
  };
  const [first, second] = shownTexts(draw(createElement(Axis, props)).container, "groups");
  expect([first, second]).toEqual([expect.stringMatching(/^A na.*…$/), "The rest"]);
});
