import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  Axis,
  AxisFrame,
  createScale,
  Grid,
  LinearScale,
  register,
  type ChartArea,
  type ScaleConfig,
} from "axiskit";
import type { ReactNode } from "react";
import { ByteScale } from "./scales/ByteScale.js";
import { DurationScale } from "./scales/DurationScale.js";
import { Log2Scale } from "./scales/Log2Scale.js";
import { RulerScale } from "./scales/RulerScale.js";

/** Marks the values above a limit with a strip beside the axis. */
class LimitScale extends LinearScale<{ limit: number }> {
  static override id = "limit";

  override draw(area: ChartArea): ReactNode {
    const y = this.getPixelForValue(this.options.limit);
    return (
      <>
        <rect
          x={area.left}
          y={area.top}
          width={area.right - area.left}
          height={Math.max(0, y - area.top)}
          fill="#e45756"
          opacity={0.12}
        />
        {super.draw(area)}
      </>
    );
  }
}

register(Log2Scale, DurationScale, ByteScale, LimitScale, RulerScale);

interface Args {
  width: number;
  height: number;
  /** The largest value in the data. */
  peak: number;
}

const meta: Meta<Args> = { title: "Guides/Custom scales", args: { width: 560, height: 280 } };
export default meta;
type Story = StoryObj<Args>;

const INK = "#4c78a8";
const DAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
const SHARES = [0.22, 0.35, 0.31, 0.64, 1, 0.78, 0.46];

interface ColumnsProps extends Omit<Args, "peak"> {
  points: { x: Date | string; y: number }[];
  x: ScaleConfig;
  title: string;
}

function Columns({ points, x: config, title, ...size }: ColumnsProps): ReactNode {
  return (
    <AxisFrame
      {...size}
      data={{ datasets: [{ data: points }] }}
      scales={{ x: { ...config, offset: true }, y: { type: "linear", beginAtZero: true } }}
      axes={[
        { scale: "x", orient: "bottom" },
        { scale: "y", orient: "left", title, grid: true },
      ]}
    >
      {({ scales: { x, y }, width }) => {
        const bar = (0.6 * width) / points.length;
        return points.map((point, i) => (
          <rect
            key={i}
            x={x(point.x) - bar / 2}
            width={bar}
            y={y(point.y)}
            height={y(0) - y(point.y)}
            fill={INK}
          />
        ));
      }}
    </AxisFrame>
  );
}

/** A class that derives from `Scale` and does its own mapping. */
export const Log2: Story = {
  args: { peak: 900 },
  render: ({ width, height, peak }) => {
    const values = SHARES.map((share) => peak ** share);
    return (
      <AxisFrame
        width={width}
        height={height}
        data={{ labels: DAYS, datasets: [{ data: values }] }}
        scales={{ x: { type: "category", offset: true }, y: { type: "log2", min: 1 } }}
        axes={[
          { scale: "x", orient: "bottom" },
          { scale: "y", orient: "left", title: "Workers", grid: true },
        ]}
      >
        {({ scales: { x, y } }) =>
          values.map((value, i) => (
            <circle key={i} cx={x(DAYS[i])} cy={y(value)} r={4} fill={INK} />
          ))
        }
      </AxisFrame>
    );
  },
};

/** `LinearScale` with ticks of its own: two hours come in steps of 30 minutes. */
export const Duration: Story = {
  args: { peak: 7200 },
  render: ({ width, height, peak }) => {
    const jobs = ["Lint", "Unit tests", "Build", "End-to-end tests"];
    const seconds = [0.06, 0.3, 0.45, 1].map((share) => share * peak);
    return (
      <AxisFrame
        width={width}
        height={height}
        data={{ labels: jobs, datasets: [{ data: seconds, indexAxis: "y" }] }}
        scales={{ x: { type: "duration" }, y: { type: "category", offset: true } }}
        axes={[
          { scale: "x", orient: "bottom", title: "Run time", grid: true },
          { scale: "y", orient: "left" },
        ]}
      >
        {({ scales: { x, y } }) =>
          jobs.map((job, i) => (
            <rect key={job} y={y(job) - 12} height={24} width={x(seconds[i])} fill={INK} />
          ))
        }
      </AxisFrame>
    );
  },
};

/** Binary units, over the built-in time scale. */
export const Bytes: Story = {
  args: { peak: 2 ** 31 },
  render: ({ width, height, peak }) => {
    const points = SHARES.map((share, i) => ({ x: `2024-03-0${i + 1}`, y: share * peak }));
    return (
      <AxisFrame
        width={width}
        height={height}
        data={{ datasets: [{ data: points }] }}
        scales={{ x: { type: "time" }, y: { type: "bytes" } }}
        axes={[
          { scale: "x", orient: "bottom" },
          { scale: "y", orient: "left", title: "Memory", grid: true },
        ]}
      >
        {({ scales: { x, y } }) => (
          <polyline
            points={points.map((point) => `${x(point.x)},${y(point.y)}`).join(" ")}
            fill="none"
            stroke={INK}
            strokeWidth={2}
          />
        )}
      </AxisFrame>
    );
  },
};

/** The `timeseries` scale puts the data at equal distances, so the weekend takes no room. */
export const TimeSeries: Story = {
  args: { peak: 480 },
  render: ({ width, height, peak }) => {
    const workdays = ["06", "07", "08", "11", "12", "13", "14"];
    const points = SHARES.map((share, i) => ({ x: `2024-03-${workdays[i]}`, y: share * peak }));
    return (
      <Columns
        width={width}
        height={height}
        points={points}
        x={{ type: "timeseries" }}
        title="Orders"
      />
    );
  },
};

/** `time.unit` may be "quarter". `offset` leaves half of one at each end. */
export const Quarters: Story = {
  args: { peak: 64 },
  render: ({ width, height, peak }) => {
    const points = SHARES.map((share, i) => ({ x: new Date(2023, 3 * i + 3), y: share * peak }));
    const x = { type: "time", time: { unit: "quarter" } } as const;
    return <Columns width={width} height={height} points={points} x={x} title="Releases" />;
  },
};

/** A class that measures its labels on `ctx`, as published ones do. Change the width to see the fractions follow. */
export const MeasuringText: Story = {
  args: { peak: 2, height: 70 },
  render: ({ width, height, peak }) => (
    <AxisFrame
      width={width}
      height={height}
      scales={{ x: { type: "ruler", max: peak } }}
      axes={[{ scale: "x", orient: "bottom", title: "Bolt length", grid: true }]}
    />
  ),
};

/** `draw` returns SVG, and `super.draw` the standard axis. */
export const Drawing: Story = {
  args: { peak: 93 },
  render: ({ width, height, peak }) => (
    <AxisFrame
      width={width}
      height={height}
      data={{ labels: DAYS, datasets: [{ data: SHARES.map((share) => share * peak) }] }}
      scales={{
        x: { type: "category", offset: true },
        y: { type: "limit", limit: 80, beginAtZero: true },
      }}
      axes={[
        { scale: "x", orient: "bottom" },
        { scale: "y", orient: "left", title: "Load (%)" },
      ]}
    >
      {({ scales: { x, y } }) =>
        DAYS.map((day, i) => {
          const top = y(SHARES[i] * peak);
          return (
            <rect key={day} x={x(day) - 16} width={32} y={top} height={y(0) - top} fill={INK} />
          );
        })
      }
    </AxisFrame>
  ),
};

/** `createScale` gives a d3-shaped scale for an `<svg>` of your own. */
export const WithoutAFrame: Story = {
  args: { peak: 4096, height: 120 },
  render: ({ width, height, peak }) => {
    const x = createScale({ type: "log2", axis: "x", min: 1, max: peak, range: [20, width - 20] });
    return (
      <svg width={width} height={height}>
        <Grid scale={x} orient="bottom" height={height - 40} />
        <Axis scale={x} orient="bottom" height={height - 40} title="Batch size" />
      </svg>
    );
  },
};
