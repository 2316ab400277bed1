import { Axis, AxisBrush, AxisFrame, minimalTheme } from "axiskit";
import { extent } from "d3-array";
import { scaleLinear, scalePoint } from "d3-scale";
import { line } from "d3-shape";
import { useState } from "react";
import json from "vega-datasets/data/penguins.json?raw";

const COLUMNS = {
  depth: "Beak Depth (mm)",
  beak: "Beak Length (mm)",
  flipper: "Flipper Length (mm)",
  mass: "Body Mass (g)",
};
const TITLES = { depth: "Beak depth", beak: "Beak length", flipper: "Flipper", mass: "Mass" };
const COLORS = { Adelie: "#3b82d6", Chinstrap: "#d9730d", Gentoo: "#2a9d8f" };

type Measure = keyof typeof COLUMNS;
type Penguin = Record<string, number> & { Species: keyof typeof COLORS };

const measures = Object.keys(COLUMNS) as Measure[];
const penguins = (JSON.parse(json) as Penguin[]).filter((penguin) => penguin[COLUMNS.mass]);

const scaleOf = (measure: Measure) =>
  scaleLinear().domain(extent(penguins, (penguin) => penguin[COLUMNS[measure]]) as number[]);
const scales = {
  x: scalePoint().domain(measures).padding(0.2),
  depth: scaleOf("depth"),
  beak: scaleOf("beak"),
  flipper: scaleOf("flipper"),
  mass: scaleOf("mass"),
};

export default function ParallelCoordinates() {
  const [ranges, setRanges] = useState<Partial<Record<Measure, number[] | null>>>({
    flipper: [205, 225],
  });
  const isChosen = (penguin: Penguin) =>
    measures.every((measure) => {
      const [least, most] = ranges[measure] ?? [-Infinity, Infinity];
      return penguin[COLUMNS[measure]] >= least && penguin[COLUMNS[measure]] <= most;
    });
  return (
    <>
      <AxisFrame
        height={400}
        scales={scales}
        theme={minimalTheme}
        aria-label="Four measures of penguins, one line a bird"
      >
        {({ scales }) =>
          penguins.map((penguin, i) => (
            <path
              key={i}
              d={line()(
                measures.map((measure) => [
                  scales.x(measure)!,
                  scales[measure](penguin[COLUMNS[measure]]),
                ]),
              )!}
              fill="none"
              stroke={isChosen(penguin) ? COLORS[penguin.Species] : "currentColor"}
              strokeOpacity={isChosen(penguin) ? 0.5 : 0.06}
            />
          ))
        }
        {measures.map((measure) => (
          <Axis
            key={measure}
            scale={scales[measure]}
            orient="left"
            crossAt={{ scale: "x", value: measure }}
            title={TITLES[measure]}
            nice
            domain
            labelPadding={14}
          />
        ))}
        {measures.map((measure) => (
          <AxisBrush
            key={measure}
            scale={scales[measure]}
            value={ranges[measure] ?? null}
            onValueChange={(range) => setRanges({ ...ranges, [measure]: range })}
          />
        ))}
      </AxisFrame>
      <p style={{ display: "flex", flexWrap: "wrap", gap: "0 16px", fontSize: 13 }}>
        {Object.entries(COLORS).map(([species, color]) => (
          <span key={species}>
            <span
              aria-hidden
              style={{
                display: "inline-block",
                width: 14,
                marginRight: 6,
                verticalAlign: "middle",
                borderTop: `3px solid ${color}`,
              }}
            />
            {species}:{" "}
            {penguins.filter((penguin) => penguin.Species === species && isChosen(penguin)).length}
          </span>
        ))}
      </p>
    </>
  );
}
