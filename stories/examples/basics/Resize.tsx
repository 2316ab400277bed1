import { AxisFrame } from "axiskit";
import { csvParse } from "d3-dsv";
import { scaleBand, scaleLinear } from "d3-scale";
import { useEffect, useRef, useState } from "react";
import csv from "vega-datasets/data/gapminder-health-income.csv?raw";

const rows = csvParse(csv, (row) => ({ country: row.country, income: +row.income }))
  .sort((a, b) => b.income - a.income)
  .slice(0, 12);

const scales = {
  x: scaleBand()
    .domain(rows.map((row) => row.country))
    .padding(0.2),
  y: scaleLinear().domain([0, rows[0].income]).nice(),
};

export default function Resize() {
  const box = useRef<HTMLDivElement>(null);
  const [height, setHeight] = useState(320);
  // The frame follows its container's width by itself. Only the height has to be passed.
  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setHeight(contentRect.height));
    observer.observe(box.current!);
    return () => observer.disconnect();
  }, []);

  return (
    <div
      ref={box}
      style={{
        resize: "both",
        overflow: "hidden",
        height: 320,
        minWidth: 140,
        minHeight: 120,
        outline: "1px dashed #9aa3b2",
      }}
    >
      <AxisFrame
        height={height}
        scales={scales}
        axes={[
          { scale: "x", orient: "bottom" },
          { scale: "y", orient: "left", title: "Income per person ($)", grid: true },
        ]}
      >
        {({ scales: { x, y } }) =>
          rows.map(({ country, income }) => (
            <rect
              key={country}
              x={x(country)}
              width={x.bandwidth()}
              y={y(income)}
              height={y(0) - y(income)}
              fill="#2a6fb0"
            />
          ))
        }
      </AxisFrame>
    </div>
  );
}
