import { Axis, AxisFrame } from "axiskit";
import { max } from "d3-array";
import { csvParse } from "d3-dsv";
import { scaleBand, scaleLinear } from "d3-scale";
import { useState } from "react";
import csv from "vega-datasets/data/iowa-electricity.csv?raw";

const DURATION = 600;
const all = csvParse(csv, (row) => ({
  year: row.year.slice(0, 4),
  source: row.source,
  output: +row.net_generation,
}));
const sources = [...new Set(all.map((row) => row.source))];

export default function AnimatedDomain() {
  const [source, setSource] = useState(sources[0]);
  const rows = all.filter((row) => row.source === source);
  const x = scaleBand()
    .domain(rows.map((row) => row.year))
    .padding(0.2);
  const y = scaleLinear()
    .domain([0, max(rows, (row) => row.output)!])
    .nice();
  // The axis honours this preference by itself; the bars are ours to keep still.
  const transition = matchMedia("(prefers-reduced-motion)").matches
    ? undefined
    : `y ${DURATION}ms ease-in-out, height ${DURATION}ms ease-in-out`;
  return (
    <>
      <p>
        {sources.map((name) => (
          <label key={name} style={{ display: "inline-block", marginRight: 16 }}>
            <input
              type="radio"
              name="source"
              checked={name === source}
              onChange={() => setSource(name)}
            />{" "}
            {name}
          </label>
        ))}
      </p>
      <AxisFrame height={320} scales={{ x, y }}>
        <Axis scale={x} orient="bottom" />
        <Axis scale={y} orient="left" title="Net generation (GWh)" grid transition={DURATION} />
        {({ scales: { x, y } }) =>
          rows.map(({ year, output }) => (
            <rect
              key={year}
              x={x(year)}
              width={x.bandwidth()}
              y={y(output)}
              height={y(0) - y(output)}
              fill="#3b82d6"
              style={{ transition }}
            />
          ))
        }
      </AxisFrame>
    </>
  );
}
