// A frame of one axis, drawn in a new host.
import { AxisFrame } from "axiskit";
import { newHost, render } from "../../test/cross-browser/page/host.js";

/** Returns the frame's `svg`, the `plot` that its marks are given, and the `scale` in it. */
export function drawOneAxis(scale, axis, { width, height, margin }) {
  const host = newHost(`width:${width}px`);
  let plot;
  render(
    host,
    <AxisFrame
      {...{ width, height, margin }}
      scales={{ scale }}
      axes={[{ scale: "scale", ...axis }]}
    >
      {(given) => {
        plot = given;
        return <rect width={plot.width} height={plot.height} fill="#eef" />;
      }}
    </AxisFrame>,
  );
  return { svg: host.querySelector("svg"), plot, scale: plot.scales.scale };
}
