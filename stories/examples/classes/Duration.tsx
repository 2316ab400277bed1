import { Axis, AxisFrame, register, LinearScale, type ScaleOptions, type ScaleTick } from "axiskit";

const UNITS = { d: 86400, h: 3600, min: 60, s: 1 };
const STEPS = [1, 5, 15, 30, 60, 300, 900, 1800, 3600, 10800, 21600, 43200, 86400];

function writeDuration(seconds: number): string {
  let rest = Math.round(seconds);
  const parts = Object.entries(UNITS).flatMap(([unit, size]) => {
    const count = Math.floor(rest / size);
    rest -= count * size;
    return count ? `${count} ${unit}` : [];
  });
  return parts.join(" ") || "0";
}

/** Seconds from zero, in the steps that a clock has. */
export class DurationScale extends LinearScale {
  static override id = "duration";
  static override defaults: ScaleOptions = {
    beginAtZero: true,
    ticks: { callback: writeDuration },
  };

  override buildTicks(): ScaleTick[] {
    const least = this.max / 6;
    const step = STEPS.find((size) => size >= least) ?? Math.ceil(least / UNITS.d) * UNITS.d;
    const count = Math.ceil(this.max / step);
    this.max = count * step;
    return Array.from({ length: count + 1 }, (_, i) => ({ value: i * step }));
  }

  override getLabelForValue(seconds: number): string {
    return writeDuration(seconds);
  }
}
register(DurationScale);

const jobs = ["Lint", "Unit tests", "Build", "End-to-end tests"];
const seconds = [430, 2160, 3240, 7050];

export default function Duration() {
  return (
    <AxisFrame
      height={240}
      data={{ labels: jobs, datasets: [{ data: seconds, indexAxis: "y" }] }}
      scales={{ x: { type: "duration" }, y: { type: "category", offset: true } }}
    >
      <Axis scale="x" orient="bottom" title="Run time" grid />
      <Axis scale="y" orient="left" />
      {({ scales: { x, y } }) =>
        jobs.map((job, i) => (
          <rect key={job} y={y(job) - 12} height={24} width={x(seconds[i])} fill="#3b82d6" />
        ))
      }
    </AxisFrame>
  );
}
