import {
  Axis,
  AxisFrame,
  AxisFrameGroup,
  AxisPointer,
  AxisZoom,
  minimalTheme,
  PlotClip,
  PlotTooltip,
  usePlot,
  type AxisMarker,
} from "axiskit";
import { groups, max, sum } from "d3-array";
import { scaleLinear, scaleUtc, type ScaleLinear, type ScaleTime } from "d3-scale";
import { area, line } from "d3-shape";
import { useEffect, useState } from "react";
import json from "vega-datasets/data/flights-20k.json?raw";

const HOUR = 36e5;
const STEP = 2 * HOUR;
const WINDOW = 5 * 24 * HOUR;

const flights: { date: string; delay: number }[] = JSON.parse(json);
const timeOf = (date: string) => Date.parse(`${date.replaceAll("/", "-").replace(" ", "T")}Z`);
const samples = groups(flights, ({ date }) => Math.floor(timeOf(date) / STEP) * STEP).map(
  ([time, rows]) => ({
    time,
    departures: rows.length,
    delay: sum(rows, (row) => Math.max(0, row.delay)),
  }),
);
const [FIRST, LAST] = [samples[0].time, samples[samples.length - 1].time];

const deploys = Array.from({ length: 50 }, (_, i) => ({
  value: FIRST + (14 + 43 * i) * HOUR,
  label: `v2.${i}`,
  color: "#9a6fd0",
  dash: [3, 3],
}));

const WHEN = new Intl.DateTimeFormat("en-US", {
  dateStyle: "medium",
  timeStyle: "short",
  timeZone: "UTC",
});

const PANELS = [
  { key: "departures", title: "Departures", color: "#3b82d6" },
  { key: "delay", title: "Minutes of delay", color: "#d9542b" },
] as const;

type Scales = { x: ScaleTime<number, number>; y: ScaleLinear<number, number> };

function Series({ points, color }: { points: [number, number][]; color: string }) {
  const { x, y } = usePlot<Scales>().scales;
  const pixels = points.map(([time, value]): [number, number] => [x(time), y(value)]);
  return (
    <PlotClip>
      <path d={area().y0(y(0))(pixels) ?? ""} fill={color} fillOpacity={0.15} />
      <path d={line()(pixels) ?? ""} fill="none" stroke={color} strokeWidth={1.5} />
    </PlotClip>
  );
}

const look = {
  padding: "4px 8px",
  border: "1px solid",
  borderRadius: 4,
  fontSize: 12,
  background: "Canvas",
};

function Tooltip({ deploy }: { deploy: AxisMarker<Date> }) {
  const { x } = usePlot<Scales>().scales;
  return (
    <PlotTooltip x={x(+deploy.value)} y={0} style={{ ...look, borderColor: deploy.color }}>
      <b>Deployed {deploy.label}</b>
      <br />
      {WHEN.format(+deploy.value)}
    </PlotTooltip>
  );
}

export default function LivePanels() {
  const [now, setNow] = useState(FIRST + 2 * WINDOW);
  const [isPlaying, setPlaying] = useState(() => !matchMedia("(prefers-reduced-motion)").matches);
  const [zoomed, setZoomed] = useState<Date[] | null>(null);
  const [at, setAt] = useState<Date | null>(null);
  const [hovered, setHovered] = useState<{ key: string; deploy: AxisMarker<Date> } | null>(null);

  useEffect(() => {
    if (!isPlaying) return;
    const advance = (time: number) => (time < LAST ? time + HOUR / 6 : FIRST + WINDOW);
    const timer = setInterval(() => setNow(advance), 100);
    return () => clearInterval(timer);
  }, [isPlaying]);

  const live = [now - WINDOW, now];
  const x = scaleUtc().domain(zoomed ?? live);
  const [from, to] = x.domain().map(Number);
  const shown = samples.filter(({ time }) => time > from - 2 * STEP && time < to + 2 * STEP);
  const read = samples.find(({ time }) => time === Number(at));
  // A reset gives the live window, which the panels then follow again.
  const show = (domain: Date[]) =>
    setZoomed(domain.every((end, i) => +end === live[i]) ? null : domain);

  return (
    <AxisFrameGroup align="x">
      <p>
        <button onClick={() => setPlaying(!isPlaying)}>{isPlaying ? "Pause" : "Play"}</button>{" "}
        {/* With `disabled`, the button would drop the focus as it is pressed. */}
        <button onClick={() => setZoomed(null)} aria-disabled={!zoomed}>
          Back to live
        </button>
      </p>
      {PANELS.map(({ key, title, color }) => {
        const y = scaleLinear().domain([0, max(shown, (sample) => sample[key]) ?? 1]);
        return (
          <AxisFrame
            key={key}
            aria-label={title}
            height={190}
            padding={{ top: 12 }}
            theme={minimalTheme}
            scales={{ x, y }}
          >
            <Axis scale={y} orient="left" title={title} grid nice steady />
            <Series points={shown.map((sample) => [sample.time, sample[key]])} color={color} />
            <Axis
              scale={x}
              orient="bottom"
              markers={deploys}
              onMarkerHover={(deploy) => setHovered(deploy && { key, deploy })}
            />
            <AxisPointer
              scale={x}
              snap={shown.map(({ time }) => time)}
              value={at}
              onValueChange={setAt}
              aria-label="Time"
              aria-valuetext={read && `${WHEN.format(read.time)}: ${read[key]}`}
            />
            <AxisZoom
              scale={x}
              drag="select"
              limits={[FIRST, now]}
              resetTo={live}
              minSpan={3 * STEP}
              onDomainChange={show}
              aria-label="Zoom"
            />
            {hovered?.key === key && <Tooltip deploy={hovered.deploy} />}
          </AxisFrame>
        );
      })}
    </AxisFrameGroup>
  );
}
