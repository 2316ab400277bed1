// @vitest-environment node
import { scaleIdentity, scaleLinear } from "d3-scale";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { warningsDuring } from "../support/warnings.js";

const scales = {
  same: scaleIdentity([0, 50]),
  x: scaleLinear().domain([0, 10]),
  color: scaleLinear([0, 1], ["white", "red"]),
};

const warningsOfFrame = (axis: object) =>
  warningsDuring(({ AxisFrame }) =>
    renderToStaticMarkup(
      <AxisFrame width={400} scales={scales} axes={[{ scale: "x", orient: "bottom", ...axis }]} />,
    ),
  );

test("a frame is silent about a range that it sets, and about a colour scale with no axis", async () => {
  expect(await warningsOfFrame({ className: "x", onItemClick: () => {} })).toEqual([]);
});

test("a frame's axes are checked as lone ones are", async () => {
  expect(await warningsOfFrame({ numTicks: 3 })).toEqual([expect.stringContaining("`tickCount`")]);
});

test("a colour scale that has an axis is named", async () => {
  expect(await warningsOfFrame({ scale: "color" })).toEqual([
    expect.stringMatching(/"color".*scaleRamp/),
  ]);
});

test("an identity scale, which loses its domain to the frame, is named", async () => {
  expect(await warningsOfFrame({ scale: "same" })).toEqual([
    expect.stringMatching(/"same".*scaleLinear/),
  ]);
});

test("`nice` is a switch, and is silent in a frame and on what takes its axis's props", async () => {
  expect(await warningsOfFrame({ nice: 5 })).toEqual([expect.stringContaining("`tickCount`")]);
  const warnings = await warningsDuring(({ Axis, AxisFrame, AxisPointer, AxisTitle, Grid }) =>
    renderToStaticMarkup(
      <AxisFrame width={400} scales={scales} axes={[{ scale: "x", orient: "bottom", nice: true }]}>
        <Grid scale="x" />
        <AxisTitle scale="x" title="Size" />
        <Axis scale="x" orient="top" />
        <AxisPointer scale="x" />
      </AxisFrame>,
    ),
  );
  expect(warnings).toEqual([]);
});

test("a polar frame says that it draws no ramp", async () => {
  const warnings = await warningsDuring(({ PolarFrame, scaleRamp }) =>
    renderToStaticMarkup(
      <PolarFrame
        scales={{ a: scaleRamp(scales.color) }}
        axes={[{ scale: "a", orient: "angle" }]}
      />,
    ),
  );
  expect(warnings).toEqual([expect.stringContaining("as a ramp does")]);
});

test.each([
  [{ margins: 10 }, /`margins`.*`margin`/],
  [{ timezone: "UTC" }, /`timezone`.*`timeZone`/],
  [{ nice: "true" }, /`nice`.*`axes`/],
])("a slip among a frame's own props is named: %o", async (slip, advice) => {
  for (const name of ["AxisFrame", "PolarFrame"] as const) {
    const warnings = await warningsDuring((library) =>
      renderToStaticMarkup(createElement(library[name], { scales: {}, axes: [], ...slip })),
    );
    expect(warnings).toEqual([expect.stringMatching(advice)]);
  }
});

test("a frame is silent about the attributes of its <svg>", async () => {
  const attributes = { id: "a", className: "b", overflow: "visible", tabIndex: 0, "data-x": 1 };
  const warnings = await warningsDuring(({ AxisFrame }) =>
    renderToStaticMarkup(<AxisFrame scales={{}} axes={[]} style={{}} {...attributes} />),
  );
  expect(warnings).toEqual([]);
});
