// The timed frame, for a real mouse to act on.
import { AxisFrame, AxisPointer, AxisZoom } from "axiskit";
import { useState } from "react";
import { newHost, painted, render } from "../../test/cross-browser/page/host.js";
import { frameAxes, OUTER, xScale, yScale } from "./timed/shape.js";
import { chartAt, times } from "./timed/workloads.js";

const STOPS = 10_000;

/** How many changes the gesture has reported since it was drawn. */
let changes = 0;

const Frame = ({ x, y, children }) => (
  <AxisFrame {...OUTER} scales={{ x: xScale({ x }), y: yScale({ y }) }} axes={frameAxes()}>
    {children}
  </AxisFrame>
);

function Pointed({ x, y }) {
  const [from, to] = x;
  const snap = times(STOPS, (i) => Math.round(from + (i * (to - from)) / STOPS));
  return (
    <Frame x={x} y={y}>
      <AxisPointer scale="x" snap={snap} onValueChange={() => changes++} />
    </Frame>
  );
}

function Zoomed({ x, y }) {
  const [shown, setShown] = useState(x);
  function show(domain) {
    changes++;
    setShown(domain);
  }
  return (
    <Frame x={shown} y={y}>
      <AxisZoom scale="x" wheel="always" limits={x} onDomainChange={show} />
    </Frame>
  );
}

const SCENES = { still: Frame, pointer: Pointed, zoom: Zoomed };

export function draw(scene, run) {
  const Scene = SCENES[scene];
  render(newHost(), <Scene {...chartAt(run)} />);
  changes = 0;
  return painted();
}

export const countChanges = () => changes;

/** Waits until the next frame has been painted. */
export const nextPaint = () =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
