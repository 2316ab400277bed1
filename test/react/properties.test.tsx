import { cleanup, fireEvent, render } from "@testing-library/react";
import fc from "fast-check";
import { act, Profiler, type ReactElement, type ReactNode } from "react";
import { beforeAll, expect, test, vi } from "vitest";
import {
  Axis,
  AxisBrush,
  AxisFrame,
  AxisFrameGroup,
  AxisPointer,
  AxisTitle,
  AxisZoom,
  EndLabels,
  formatFactor,
  formatPi,
  formatPower,
  Grid,
  PolarAxis,
  PolarFrame,
  TimeTiers,
  type Orient,
} from "axiskit";
import { budget, orient } from "../support/arbitraries.js";
import { anyColumn, dataOf, ENDS, KINDS, type Data } from "./dataStates.js";

// A state of the data never throws, loops or writes NaN, whatever is computed from it and turned on.

/* eslint-disable @typescript-eslint/no-explicit-any -- one chart serves every kind of scale */

const keyOf = <T extends object>(table: T) =>
  fc.constantFrom(...(Object.keys(table) as (keyof T)[]));
/** Any combination, in any order: a later one may replace the prop of an earlier. */
const someOf = <T extends object>(table: T) =>
  fc.shuffledSubarray(Object.keys(table) as (keyof T)[]);

const isNumeric = (kind: string) => !KINDS[kind].discrete && !KINDS[kind].value;

/** What an axis can be given, as people compute it. Each is left out where it does not apply. */
const FEATURES: Record<string, (data: Data, kind: string) => object | false> = {
  values: ({ values }) => ({ values }),
  tickCount: ({ values }) => ({ tickCount: values.length }),
  tickMinStep: ({ least, most }) => ({ tickMinStep: (most - least) / 4 }),
  tickStep: ({ least, most }, kind) => isNumeric(kind) && { tickStep: (most - least) / 4 },
  fixedStep: (_, kind) => isNumeric(kind) && { tickStep: 25, fit: true },
  formatPi: (_, kind) => isNumeric(kind) && { format: formatPi() },
  formatFactor: (_, kind) => isNumeric(kind) && { format: formatFactor() },
  formatPower: (_, kind) => isNumeric(kind) && { format: formatPower() },
  convert: ({ most }, kind) =>
    isNumeric(kind) &&
    !KINDS[kind].special && {
      convert: { to: (value: number) => value / most, from: (share: number) => share * most },
    },
  editorial: () => ({ labelOnGrid: true, labelUnit: "%", grid: true }),
  line: ({ middle }) => ({ markers: [{ value: middle, label: "Mean", badge: true }] }),
  bands: ({ ends, values }) => ({
    markers: [
      { value: ends[0], to: ends[1], label: "All", badge: true, extend: true },
      ...values.map((value) => ({ value, badge: true, extend: true })),
    ],
  }),
  groups: (_, kind) => !!KINDS[kind].discrete && { groups: [(value: unknown) => value == null] },
  keepEnds: () => ({ fit: { keepEnds: true, centerPeriods: true } }),
  minorTicks: (_, kind) => !KINDS[kind].discrete && { minorTicks: true, minorGrid: true },
  abroad: () => ({ locale: "de-DE", timeZone: "Asia/Tokyo" }),
  transition: () => ({ transition: 100 }),
  interactive: () => ({ onItemClick() {} }),
};

/** The same for what only a frame can do. */
const FRAME_FEATURES: typeof FEATURES = {
  nice: () => ({ nice: true }),
  steady: () => ({ nice: true, steady: true }),
  alignTo: (_, kind) => kind === "linear" && { alignTo: "twin" },
  alignTicks: (_, kind) => kind === "linear" && { alignTo: "twin", alignZero: false },
  crossAt: ({ middle }) => ({ crossAt: { scale: "other", value: Number(middle) } }),
};

/** The domains and the windows that gestures have asked for. */
const reported: (readonly unknown[] | null)[] = [];
const report = (values: readonly unknown[] | null) => void reported.push(values);

/** What else a frame can hold. */
const CHILDREN: Record<
  string,
  (data: Data, scale: any, kind: string, orient: Orient) => ReactNode
> = {
  pointer: ({ values, middle }, scale) => (
    <AxisPointer key="pointer" scale={scale} snap={values} defaultValue={middle} />
  ),
  freePointer: ({ most }, scale) => <AxisPointer key="free" scale={scale} value={most} />,
  zoom: ({ values, ends, least, most }, scale, kind) => (
    <AxisZoom
      key="zoom"
      scale={scale}
      limits={(KINDS[kind].discrete ? values : ends) as any}
      resetTo={(KINDS[kind].discrete ? values.slice(0, 1) : ends) as any}
      minSpan={(most - least) / 10}
      onDomainChange={report}
    />
  ),
  endLabels: ({ values }, scale, _, orient) => (
    <EndLabels
      key="ends"
      scale={scale}
      orient={orient}
      items={values.map((value, i) => ({ value, text: `Line ${i}` }))}
    />
  ),
  timeTiers: ({ ends }, scale, kind, orient) =>
    KINDS[kind].value &&
    !KINDS[kind].discrete && (
      <TimeTiers
        key="tiers"
        scale={scale}
        orient={orient}
        markers={[{ value: ends[0], badge: true }]}
      />
    ),
  brush: ({ ends }, scale) => (
    <AxisBrush key="brush" scale={scale} value={ends as any} onValueChange={report} />
  ),
};

const anyChart = fc.record({
  shape: fc.constantFrom("lone", "axes", "children", "group", "polar", "polarChildren"),
  kind: keyOf(KINDS),
  ends: keyOf(ENDS),
  orient,
  features: someOf(FEATURES),
  frameFeatures: someOf(FRAME_FEATURES),
  children: someOf(CHILDREN),
  width: fc.constantFrom(500, 500, 60),
});
type Chart = typeof anyChart extends fc.Arbitrary<infer T> ? T : never;

function chartOf(chart: Chart, column: any): ReactElement {
  const { shape, kind, orient, width } = chart;
  const data = dataOf(column, KINDS[kind], chart.ends);
  const propsOf = (table: typeof FEATURES, names: string[]) =>
    Object.assign({}, ...names.map((name) => table[name](data, kind)));
  const props = propsOf(FEATURES, chart.features);
  const scale = KINDS[kind].scale(data);
  const linear = () => KINDS.linear.scale(dataOf(column, KINDS.linear, "extent"));

  if (shape === "lone")
    return (
      <svg>
        <Axis scale={scale.range([0, width])} orient={orient} width={300} height={200} {...props}>
          <Grid />
          <AxisTitle>Title</AxisTitle>
        </Axis>
      </svg>
    );

  const scales = { scale, twin: linear(), other: linear() };
  const hasChildren = shape === "children" || shape === "polarChildren";

  if (shape.startsWith("polar") && !KINDS[kind].special) {
    const round = { ...props, markers: undefined, groups: undefined };
    const axes: any[] = [
      { scale: "scale", orient: "angle", ...round },
      { scale: "other", orient: "radius", nice: true, grid: true },
    ];
    return (
      <PolarFrame width={width} scales={scales} axes={hasChildren ? undefined : axes}>
        {hasChildren && axes.map((axis, i) => <PolarAxis key={i} {...axis} />)}
      </PolarFrame>
    );
  }

  const horizontal = orient === "top" || orient === "bottom";
  const axes: any[] = [
    { scale: "twin", orient, nice: true },
    { scale: "other", orient: horizontal ? "left" : "bottom" },
    { scale: "scale", orient, ...props, ...propsOf(FRAME_FEATURES, chart.frameFeatures) },
  ];
  const frame = (
    <AxisFrame width={width} scales={scales} axes={hasChildren ? undefined : axes}>
      {hasChildren && axes.map((axis, i) => <Axis key={i} {...axis} />)}
      <Grid scale="scale" />
      {chart.children.map((name) =>
        CHILDREN[name](data, hasChildren ? scale : "scale", kind, orient),
      )}
    </AxisFrame>
  );
  if (shape !== "group") return frame;
  return (
    <AxisFrameGroup>
      {frame}
      {frame}
    </AxisFrameGroup>
  );
}

/** Points at the plot, turns the wheel over it, and presses a key on each control. */
function operate(container: Element) {
  const svg = container.querySelector("svg")!;
  const at = { clientX: 45, clientY: 100, pointerId: 1, pointerType: "mouse" };
  fireEvent.pointerMove(svg, at);
  fireEvent.wheel(svg, { ...at, deltaY: -100, ctrlKey: true });
  for (const control of svg.querySelectorAll("[tabindex='0']"))
    for (const key of ["ArrowRight", "0"]) {
      fireEvent.keyDown(control, { key });
      fireEvent.keyUp(control, { key });
    }
  act(() => void vi.advanceTimersToNextFrame());
}

/** Infinity is a fair name for a category, and without `fit` Vega's name for a missing one is "undefined". */
function nonsenseIn({ kind, shape, children }: Chart): RegExp {
  if (!KINDS[kind].discrete) return /NaN|Infinity|Invalid|undefined|null/;
  const lacksFit = shape === "lone" || children.includes("endLabels");
  return lacksFit ? /NaN|Invalid/ : /NaN|Invalid|undefined|null/;
}

/** Far more than a chart takes to settle, and fewer than React allows before it gives up. */
const MOST_COMMITS = 40;

/** What a listener throws goes to the window, and not to whoever fired the event. */
const complain = ({ error }: ErrorEvent) => console.error(error);

beforeAll(() => {
  vi.spyOn(console, "warn").mockImplementation(() => {});
  vi.useFakeTimers();
  addEventListener("error", complain);
  return () => removeEventListener("error", complain);
});

test(
  "no state of the data, and no change of it, makes a chart throw, loop or write NaN",
  { timeout: 180_000 },
  () => {
    const complaints = vi.spyOn(console, "error").mockImplementation(() => {});
    const property = fc.property(anyChart, anyColumn, anyColumn, (chart, ...columns) => {
      const { container, rerender } = render(null);
      for (const column of columns) {
        let commits = 0;
        rerender(
          <Profiler id="chart" onRender={() => commits++}>
            {chartOf(chart, column)}
          </Profiler>,
        );
        expect(container.innerHTML).not.toMatch(nonsenseIn(chart));
        operate(container);
        expect(container.innerHTML).not.toMatch(nonsenseIn(chart));
        expect(commits).toBeLessThan(MOST_COMMITS);
      }
      if (!KINDS[chart.kind].discrete)
        expect(reported.flat().filter((end) => end !== null && !isFinite(Number(end)))).toEqual([]);
      expect(complaints.mock.calls).toEqual([]);
    });
    const reset = () => {
      cleanup();
      complaints.mockClear();
      reported.length = 0;
    };
    fc.assert(property.afterEach(reset), budget(100));
  },
);
