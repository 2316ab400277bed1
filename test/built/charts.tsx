/* eslint-disable @typescript-eslint/no-explicit-any -- any scale meets any props, and a refusal is compared too */
import * as d3 from "d3-scale";
import fc from "fast-check";
import { useState } from "react";
import type * as Library from "axiskit";
import { orient } from "../support/arbitraries.js";

export type Kit = typeof Library;
type Report = (name: string) => (...values: unknown[]) => void;

const DAY = 864e5;
const NAMES = ["Oslo", "Rio de Janeiro", "Ulaanbaatar", "San Francisco Bay Area", "Lima", "Rome"];
const days = (count: number) => [Date.UTC(2024, 1, 20), Date.UTC(2024, 1, 20) + count * DAY];
const names = (count: number) =>
  Array.from({ length: 2 + (count % 40) }, (_, i) => `${NAMES[i % NAMES.length]} ${i}`);

/** Each kind of scale, at a size from 1 to 1,000. */
const SCALES: Record<string, (kit: Kit, size: number) => any> = {
  linear: (_, size) => d3.scaleLinear([-size / 3, size * 7], [0, 1]),
  log: (_, size) => d3.scaleLog([0.5, size ** 2], [0, 1]),
  symlog: (_, size) => d3.scaleSymlog([-size, size ** 2], [0, 1]),
  hours: (_, size) => d3.scaleTime(days(size / 300), [0, 1]),
  days: (_, size) => d3.scaleUtc(days(size), [0, 1]),
  band: (_, size) => d3.scaleBand(names(size), [0, 1]),
  bytes: (kit, size) => kit.scaleBytes().domain([0, size ** 3]),
  duration: (kit, size) => kit.scaleDuration().domain([0, size ** 3]),
  broken: (kit, size) => kit.scaleBroken(d3.scaleLinear([0, size * 9], [0, 1]), [[size, size * 7]]),
  ramp: (kit, size) => kit.scaleRamp(d3.scaleQuantize([0, size], ["red", "green", "blue"])),
  class: (_, size) => ({ type: size % 2 ? "linear" : "logarithmic", min: 1, max: size + 1 }),
};

/** Props that each bring a feature. `middle` is a value of the scale. */
const PROPS: Record<string, (kit: Kit, middle: unknown, report: Report) => object> = {
  grid: () => ({
    grid: true,
    minorTicks: true,
    title: "A title that may be too long for its axis",
  }),
  nice: () => ({ nice: true, steady: true }),
  vega: () => ({ fit: false, labelOverlap: "greedy", labelFlush: true }),
  ends: () => ({ fit: { keepEnds: true, centerPeriods: true } }),
  locale: () => ({ locale: "de-DE", timeZone: "Europe/Paris" }),
  groups: () => ({ groups: [(name: unknown) => `${name}`[0]] }),
  convert: () => ({ convert: { to: (n: number) => n * 2.54, from: (n: number) => n / 2.54 } }),
  factor: (kit) => ({ format: kit.formatFactor() }),
  pi: (kit) => ({ format: kit.formatPi() }),
  editorial: (kit) => ({ theme: kit.editorialTheme, labelUnit: " kg" }),
  scientific: (kit) => ({ theme: kit.scientificTheme }),
  summary: () => ({ description: (summary: object) => JSON.stringify(summary) }),
  expression: () => ({ labelColor: { signal: "datum.index > 0.5 ? 'red' : 'blue'" } }),
  items: (_, __, report) => ({
    encode: { labels: { hover: { fill: { value: "red" } } } },
    onItemClick: report("item click"),
    onItemHover: report("item hover"),
  }),
  markers: (_, value, report) => ({
    markers: [{ value, label: "Here", badge: true, extend: true }],
    onMarkerClick: report("marker click"),
    onMarkerHover: report("marker hover"),
  }),
};

const anyAxis = fc.record({
  kind: fc.constantFrom(...Object.keys(SCALES)),
  size: fc.integer({ min: 1, max: 1000 }),
  features: fc.subarray(Object.keys(PROPS), { maxLength: 3 }),
});

export const anyChart = fc.record({
  form: fc.constantFrom("children", "children", "axes", "polar"),
  width: fc.integer({ min: 160, max: 900 }),
  height: fc.integer({ min: 120, max: 500 }),
  orient,
  main: anyAxis,
  other: anyAxis,
  gesture: fc.constantFrom("pan", "select", "brush", "pointer"),
});

export type Chart = typeof anyChart extends fc.Arbitrary<infer Value> ? Value : never;

function axisOf(kit: Kit, { kind, size, features }: Chart["main"], report: Report) {
  const scale = SCALES[kind](kit, size);
  const middle = scale.ticks?.(3)[1] ?? scale.domain?.()[1] ?? 1;
  const props = Object.assign({}, ...features.map((name) => PROPS[name](kit, middle, report)));
  return { scale, middle, props };
}

/** The props of the chart's main axis on its own. */
export function loneAxis(kit: Kit, { main, orient, width, height }: Chart): any {
  const { scale, props } = axisOf(kit, main, () => () => {});
  return { ...props, scale: scale.range?.([0, width]), orient, width, height };
}

/** A component that draws the chart with one build of the library, and reports each call of a handler. */
export function componentOf(kit: Kit, chart: Chart, report: Report) {
  const { Axis, AxisBrush, AxisFrame, AxisPointer, AxisTitle, AxisZoom, Grid } = kit as any;
  const { EndLabels, PolarFrame, TimeTiers } = kit as any;
  const { form, width, height, orient, gesture } = chart;
  const [main, other] = [chart.main, chart.other].map((axis) => axisOf(kit, axis, report));
  const across = orient === "top" || orient === "bottom" ? "left" : "bottom";
  const sides = form === "polar" ? ["angle", "radius"] : [orient, across];
  const axes = [
    { ...main.props, scale: "main", orient: sides[0] },
    { ...other.props, scale: "other", orient: sides[1] },
  ];

  return function Drawn() {
    const [scale, setScale] = useState(() => main.scale);
    const frame = { width, height, scales: { main: scale, other: other.scale } };
    if (form === "polar") return <PolarFrame {...frame} axes={axes} />;
    function zoomTo(domain: unknown[]) {
      report("domain")(domain);
      if (scale.copy) setScale(() => scale.copy().domain(domain));
    }
    return (
      <AxisFrame {...frame} axes={form === "axes" ? axes : undefined}>
        {form === "children" && (
          <>
            <Axis {...axes[0]} />
            <Axis {...axes[1]}>
              <Grid />
              <AxisTitle>
                CO<sub>2</sub>
              </AxisTitle>
            </Axis>
          </>
        )}
        {chart.main.kind === "days" && <TimeTiers scale="main" orient={orient} />}
        {chart.other.kind === "linear" && (
          <EndLabels scale="other" orient={across} items={[{ value: other.middle, text: "End" }]} />
        )}
        {gesture === "pointer" && <AxisPointer scale="main" onValueChange={report("pointer")} />}
        {gesture === "brush" && <AxisBrush scale="main" onValueChange={report("brush")} />}
        {(gesture === "pan" || gesture === "select") && (
          <AxisZoom scale="main" drag={gesture} onDomainChange={zoomTo} />
        )}
      </AxisFrame>
    );
  };
}
