import { Axis, AxisFrame, formatMoney, type AxisProps } from "axiskit";
import { scaleLinear, scaleUtc, type ScaleLinear, type ScaleTime } from "d3-scale";
import { line } from "d3-shape";

// Write these once, for every chart in your product.
const MoneyAxis = (props: Omit<AxisProps<ScaleLinear<number, number>>, "orient">) => (
  <Axis
    orient="left"
    format={formatMoney("USD")}
    nice
    grid
    domain={false}
    ticks={false}
    labelPadding={8}
    {...props}
  />
);
const MonthAxis = (props: Omit<AxisProps<ScaleTime<number, number>>, "orient">) => (
  <Axis orient="bottom" tickCount="month" {...props} />
);

const revenue = [118, 126, 124, 141, 163, 158, 187, 214].map((thousands, month) => ({
  date: new Date(Date.UTC(2025, month)),
  dollars: 1000 * thousands,
}));
const x = scaleUtc().domain([revenue[0].date, revenue[revenue.length - 1].date]);
const y = scaleLinear().domain([0, 214_000]);

export default function OwnAxes() {
  return (
    <AxisFrame height={240} scales={{ x, y }}>
      <MonthAxis scale={x} />
      <MoneyAxis scale={y} title="Revenue" />
      {({ scales: { x, y } }) => (
        <path
          d={line()(revenue.map(({ date, dollars }) => [x(date), y(dollars)]))!}
          fill="none"
          stroke="#3b82d6"
          strokeWidth={2}
        />
      )}
    </AxisFrame>
  );
}
