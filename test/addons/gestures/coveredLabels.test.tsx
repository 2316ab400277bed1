import { fireEvent, render } from "@testing-library/react";
import { scaleLinear } from "d3-scale";
import { describe, expect, test } from "vitest";
import { Axis, AxisFrame, AxisPointer } from "axiskit";
import { shownText, utc } from "../../support/axes.js";
import { drawChart, SIDES } from "./charts.js";

const x = utc("2019-01-01", "2021-07-01");

const chart = (value: Date | null) => (
  <AxisFrame width={420} height={200} scales={{ x }}>
    <Axis scale={x} orient="bottom" />
    <AxisPointer scale={x} value={value} onValueChange={() => {}} />
  </AxisFrame>
);

test("the year that the pointer's badge hides passes to the next label, until it leaves", () => {
  const { container, rerender } = render(chart(new Date("2019-12-20")));
  const shown = () =>
    [...container.querySelectorAll("text:not([visibility=hidden])")].map(shownText).sort();
  expect(shown()).toEqual(["Dec 20, 2019", "Jan|2019", "Jan|2021", "Jul", "Jul", "Jul|2020"]);
  expect(container.querySelector("[data-part=pointer]")!.textContent).toBe("Dec 20, 2019");
  rerender(chart(null));
  expect(shown()).toEqual(["Jan|2019", "Jan|2020", "Jan|2021", "Jul", "Jul", "Jul"]);
});

const percent = scaleLinear().domain([0, 100]);
const doubled = { to: (value: number) => 2 * value, from: (value: number) => value / 2 };

/** For each axis, the texts of the labels that are hidden. */
const hiddenOn = (svg: Element) =>
  [...svg.querySelectorAll("[data-axis]")].map((axis) =>
    [...axis.querySelectorAll("[visibility=hidden]")].map((label) => label.textContent),
  );

describe.each(SIDES)("on the %s, a badge hides the label under it and no other", (orient) => {
  const gridOnly = { scale: "v", grid: true, labels: false, ticks: false, domain: false };
  const labelled = { scale: "v", values: [0, 50, 100] };
  const converted = { scale: "v", convert: doubled, values: [0, 100, 200] };

  test.each([
    ["after an axis that is only a grid", [gridOnly, labelled], [[], ["50"]]],
    // An axis with a grid is painted first, behind the marks.
    ["before an axis that is only a grid", [labelled, gridOnly], [[], ["50"]]],
    ["beside a twin", [labelled, labelled], [["50"], []]],
    ["stacked beyond another scale", [{ ...labelled, scale: "other" }, labelled], [[], ["50"]]],
    ["in both units", [converted, labelled], [["100"], ["50"]]],
    ["in other units alone", [gridOnly, converted], [[], ["100"]]],
  ])("%s", (_, axes, hidden) => {
    const frame = {
      scales: { v: percent, other: percent.copy() },
      axes: axes.map((axis) => ({ ...axis, orient })),
    };
    const { svg, hover, pixelOf } = drawChart(percent, () => <AxisPointer scale="v" />, {
      orient,
      frame,
    });
    const before = svg.innerHTML;
    hover(pixelOf(50));
    expect(hiddenOn(svg)).toEqual(hidden);
    fireEvent.pointerLeave(svg);
    expect(svg.innerHTML).toBe(before);
  });
});
