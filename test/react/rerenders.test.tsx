import { cleanup, render } from "@testing-library/react";
import { scaleLinear } from "d3-scale";
import fc from "fast-check";
import { createContext, memo, useContext, useDeferredValue } from "react";
import { expect, test } from "vitest";
import { Axis, AxisFrame, AxisPointer, EndLabels, Grid, type AxisProps } from "axiskit";
import { budget } from "../support/arbitraries.js";
import { markupOf } from "./markup.js";

// Whatever was rendered before, a chart shows what a fresh mount of the same props would.

/** The margins are fixed, because a frame holds measured ones while only the data change. */
const FRAME = { width: 520, height: 280, margin: { top: 30, right: 110, bottom: 60, left: 90 } };

const SETTINGS = {
  /** The name of item 33, which is never a tick, and so is seen only by a pointer or a listener. */
  name: fc.constantFrom("Oslo", "Lima", "Rome"),
  unit: fc.constantFrom("", " kg"),
  top: fc.constantFrom(80, 100, 2000),
  pointer: fc.constantFrom(33, 50, null),
  wrapper: fc.constantFrom("none", "plain", "deferred", "copied"),
  /** The order of two axes in a wrapper, which changes without a render of the frame. */
  swapped: fc.boolean(),
  ends: fc.constantFrom("none", "seen", "wrapped"),
  nice: fc.boolean(),
  grid: fc.boolean(),
  badge: fc.boolean(),
  converted: fc.boolean(),
};

const anyState = fc.record(SETTINGS);
type State = typeof anyState extends fc.Arbitrary<infer Value> ? Value : never;

/** One setting changes at a time, so that nothing else can bring a stale value up to date. */
const anyChange = fc.oneof(
  ...Object.entries(SETTINGS).map(([name, values]) => values.map((value) => ({ [name]: value }))),
);

const OwnAxis = (props: AxisProps) => <Axis {...props} />;
const OwnEndLabels: typeof EndLabels = (props) => <EndLabels {...props} />;

const DeferredAxis = (props: AxisProps) => (
  <Axis {...props} scale={useDeferredValue(props.scale)} />
);
const CopiedAxis = Object.assign((props: AxisProps) => <Axis title="Copied" {...props} />, Axis);
const WRAPPERS = { none: Axis, plain: OwnAxis, deferred: DeferredAxis, copied: CopiedAxis };

const Swapped = createContext(false);
function TwoAxes() {
  const titles = useContext(Swapped) ? ["B", "A"] : ["A", "B"];
  return titles.map((title) => <Axis key={title} scale="y" orient="right" title={title} />);
}

const Chart = ({ swapped, ...state }: State) => (
  <Swapped.Provider value={swapped}>
    <Frame {...state} />
  </Swapped.Provider>
);

const Frame = memo(function Frame(state: Omit<State, "swapped">) {
  const { name, unit, top, pointer, wrapper, ends, nice, grid, badge, converted } = state;
  const x = scaleLinear().domain([0, 100]);
  const y = scaleLinear().domain([0, top]);
  const AnyAxis = WRAPPERS[wrapper] as typeof Axis;
  const AnyEndLabels = ends === "wrapped" ? OwnEndLabels : EndLabels;
  return (
    <AxisFrame {...FRAME} scales={{ x, y }}>
      {grid && <Grid scale={y} />}
      <AnyAxis scale={x} orient="bottom" format={(i) => (i === 33 ? name : `${i}`)} />
      <AnyAxis
        scale={y}
        orient="left"
        nice={nice}
        markers={badge ? [{ value: 33, badge: true }] : undefined}
        {...(unit && { format: (value) => `${value}${unit}` })}
      />
      {converted && (
        <AnyAxis scale={x} orient="top" convert={{ to: (i) => i * top, from: (i) => i / top }} />
      )}
      {ends !== "none" && (
        <AnyEndLabels
          scale={y}
          items={[{ value: 33, text: "Last" }]}
          format={(value) => (value === 33 ? name : `${value}`)}
        />
      )}
      <TwoAxes />
      <AxisPointer scale={x} value={pointer} onValueChange={() => {}} />
    </AxisFrame>
  );
});

function expectFreshAfter(first: State, changes: Partial<State>[]) {
  const live = render(<Chart {...first} />);
  let state = first;
  for (const change of changes) {
    state = { ...state, ...change };
    live.rerender(<Chart {...state} />);
  }
  expect(markupOf(live.container)).toEqual(markupOf(render(<Chart {...state} />).container));
  return live.container;
}

test("any sequence of renders ends as a fresh mount does", () => {
  const changes = fc.array(anyChange, { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(anyState, changes, (first, rest) => {
      cleanup();
      expectFreshAfter(first, rest);
    }),
    budget(50),
  );
});

test("a pointer and end labels follow an inline format that changes between the ticks", () => {
  const plain = { unit: "", top: 100, wrapper: "none", nice: false, grid: false, badge: false };
  const first = { ...plain, name: "Oslo", pointer: 33, ends: "seen", converted: false } as const;
  const page = expectFreshAfter(first as State, [{ name: "Lima" }]);
  expect(page.querySelector("[role=slider]")?.getAttribute("aria-valuetext")).toBe("Lima");
  expect(page.innerHTML).not.toContain("Oslo");
});
