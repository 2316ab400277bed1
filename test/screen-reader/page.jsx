// The charts that Orca is taken through. Each stands between two buttons.
import { Axis, AxisBrush, AxisFrame, AxisPointer, AxisZoom } from "axiskit";
import { scaleBand, scaleLinear, scaleUtc } from "d3-scale";
import { useEffect, useState } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

const [SECOND, HOUR, DAY] = [1000, 36e5, 864e5];
const START = Date.UTC(2025, 0, 1);
const times = (count, step) => Array.from({ length: count }, (_, i) => new Date(START + i * step));
const days = times(90, DAY);
const quarter = [days[0], days.at(-1)];
const y = scaleLinear().domain([0, 80]);

const Chart = ({ domain, children }) => (
  <AxisFrame aria-label="Museum" height={200} scales={{ x: scaleUtc().domain(domain), y }}>
    <Axis scale="y" orient="left" title="Visitors" />
    <Axis scale="x" orient="bottom" />
    {children}
  </AxisFrame>
);

function Explore() {
  const [shown, setShown] = useState(quarter);
  return (
    <Chart domain={shown}>
      <AxisPointer scale="x" snap={days} />
      <AxisZoom scale="x" drag="select" limits={quarter} onDomainChange={setShown} />
    </Chart>
  );
}

const Seconds = () => (
  <Chart domain={[START, START + 600 * SECOND]}>
    <AxisPointer scale="x" snap={times(61, 10 * SECOND)} />
  </Chart>
);

const Brush = () => (
  <Chart domain={quarter}>
    <AxisBrush scale="x" />
  </Chart>
);

function Live() {
  const [now, setNow] = useState(START + 9 * HOUR);
  useEffect(() => {
    // A minute passes in each second, so that what would be spoken keeps changing.
    const timer = setInterval(() => setNow((time) => time + 60 * SECOND), SECOND);
    return () => clearInterval(timer);
  }, []);
  return (
    <Chart domain={[now - 4 * HOUR, now]}>
      <AxisPointer scale="x" />
      <AxisZoom scale="x" onDomainChange={() => {}} />
    </Chart>
  );
}

function BothWays() {
  const [across, setAcross] = useState([0, 100]);
  const [up, setUp] = useState([0, 10]);
  return (
    <AxisFrame scales={{ x: scaleLinear().domain(across), y: scaleLinear().domain(up) }}>
      <Axis scale="x" orient="bottom" title="Height" />
      <Axis scale="y" orient="left" title="Age" />
      <AxisZoom scale="x" onDomainChange={setAcross} />
      <AxisZoom scale="y" onDomainChange={setUp} />
    </AxisFrame>
  );
}

function LoneAxis() {
  const [chosen, setChosen] = useState();
  return (
    <svg role="group" aria-label="Orders" width={300} height={40}>
      <Axis
        scale={scaleBand(["North", "East", "South"], [0, 300])}
        orient="bottom"
        title="Region"
        onItemClick={({ value }) => setChosen(value)}
        isItemPressed={({ value }) => value === chosen}
      />
    </svg>
  );
}

const SCENES = { Explore, Seconds, Brush, Live, BothWays, LoneAxis };

export function show(name) {
  const Scene = SCENES[name];
  const root = createRoot(document.querySelector("main"));
  flushSync(() =>
    root.render(
      <>
        <button>Before</button>
        <Scene />
        <button>After</button>
      </>,
    ),
  );
}
