// What the cases share. A case is `{ run, expected }`: it draws under StrictMode, and reports facts as JSON.
import { AxisFrame } from "axiskit";
import { scaleBand, scaleLinear } from "d3-scale";
import { StrictMode } from "react";
import { clippedTexts, overlappingTexts, readTexts } from "../../support/ink.js";
import { newHost, painted, render } from "../page/host.js";

export const NAMES = ["West Virginia coal", "New South Wales wool", "North Dakota wheat"];

/** A frame whose plot is a `<rect>`. */
export const Chart = ({ top = 100, axis, ...props }) => (
  <AxisFrame
    scales={{ x: scaleLinear().domain([0, 10]), y: scaleLinear().domain([0, top]) }}
    axes={[
      { scale: "x", orient: "bottom", ...axis },
      { scale: "y", orient: "left", ...axis },
    ]}
    {...props}
  >
    {({ width, height }) => <rect data-plot width={width} height={height} fill="none" />}
  </AxisFrame>
);

export const Names = ({ names = NAMES, axis, ...props }) => (
  <Chart
    width={600}
    height={200}
    scales={{ y: scaleBand().domain(names) }}
    axes={[{ scale: "y", orient: "left", ...axis }]}
    {...props}
  />
);

/** Gives the host, with `draw` to render into it again. */
export function mount(element, style) {
  const host = newHost(style);
  host.draw = (next) => render(host, <StrictMode>{next}</StrictMode>);
  host.draw(element);
  return host;
}

/** Waits for an observer, the render that it asks for, and the measuring after that. */
export const settled = () => painted().then(painted);

export async function show(element, style) {
  const host = mount(element, style);
  await settled();
  return host;
}

/** The margins of each frame under `root`. */
export const marginsOf = (root) =>
  [...root.querySelectorAll("[data-plot]")].map((plot) => {
    const svg = plot.ownerSVGElement.getBoundingClientRect();
    const { e: left, f: top } = plot.parentNode.transform.baseVal.getItem(0).matrix;
    const right = Math.floor(svg.width) - left - plot.width.baseVal.value;
    return { left, top, right, bottom: Math.floor(svg.height) - top - plot.height.baseVal.value };
  });

/** The texts under `root` that overlap or are clipped. */
export const faultsOf = (root) =>
  [...root.querySelectorAll("svg")].flatMap((svg) => {
    const texts = readTexts(svg);
    const { width, height } = svg.getBoundingClientRect();
    return [...overlappingTexts(texts), ...clippedTexts(texts, width, height)].map(
      ({ text }) => text,
    );
  });

export const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
