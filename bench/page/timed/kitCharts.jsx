// The timed chart in the React libraries whose axes need the library's own chart around them.
import * as mui from "@mui/x-charts";
import * as recharts from "recharts";
import { OUTER, xScale } from "./shape.js";

const rows = ({ x, y, categories }) =>
  categories?.map((name) => ({ x: name, y: y[0] })) ?? [0, 1].map((i) => ({ x: x[i], y: y[i] }));

export const kitCharts = {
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
