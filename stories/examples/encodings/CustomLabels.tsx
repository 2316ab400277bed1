import { Axis, AxisFrame } from "axiskit";
import { csvParse } from "d3-dsv";
import { scaleBand, scaleLinear } from "d3-scale";
import csv from "vega-datasets/data/gapminder-health-income.csv?raw";

const FLAG = { width: 30, height: 20 };
const flags: Record<string, { stripes: string[]; upright?: boolean }> = {
  Indonesia: { stripes: ["#ce1126", "#fff"] },
  Nigeria: { stripes: ["#008751", "#fff", "#008751"], upright: true },
  Germany: { stripes: ["#000", "#d00", "#ffce00"] },
  France: { stripes: ["#0055a4", "#fff", "#ef4135"], upright: true },
  Italy: { stripes: ["#009246", "#fff", "#ce2b37"], upright: true },
  Ukraine: { stripes: ["#0057b7", "#ffd700"] },
  Poland: { stripes: ["#fff", "#dc143c"] },
};

const rows = csvParse(csv, (row) => ({ country: row.country, population: +row.population }))
  .filter((row) => row.country in flags)
  .sort((a, b) => b.population - a.population);

const x = scaleBand()
  .domain(rows.map((row) => row.country))
  .padding(0.25);
const y = scaleLinear().domain([0, rows[0].population]);

// On a bottom axis, the origin is the middle of the top edge of the label's box.
function Flag({ country }: { country: string }) {
  const { stripes, upright } = flags[country];
  const share = 1 / stripes.length;
  return (
    <g transform={`translate(${-FLAG.width / 2}) scale(${FLAG.width} ${FLAG.height})`}>
      <title>{country}</title>
      {stripes.map((fill, i) => (
        <rect
          key={i}
          x={upright ? i * share : 0}
          y={upright ? 0 : i * share}
          width={upright ? share : 1}
          height={upright ? 1 : share}
          fill={fill}
        />
      ))}
      <rect width={1} height={1} fill="none" stroke="#8888" vectorEffect="non-scaling-stroke" />
    </g>
  );
}

export default function CustomLabels() {
  return (
    <AxisFrame height={300} scales={{ x, y }}>
      <Axis
        scale={x}
        orient="bottom"
        labelSize={FLAG}
        renderLabel={({ value }) => (
          <a href={`https://en.wikipedia.org/wiki/${value}`} target="_blank" rel="noreferrer">
            <Flag country={value} />
          </a>
        )}
      />
      <Axis
        scale={y}
        orient="left"
        title="Population (millions)"
        format={(value) => (value / 1e6).toLocaleString("en-US")}
        grid
        nice
      />
      {({ scales: { x, y } }) =>
        rows.map(({ country, population }) => (
          <rect
            key={country}
            x={x(country)}
            y={y(population)}
            width={x.bandwidth()}
            height={y(0) - y(population)}
            fill="#3b82d6"
          />
        ))
      }
    </AxisFrame>
  );
}
