import { Axis, AxisFrame } from "axiskit";
import { csvParse } from "d3-dsv";
import { scaleBand, scaleLinear } from "d3-scale";
import csv from "vega-datasets/data/us-employment.csv?raw";

const INDUSTRIES = {
  education_and_health_services: "Education and health services",
  government: "Government",
  professional_and_business_services: "Professional and business services",
  construction: "Construction",
  manufacturing: "Manufacturing",
};

const rows = csvParse(csv);
const [before, after] = ["2007-12-01", "2009-12-01"].map((month) =>
  rows.find((row) => row.month === month)!,
);
const changes = Object.entries(INDUSTRIES).map(([column, name]) => ({
  name,
  // The file counts in thousands.
  jobs: 1000 * (+after[column] - +before[column]),
}));

const x = scaleLinear().domain([-2.5e6, 1e6]);
const y = scaleBand().domain(Object.values(INDUSTRIES)).padding(0.3);

export default function Jobs() {
  return (
    <AxisFrame height="100%" scales={{ x, y }}>
      <Axis scale={x} orient="bottom" format="~s" grid />
      <Axis scale={y} orient="left" domain crossAt={{ scale: x, value: 0, labels: "edge" }} />
      {({ scales: { x, y } }) =>
        changes.map(({ name, jobs }) => (
          <rect
            key={name}
            x={x(Math.min(0, jobs))}
            width={Math.abs(x(jobs) - x(0))}
            y={y(name)}
            height={y.bandwidth()}
            fill={jobs < 0 ? "#e0793a" : "#3b82d6"}
          />
        ))
      }
    </AxisFrame>
  );
}
