import { fireEvent, render } from "@testing-library/react";
import { act, useState, type ReactNode } from "react";
import { expect } from "vitest";
import { AxisFrame, AxisZoom, usePlot, type AxisZoomProps, type Orient, type Plot } from "axiskit";

export const SIDES = ["top", "right", "bottom", "left"] as const;

export const near = (...numbers: number[]) => numbers.map((number) => expect.closeTo(number));

export const nextFrame = () => act(() => new Promise(requestAnimationFrame));

/* eslint-disable @typescript-eslint/no-explicit-any -- one chart serves every kind of scale */
export interface ChartOptions {
  orient?: Orient;
  axis?: object;
  frame?: object;
}

/** Draws a frame with one axis on the scale "v", and gives ways to operate it in jsdom. */
export function drawChart(
  scale: any,
  children: (setDomain: (domain: any) => void) => ReactNode,
  { orient = "bottom", axis, frame }: ChartOptions = {},
) {
  const seen = {} as { plot: Plot<any> };
  function Probe() {
    Object.assign(seen, { plot: usePlot() });
    return null;
  }
  function Chart(props: object) {
    const [domain, setDomain] = useState(scale.domain());
    return (
      <AxisFrame
        width={600}
        height={400}
        scales={{ v: scale.copy().domain(domain) }}
        axes={[{ scale: "v", orient, ...axis }]}
        {...frame}
        {...props}
      >
        <Probe />
        {children(setDomain)}
      </AxisFrame>
    );
  }
  const { container, rerender, unmount } = render(<Chart />);
  const svg = container.querySelector("svg")!;
  const horizontal = orient === "top" || orient === "bottom";
  const drawn = (): any => seen.plot.scales.v;

  /** The place on the screen of a pixel along the axis, `across` pixels into the plot. */
  function at(pixel: number, across = 20) {
    const { left, top } = seen.plot.margin;
    const [x, y] = horizontal ? [pixel, across] : [across, pixel];
    return { clientX: left + x, clientY: top + y, pointerId: 1, pointerType: "mouse" };
  }

  return {
    svg,
    at,
    drawn,
    unmount,
    plot: () => seen.plot,
    length: () => (horizontal ? seen.plot.width : seen.plot.height),
    setProps: (props: object) => rerender(<Chart {...props} />),
    pixelOf: (value: unknown): number => drawn()(value) + (drawn().bandwidth?.() ?? 0) / 2,
    hover: (pixel: number) => fireEvent.pointerMove(svg, at(pixel)),
    async wheel(pixel: number, deltaY: number, times = 1) {
      for (let i = 0; i < times; i++) fireEvent.wheel(svg, { ...at(pixel), deltaY, ctrlKey: true });
      await nextFrame();
    },
    async drag(from: number, to: number, across?: number) {
      fireEvent.pointerDown(svg, at(from, across));
      for (const pixel of [(from + to) / 2, to]) {
        fireEvent.pointerMove(svg, { ...at(pixel, across), buttons: 1 });
        await nextFrame();
      }
      fireEvent.pointerUp(svg, at(to, across));
    },
  };
}

/** A chart whose domain follows its `AxisZoom`, with every domain that was reported. */
export function drawZoom(
  scale: any,
  props: Partial<AxisZoomProps<any>> = {},
  options?: ChartOptions,
) {
  const reports: any[][] = [];
  const chart = drawChart(
    scale,
    (setDomain) => (
      <AxisZoom
        scale="v"
        onDomainChange={(domain) => {
          reports.push(domain);
          setDomain(domain);
        }}
        {...props}
      />
    ),
    options,
  );
  async function press(...keys: string[]) {
    for (const key of keys) {
      fireEvent.keyDown(chart.svg.querySelector('[data-part="zoom"]')!, { key });
      await nextFrame();
    }
  }
  return { ...chart, reports, press, domain: (): any[] => chart.drawn().domain() };
}
