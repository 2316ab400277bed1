import { Axis, AxisFrame } from "axiskit";
import { csvParse } from "d3-dsv";
import { scaleBand, scaleLinear } from "d3-scale";
import csv from "vega-datasets/data/us-employment.csv?raw";

const industries = {
  education_and_health_services: "Education and health",
  government: "Government",
  leisure_and_hospitality: "Leisure and hospitality",
  financial_activities: "Finance",
  retail_trade: "Retail",
  professional_and_business_services: "Professional services",
  information: "Information",
  manufacturing: "Manufacturing",
  construction: "Construction",
};

const [before, after] = csvParse(csv).filter(
  ({ month }) => month === "2007-12-01" || month === "2009-12-01",
);
const rows = Object.entries(industries)
  .map(([column, industry]) => ({ industry, change: +after[column] / +before[column] - 1 }))
  .sort((a, b) => b.change - a.change);

const x = scaleLinear()
  .domain([rows[rows.length - 1].change, rows[0].change])
  .nice();
const y = scaleBand()
  .domain(rows.map((row) => row.industry))
  .padding(0.25);

export default function Crossing() {
  return (
    <AxisFrame height={360} scales={{ x, y }}>
      <Axis scale={x} orient="bottom" title="Change in jobs" format="~%" grid domain={false} />
      {({ scales: { x, y } }) =>
        rows.map(({ industry, change }) => (
          <rect
            key={industry}
            y={y(industry)}
            height={y.bandwidth()}
            x={x(Math.min(0, change))}
            width={Math.abs(x(change) - x(0))}
            fill={change < 0 ? "#d9542b" : "#3b82d6"}
          />
        ))
      }
      <Axis
        scale={y}
        orient="left"
        crossAt={{ scale: x, value: 0, labels: "edge" }}
        ticks={false}
        labelPadding={8}
        labelFontSize={12}
        domainColor="currentColor"
      />
    </AxisFrame>
  );
}
