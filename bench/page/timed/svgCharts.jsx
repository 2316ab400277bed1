// The timed chart in the React libraries that draw plain SVG, on a server too.
import { AxisBottom, AxisLeft } from "@visx/axis";
import { GridRows } from "@visx/grid";
import { Axis, AxisFrame, AxisTitle, Grid } from "axiskit";
import {
  frameAxes,
  HEIGHT,
  OUTER,
  someCategories,
  TO_PLOT,
  WIDTH,
  xScale,
  yScale,
} from "./shape.js";

const Plot = ({ children }) => (
  <svg {...OUTER}>
    <g transform={TO_PLOT}>{children}</g>
  </svg>
);

export const svgCharts = {
  /** The limit: the least React that paints these ticks, with no options and no measuring. */
  floor(chart) {
    const [x, y] = [xScale(chart), yScale(chart)];
    const [xs, ys] = [someCategories(chart) ?? x.ticks(), y.ticks()];
    const [xLabel, yLabel] = [x.tickFormat?.() ?? String, y.tickFormat()];
    const ticks =
      xs.map((v) => `M${x(v)},${HEIGHT}v5`).join("") + ys.map((v) => `M0,${y(v)}h-5`).join("");
    return (
      <Plot>
        <path stroke="#ddd" d={ys.map((v) => `M0,${y(v)}h${WIDTH}`).join("")} />
        <path stroke="#888" fill="none" d={`M0,0V${HEIGHT}H${WIDTH}${ticks}`} />
        <g fontSize={10} textAnchor="middle">
          {xs.map((v) => (
            <text key={+v || v} x={x(v)} y={HEIGHT + 15}>
              {xLabel(v)}
            </text>
          ))}
          <text x={WIDTH / 2} y={HEIGHT + 35}>
            X
          </text>
        </g>
        <g fontSize={10} textAnchor="end">
          {ys.map((v) => (
            <text key={v} x={-7} y={y(v)}>
              {yLabel(v)}
            </text>
          ))}
          <text x={-45} y={HEIGHT / 2}>
            Y
          </text>
        </g>
      </Plot>
    );
  },

  axis: (chart) => (
    <Plot>
      <Axis
        scale={xScale(chart)}
        orient="bottom"
        width={WIDTH}
        height={HEIGHT}
        title="X"
        fit={!!chart.categories}
      />
      <Axis scale={yScale(chart)} orient="left" width={WIDTH} height={HEIGHT} title="Y" grid />
    </Plot>
  ),

  frame: (chart) => (
    <AxisFrame
      {...OUTER}
      scales={{ x: xScale(chart), y: yScale(chart) }}
      axes={frameAxes(chart.live)}
    />
  ),

  jsx(chart) {
    const [x, y] = [xScale(chart), yScale(chart)];
    return (
      <AxisFrame {...OUTER} scales={{ x, y }}>
        <Axis scale={x} orient="bottom" title="X" />
        <Axis scale={y} orient="left" nice={chart.live}>
          <Grid />
          <AxisTitle>Y</AxisTitle>
        </Axis>
      </AxisFrame>
    );
  },

  visx(chart) {
    const y = yScale(chart);
    return (
      <Plot>
        <GridRows scale={y} width={WIDTH} />
        <AxisBottom scale={xScale(chart)} top={HEIGHT} label="X" />
        <AxisLeft scale={y} label="Y" />
      </Plot>
    );
  },
};

export const chartList = (Chart, charts) => charts.map((chart, i) => <Chart key={i} {...chart} />);
