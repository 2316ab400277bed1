// The charts that the checks operate.
import { Axis, AxisFrame } from "axiskit";
import { scaleBand, scaleLinear, scaleUtc } from "d3-scale";
import { gestureScenes } from "./gestureScenes.jsx";
import { handScenes } from "./handScenes.jsx";
import { polarScenes } from "./polarScenes.jsx";

const DAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];
const scales = {
  days: scaleBand().domain(DAYS),
  amount: scaleLinear().domain([0, 100]),
  time: scaleUtc().domain([0, Date.UTC(1972, 0)]),
};
const BLACK_LINES = { axis: { gridColor: "black", tickColor: "black", domainColor: "black" } };

/** Each scene takes `log`, which records an event. */
export const scenes = {
  ...gestureScenes,
  ...handScenes,
  ...polarScenes,

  interactive(log) {
    const handlers = {
      onItemClick: ({ part, value }) => log(`click ${part} ${value}`),
      onItemHover: (item) => log(item ? `hover ${item.part} ${item.value}` : "leave"),
    };
    const days = {
      scale: "days",
      orient: "bottom",
      title: "Day",
      encode: { labels: { hover: { fill: "crimson" } } },
    };
    const amount = {
      scale: "amount",
      orient: "left",
      grid: true,
      tickCount: 5,
      encode: { grid: { hover: { stroke: "crimson" } } },
    };
    return (
      <>
        <input aria-label="before" />
        <AxisFrame
          width={600}
          height={300}
          scales={scales}
          axes={[days, amount].map((axis) => ({ ...axis, ...handlers }))}
        />
        <input aria-label="after" />
      </>
    );
  },

  fluid: () => (
    <AxisFrame
      height={300}
      scales={scales}
      axes={[
        { scale: "days", orient: "bottom", title: "Day" },
        { scale: "amount", orient: "left", title: "Amount", grid: true },
        { scale: "time", orient: "top" },
      ]}
    />
  ),

  frameLines: () => (
    <AxisFrame
      height={301}
      theme={BLACK_LINES}
      scales={scales}
      axes={[
        { scale: "days", orient: "bottom", title: "Day", grid: true },
        { scale: "amount", orient: "left", title: "Amount", grid: true },
      ]}
    />
  ),

  axisLines: () => (
    <svg width={500} height={300} display="block">
      <g transform="translate(40,10)">
        <Axis
          scale={scales.time.copy().range([0, 433])}
          orient="bottom"
          width={433}
          height={251}
          theme={BLACK_LINES}
          grid
        />
        <Axis
          scale={scales.amount.copy().range([251, 0])}
          orient="left"
          width={433}
          height={251}
          theme={BLACK_LINES}
          grid
        />
      </g>
    </svg>
  ),
};
