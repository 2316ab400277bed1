// The chart that is judged, drawn by this library.
import { AxisFrame } from "axiskit";
import { scaleBand, scaleLinear, scaleLog, scaleUtc } from "d3-scale";
import { render } from "../page/host.js";

const SCALES = { band: scaleBand, linear: scaleLinear, log: scaleLog, utc: scaleUtc };
export const SPECIFIERS = { integer: "d", year: "%Y" };
export const FONT_SIZE = 11;

export const toScale = ({ type, domain }) => SCALES[type]().domain(domain);

export function drawFrame(host, { x, y, width, height }) {
  const axis = (scale, orient, { title, format }) => ({
    scale,
    orient,
    title,
    format: SPECIFIERS[format],
    labelFontSize: FONT_SIZE,
  });
  render(
    host,
    <AxisFrame
      width={width}
      height={height}
      scales={{ x: toScale(x), y: toScale(y) }}
      axes={[axis("x", "bottom", x), axis("y", "left", y)]}
    >
      {(plot) => (
        <rect
          width={plot.width}
          height={plot.height}
          fill="#eef"
          ref={() => void (host.plot = plot)}
        />
      )}
    </AxisFrame>,
  );
}
