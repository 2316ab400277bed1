import { Axis, AxisFrame, exportSvg, minimalTheme } from "axiskit";
import { csvParse } from "d3-dsv";
import { scaleLinear } from "d3-scale";
import { useRef, type CSSProperties } from "react";
import csv from "vega-datasets/data/global-temp.csv?raw";

const rows = csvParse(csv, (row) => ({ year: +row.year, change: +row.temp }));
const changes = rows.map((row) => row.change);
const x = scaleLinear().domain([rows[0].year - 1, rows[rows.length - 1].year + 1]);
const y = scaleLinear().domain([Math.min(...changes), Math.max(...changes)]);
const colors = { "--warm": "oklch(62% 0.19 30)", "--cool": "oklch(62% 0.13 250)" } as CSSProperties;

function download(svg: SVGSVGElement) {
  const link = document.createElement("a");
  link.href = `data:image/svg+xml,${encodeURIComponent(exportSvg(svg))}`;
  link.download = "temperature.svg";
  link.click();
}

export default function SaveAsFile() {
  const ref = useRef<SVGSVGElement>(null);
  return (
    <>
      <AxisFrame ref={ref} height={320} style={colors} theme={minimalTheme} scales={{ x, y }}>
        <Axis scale={x} orient="bottom" format="d" />
        <Axis scale={y} orient="left" nice title="Change in temperature (°C)" />
        {({ scales: { x, y } }) =>
          rows.map(({ year, change }) => (
            <path
              key={year}
              d={`M${x(year)},${y(0)}V${y(change)}`}
              stroke={change > 0 ? "var(--warm)" : "var(--cool)"}
              strokeWidth={0.8 * (x(1) - x(0))}
            />
          ))
        }
      </AxisFrame>

      <p>
        <button onClick={() => download(ref.current!)}>Save as SVG</button>
      </p>
    </>
  );
}
