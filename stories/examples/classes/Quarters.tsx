import { Axis, AxisFrame, register } from "axiskit";

// With no arguments, this lets frames take the built-in classes.
register();

const points = [14, 22, 20, 41, 64, 50, 29].map((y, i) => ({ x: new Date(2023, 3 * i + 3), y }));

export default function Quarters() {
  return (
    <AxisFrame
      height={280}
      data={{ datasets: [{ data: points }] }}
      scales={{
        x: { type: "time", time: { unit: "quarter" }, offset: true },
        y: { type: "linear", beginAtZero: true },
      }}
    >
      <Axis scale="x" orient="bottom" />
      <Axis scale="y" orient="left" title="Releases" grid />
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
