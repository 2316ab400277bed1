// A left axis with a row for each name, and too little room for any name to stay whole.
import { Axis, AxisFrame } from "axiskit";
import { scaleBand } from "d3-scale";

const ROW_HEIGHT = 14;
const [WIDTH, MARGIN] = [300, 110];

const heightOf = (names) => ROW_HEIGHT * names.length;

export const nameCharts = {
  /** Cuts every name at the same characters, with no measuring. */
  floor: ({ names }) => (
    <svg width={WIDTH} height={heightOf(names)} fontSize={10} textAnchor="end">
      {names.map((name, i) => (
        <text key={name} x={MARGIN} y={ROW_HEIGHT * (i + 1)}>
          {`${name.slice(0, 9)}…${name.slice(-9)}`}
        </text>
      ))}
    </svg>
  ),

  axis: ({ names }) => (
    <svg
      width={WIDTH}
      height={heightOf(names)}
      viewBox={`${-MARGIN} 0 ${WIDTH} ${heightOf(names)}`}
    >
      <Axis
        scale={scaleBand(names, [0, heightOf(names)])}
        orient="left"
        fit={{ maxThickness: MARGIN }}
      />
    </svg>
  ),

  frame: ({ names }) => (
    <AxisFrame
      width={WIDTH}
      height={heightOf(names)}
      margin={{ left: MARGIN }}
      scales={{ y: scaleBand().domain(names) }}
      axes={[{ scale: "y", orient: "left" }]}
    />
  ),
};
