// The judged chart in the React peers.
import * as mui from "@mui/x-charts";
import { defineChart, dot } from "@tanstack/charts";
import { Chart as TanStackChart } from "@tanstack/charts/react";
import * as visx from "@visx/axis";
import { format } from "d3-format";
import { utcFormat } from "d3-time-format";
import * as recharts from "recharts";
import { SPECIFIERS, toScale } from "../../../test/cross-browser/legibility/chart.jsx";
import { render } from "../../../test/cross-browser/page/host.js";
import { FONT, LEAST_STEPS, rowsOf } from "./data.js";

const FORMATTERS = { integer: format(SPECIFIERS.integer), year: utcFormat(SPECIFIERS.year) };

/** These libraries tell the plot's size only to a component inside the chart. */
function PlotSize({ usePlot, report }) {
  report(usePlot());
  return null;
}

export const reactPeers = {
  recharts(host, { x, y, width, height }) {
    const axis = (dataKey, { type, domain, format }) => ({
      dataKey,
      tick: FONT,
      tickFormatter:
        FORMATTERS[format] ?? (type === "utc" ? toScale({ type, domain }).tickFormat() : undefined),
      ...(type === "band"
        ? { type: "category", allowDuplicatedCategory: false }
        : { type: "number", domain, allowDecimals: format !== "integer" }),
      ...(type === "log" && { scale: "log" }),
      ...(type === "utc" && {
        ticks: toScale({ type, domain })
          .ticks(format ? 2 : 10)
          .map(Number),
      }),
    });
    render(
      host,
      <recharts.ScatterChart width={width} height={height}>
        <recharts.XAxis
          {...axis("x", x)}
          height="auto"
          label={{ value: x.title, position: "insideBottom", ...FONT }}
        />
        <recharts.YAxis
          {...axis("y", y)}
          width="auto"
          label={{
            value: y.title,
            angle: -90,
            position: "insideLeft",
            textAnchor: "middle",
            ...FONT,
          }}
        />
        <recharts.Scatter data={rowsOf(x, y)} shape={() => null} isAnimationActive={false} />
        <PlotSize report={(plot) => (host.plot = plot)} usePlot={recharts.usePlotArea} />
      </recharts.ScatterChart>,
    );
  },

  "mui-x"(host, { x, y, width, height }) {
    const axis = ({ type, domain, title, format }) => ({
      scaleType: type,
      label: title,
      labelStyle: FONT,
      tickLabelStyle: FONT,
      ...(type === "band" ? { data: domain } : { min: domain[0], max: domain[1] }),
      ...(format && {
        valueFormatter: (value) => FORMATTERS[format](value),
        tickMinStep: LEAST_STEPS[format],
      }),
    });
    render(
      host,
      <mui.BarChart
        width={width}
        height={height}
        series={[]}
        skipAnimation
        slots={{ noDataOverlay: () => null }}
        xAxis={[{ ...axis(x), height: "auto" }]}
        yAxis={[{ ...axis(y), width: "auto" }]}
      >
        <PlotSize report={(plot) => (host.plot = plot)} usePlot={mui.useDrawingArea} />
      </mui.BarChart>,
    );
  },

  tanstack(host, { x, y, width, height }) {
    const axis = (scale) => ({
      scale: toScale(scale),
      axis: {
        label: scale.title,
        ticks: { format: FORMATTERS[scale.format] },
        tickLabels: { fontSize: FONT.fontSize },
      },
    });
    const read = ({ type }, value) => (type === "utc" ? new Date(value) : value);
    const rows = rowsOf(x, y).map((row) => ({ x: read(x, row.x), y: read(y, row.y) }));
    const marks = [dot(rows, { x: "x", y: "y", r: 0 })];
    render(
      host,
      <TanStackChart
        definition={defineChart({ marks, scales: { x: axis(x), y: axis(y) } })}
        width={width}
        height={height}
        ariaLabel="Chart"
        style={{ fontFamily: FONT.fontFamily }}
        onRender={({ scene }) => (host.plot = scene.chart)}
      />,
    );
  },

  visx(host, { x, y, width, height }) {
    const axis = (scale, range) => ({
      scale: toScale(scale).range(range),
      label: scale.title,
      tickFormat: FORMATTERS[scale.format],
      tickLabelProps: FONT,
      labelProps: { ...FONT, textAnchor: "middle" },
      ...(scale.type !== "band" && { numTicks: 5 }),
    });
    render(
      host,
      <svg width={width} height={height}>
        <visx.AxisBottom top={height - 50} {...axis(x, [60, width - 20])} />
        <visx.AxisLeft left={60} {...axis(y, [height - 50, 20])} />
      </svg>,
    );
  },
};
