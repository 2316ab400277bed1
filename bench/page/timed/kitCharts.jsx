// The timed chart in the React libraries whose axes need the library's own chart around them.
import * as mui from "@mui/x-charts";
import { defineChart } from "@tanstack/charts";
import { Chart as TanStackChart } from "@tanstack/charts/react";
import * as recharts from "recharts";
import { OUTER, xScale, yScale } from "./shape.js";

const rows = ({ x, y, categories }) =>
  categories?.map((name) => ({ x: name, y: y[0] })) ?? [0, 1].map((i) => ({ x: x[i], y: y[i] }));

export const kitCharts = {
  tanstack(chart) {
    const ticks = { count: 10 };
    const scales = {
      x: { scale: xScale(chart), axis: { label: "X", ticks } },
      y: { scale: yScale(chart), grid: true, nice: chart.live, axis: { label: "Y", ticks } },
    };
    const definition = defineChart({ marks: [], scales });
    return <TanStackChart {...OUTER} ariaLabel="Chart" definition={definition} />;
  },

  recharts(chart) {
    const x = !chart.categories && xScale(chart);
    return (
      <recharts.LineChart {...OUTER} data={rows(chart)}>
        <recharts.CartesianGrid vertical={false} />
        <recharts.XAxis
          dataKey="x"
          label="X"
          {...(x && {
            type: "number",
            domain: chart.x,
            ticks: x.ticks().map(Number),
            tickFormatter: x.tickFormat(),
          })}
        />
        <recharts.YAxis dataKey="y" label="Y" domain={chart.y} tickCount={10} width="auto" />
      </recharts.LineChart>
    );
  },

  "mui-x": ({ x, y, categories }) => (
    <mui.ChartsContainer
      {...OUTER}
      series={[]}
      skipAnimation
      yAxis={[{ min: y[0], max: y[1], label: "Y", tickNumber: 10, width: "auto" }]}
      xAxis={[
        {
          label: "X",
          ...(categories
            ? { scaleType: "band", data: categories }
            : { scaleType: "utc", min: x[0], max: x[1], tickNumber: 10 }),
        },
      ]}
    >
      <mui.ChartsGrid horizontal />
      <mui.ChartsXAxis />
      <mui.ChartsYAxis />
    </mui.ChartsContainer>
  ),
};
