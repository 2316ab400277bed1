// A chart with a pointer, a zoom and a linked overview. Its plots are 400 px wide, and start 50 px from the page's edge.
import { AxisBrush, AxisFrame, AxisPointer, AxisZoom } from "axiskit";
import { scaleLinear } from "d3-scale";
import { useState } from "react";

const WHOLE = [0, 100];
const axes = [{ scale: "x", orient: "bottom", tickCount: 10 }];
const frame = { width: 500, margin: { top: 10, right: 50, bottom: 40, left: 50 }, axes };

function Linked({ log, wheel }) {
  const [shown, setShown] = useState(null);
  return (
    <div style={{ height: 3000 }}>
      <AxisFrame {...frame} height={250} scales={{ x: scaleLinear().domain(shown ?? WHOLE) }}>
        <rect width={400} height={50} fill="#ddd" onClick={() => log("click mark")} />
        <AxisPointer scale="x" aria-label="pointer" />
        <AxisZoom
          scale="x"
          aria-label="zoom"
          limits={WHOLE}
          wheel={wheel}
          onDomainChange={setShown}
        />
      </AxisFrame>
      <AxisFrame {...frame} height={100} scales={{ x: scaleLinear().domain(WHOLE) }}>
        <AxisBrush scale="x" value={shown} onValueChange={setShown} />
      </AxisFrame>
      <output>{JSON.stringify(shown?.map(Math.round) ?? null)}</output>
    </div>
  );
}

export const gestureScenes = {
  linked: (log) => <Linked log={log} />,
  wheelAlways: (log) => <Linked log={log} wheel="always" />,
};
