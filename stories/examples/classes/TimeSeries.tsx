import { Axis, AxisFrame, register } from "axiskit";

// With no arguments, this lets frames take the built-in classes.
register();

const workdays = ["06", "07", "08", "11", "12", "13", "14"];
const points = [106, 168, 149, 307, 480, 374, 221].map((y, i) => ({
  x: `2024-03-${workdays[i]}`,
  y,
}));

export default function TimeSeries() {
  return (
    <AxisFrame
      height={280}
      data={{ datasets: [{ data: points }] }}
      scales={{ x: { type: "timeseries", offset: true }, y: { type: "linear", beginAtZero: true } }}
    >
      <Axis scale="x" orient="bottom" />
      <Axis scale="y" orient="left" title="Orders" grid />
      {({ scales: { x, y }, width }) => {
        const bar = (0.6 * width) / points.length;
        return points.map((point, i) => (
          <rect
            key={i}
            x={x(point.x) - bar / 2}
            width={bar}
            y={y(point.y)}
            height={y(0) - y(point.y)}
            fill="#3b82d6"
          />
        ));
      }}
    </AxisFrame>
  );
}
