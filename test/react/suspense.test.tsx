import { act, render } from "@testing-library/react";
import { scaleBand, scaleLinear } from "d3-scale";
import { Suspense } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import {
  Axis,
  AxisBrush,
  AxisFrame,
  AxisFrameGroup,
  AxisPointer,
  Grid,
  PlotClip,
  PolarAxis,
  PolarFrame,
  usePlot,
} from "axiskit";
import { markupOf } from "./markup.js";

// A server draws a frame 640 px wide. These pages are 900 px wide.

const x = scaleLinear().domain([0, 100]);
const y = scaleLinear().domain([0, 2870]);
const angle = scaleBand().domain(["N", "E", "S", "W"]);

beforeEach(() => {
  vi.stubGlobal(
    "ResizeObserver",
    class {
      observe() {}
      unobserve() {}
      disconnect() {}
    },
  );
  document.head.innerHTML = "<style>svg { width: 900px; height: 800px }</style>";
});
afterEach(() => {
  document.head.innerHTML = "";
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

/** While the code or the data of a boundary are loading, React leaves the server's markup in it. */
let loading: Promise<void> | undefined;
function Loaded({ children }) {
  if (loading) throw loading;
  return children;
}
/** No component: React misses a change of context only in a boundary whose parent renders again. */
const late = (children) => (
  <Suspense>
    <Loaded>{children}</Loaded>
  </Suspense>
);

function Dot() {
  const { scales } = usePlot<{ x: typeof x }>();
  return <circle cx={scales.x(50)} />;
}

const inFrame = (children) => (
  <AxisFrame scales={{ x, y }}>
    <Axis scale={x} orient="bottom" />
    {late(children)}
  </AxisFrame>
);

const panel = (title?) => (
  <AxisFrame scales={{ x, y }}>
    <Axis scale={y} orient="left" title={title} />
    <Dot />
  </AxisFrame>
);

const PAGES = {
  marks: inFrame(<Dot />),
  "a clip": inFrame(<PlotClip />),
  "an axis": inFrame(<Axis scale={y} orient="right" nice />),
  "a grid": inFrame(<Grid scale={x} />),
  "a pointer": inFrame(<AxisPointer scale={x} defaultValue={40} />),
  "a brush": inFrame(<AxisBrush scale={x} defaultValue={[20, 60]} />),
  "a grid inside an axis": (
    <AxisFrame scales={{ x, y }}>
      <Axis scale={x} orient="bottom">
        {late(<Grid />)}
      </Axis>
    </AxisFrame>
  ),
  "marks in a child function": (
    <AxisFrame scales={{ x, y }}>{({ scales }) => late(<circle cx={scales.x(50)} />)}</AxisFrame>
  ),
  "a frame of a group": (
    <AxisFrameGroup>
      {panel("Wide")}
      {late(panel())}
    </AxisFrameGroup>
  ),
  "a polar axis": (
    <PolarFrame height={800} scales={{ angle, r: y }}>
      {late(<PolarAxis scale={angle} orient="angle" />)}
    </PolarFrame>
  ),
};

/** Hydration and a mount differ in their ids, and in the comments that mark a boundary. */
const drawingOf = (page) => JSON.stringify(markupOf(page)).replace(/plot-[\w]*/g, "");

describe.each([
  ["is ready", false],
  ["loads after the frame is measured", true],
])("in a boundary that %s", (_, isSlow) => {
  test.each(Object.entries(PAGES))("%s: hydrates to the page's width", async (_, element) => {
    const page = document.body.appendChild(document.createElement("div"));
    page.innerHTML = renderToString(element);
    const served = drawingOf(page);
    const complaints = vi.spyOn(console, "error");
    let load = () => {};
    if (isSlow) loading = new Promise((resolve) => (load = resolve));
    const root = await act(async () =>
      hydrateRoot(page, element, { onRecoverableError: (error) => console.error(error) }),
    );
    loading = undefined;
    await act(async () => load());

    expect(drawingOf(page)).not.toBe(served);
    expect(drawingOf(page)).toBe(drawingOf(render(element).container));
    expect(complaints).not.toHaveBeenCalled();
    act(() => root.unmount());
    page.remove();
  });
});

test("marks render once for each change of their plot", () => {
  const Marks = vi.fn(() => <circle cx={usePlot().width} />);
  const chart = (width) => (
    <AxisFrame width={width} scales={{ x }}>
      <Suspense>
        <Marks />
      </Suspense>
    </AxisFrame>
  );
  const { rerender } = render(chart(400));
  Marks.mockClear();
  rerender(chart(500));
  expect(Marks).toHaveBeenCalledTimes(1);
});
