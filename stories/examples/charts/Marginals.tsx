import { Axis, AxisFrame, AxisFrameGroup, AxisThemeProvider, minimalTheme } from "axiskit";
import { bin, max, range } from "d3-array";
import { scaleLinear } from "d3-scale";
import json from "vega-datasets/data/penguins.json?raw";

const penguins = (JSON.parse(json) as Record<string, number>[])
  .map((row) => ({ flipper: row["Flipper Length (mm)"], mass: row["Body Mass (g)"] / 1000 }))
  .filter(({ flipper }) => flipper);

/** Bins of one width, and a scale that holds them all. */
function histogram(values: number[], step: number) {
  const [first, last] = [Math.min(...values), Math.max(...values)].map((end) =>
    Math.floor(end / step),
  );
  const edges = range(first, last + 2).map((i) => i * step);
  const domain: [number, number] = [edges[0], edges[edges.length - 1]];
  const bins = bin().domain(domain).thresholds(edges.slice(1, -1))(values);
  const count = scaleLinear().domain([0, max(bins, ({ length }) => length)!]);
  return { bins, count, scale: scaleLinear().domain(domain) };
}

const flippers = histogram(
  penguins.map(({ flipper }) => flipper),
  3,
);
const masses = histogram(
  penguins.map(({ mass }) => mass),
  0.25,
);
const [x, y] = [flippers.scale, masses.scale];

const BLUE = "#3b82d6";
const RADIUS = 3.5;

export default function Marginals() {
  return (
    <AxisThemeProvider theme={minimalTheme}>
      <div style={{ display: "grid", gridTemplateColumns: "minmax(0, 1fr) minmax(48px, 10%)" }}>
        {/* The histograms have no axes. The group gives them the margins, the rounded domains and the insets of the scatterplot. */}
        <AxisFrameGroup>
          <AxisFrame
            height={72}
            margin={{ top: 4, bottom: 0 }}
            scales={{ x, y: flippers.count }}
            aria-label="Histogram of flipper length"
          >
            {({ scales: { x, y } }) =>
              flippers.bins.map(({ x0, x1, length }) => (
                <rect
                  key={x0}
                  x={x(x0!) + 0.5}
                  width={x(x1!) - x(x0!) - 1}
                  y={y(length)}
                  height={y(0) - y(length)}
                  fill={BLUE}
                  fillOpacity={0.6}
                />
              ))
            }
          </AxisFrame>
          <AxisFrame
            height={380}
            style={{ gridRow: 2 }}
            scales={{ x, y }}
            aria-label="Body mass against flipper length, one dot a penguin"
          >
            <Axis scale={x} orient="bottom" title="Flipper length (mm)" nice inset={RADIUS} grid />
            <Axis scale={y} orient="left" title="Body mass (kg)" nice inset={RADIUS} />
            {({ scales: { x, y } }) => (
              <g fill={BLUE} fillOpacity={0.5}>
                {penguins.map(({ flipper, mass }, i) => (
                  <circle key={i} cx={x(flipper)} cy={y(mass)} r={RADIUS} />
                ))}
              </g>
            )}
          </AxisFrame>
          <AxisFrame
            height={380}
            margin={{ left: 0, right: 4 }}
            style={{ gridRow: 2 }}
            scales={{ x: masses.count, y }}
            aria-label="Histogram of body mass"
          >
            {({ scales: { x, y } }) =>
              masses.bins.map(({ x0, x1, length }) => (
                <rect
                  key={x0}
                  y={y(x1!) + 0.5}
                  height={y(x0!) - y(x1!) - 1}
                  width={x(length)}
                  fill={BLUE}
                  fillOpacity={0.6}
                />
              ))
            }
          </AxisFrame>
        </AxisFrameGroup>
      </div>
    </AxisThemeProvider>
  );
}
