import { PolarAxis, PolarFrame } from "axiskit";
import { max, rollups } from "d3-array";
import { scaleLinear, scaleUtc } from "d3-scale";
import { arc } from "d3-shape";
import json from "vega-datasets/data/flights-2k.json?raw";

const flights: { date: string }[] = JSON.parse(json);
const departures = rollups(
  flights,
  (some) => some.length,
  ({ date }) => Number(date.slice(11, 13)),
);

/** Any day will do: the axis of a whole day names only its hours. */
const atHour = (hour: number) => new Date(Date.UTC(2001, 0, 1, hour));

const a = scaleUtc().domain([atHour(0), atHour(24)]);
const r = scaleLinear().domain([0, max(departures, ([, count]) => count)!]);

export default function Clock() {
  return (
    <PolarFrame height={320} innerRadius={0.25} scales={{ a, r }}>
      <PolarAxis scale={a} orient="angle" minorTicks labelFontSize={11} />
      <PolarAxis scale={r} orient="radius" angle={45} nice grid title="Flights" />
      {({ scales: { a, r }, innerRadius }) =>
        departures.map(([hour, count]) => (
          <path
            key={hour}
            d={arc()({
              startAngle: a(atHour(hour)),
              endAngle: a(atHour(hour + 1)),
              padAngle: 0.015,
              innerRadius,
              outerRadius: r(count),
            })!}
            fill="#3b82d6"
            fillOpacity={0.85}
          />
        ))
      }
    </PolarFrame>
  );
}
