// Charts as wide as a phone. Their plots are 300 by 200 px, and start 30 px from the page's edges.
import { Axis, AxisBrush, AxisFrame, AxisPointer, AxisZoom } from "axiskit";
import { scaleLinear } from "d3-scale";
import { useState } from "react";

const WHOLE = [0, 100];
const SIZE = { width: 360, height: 260, margin: 30 };
const rounded = (values) => values?.map(Math.round) ?? null;

function Zooms({ log, start = WHOLE, children, ...zoom }) {
  const [across, setAcross] = useState(start);
  const [up, setUp] = useState(start);
  const [x, y] = [across, up].map((domain) => scaleLinear().domain(domain));
  const commit = (domain) => log(`commit ${rounded(domain)}`);
  return (
    <div style={{ height: 3000 }}>
      <AxisFrame {...SIZE} scales={{ x, y }}>
        <Axis scale={x} orient="bottom" />
        <Axis scale={y} orient="left" />
        {children}
        <AxisPointer scale={x} />
        <AxisZoom
          scale={x}
          limits={WHOLE}
          onDomainChange={setAcross}
          onDomainCommit={commit}
          {...zoom}
        />
        <AxisZoom scale={y} limits={WHOLE} onDomainChange={setUp} {...zoom} />
      </AxisFrame>
      <iframe title="Neighbour" width={360} height={200} />
      <output>{JSON.stringify(rounded([...across, ...up]))}</output>
    </div>
  );
}

function Brush() {
  const [value, setValue] = useState([20, 21]);
  const x = scaleLinear().domain(WHOLE);
  return (
    <>
      <AxisFrame {...SIZE} scales={{ x }}>
        <Axis scale={x} orient="bottom" />
        <AxisBrush scale={x} value={value} onValueChange={setValue} />
      </AxisFrame>
      <output>{JSON.stringify(rounded(value))}</output>
    </>
  );
}

export const handScenes = {
  narrowBrush: () => <Brush />,
  select: (log) => <Zooms log={log} drag="select" />,
  zoomedOnLink: (log) => (
    <Zooms log={log} start={[25, 75]}>
      <a href="#followed">
        <rect width={300} height={200} fill="#eee" />
      </a>
    </Zooms>
  ),
};
