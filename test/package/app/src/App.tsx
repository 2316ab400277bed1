"use client";
import { Axis, AxisFrame, AxisThemeProvider, AxisTitle, Grid } from "axiskit";
import { scaleBand, scaleLinear, scaleUtc } from "d3-scale";
import { useState } from "react";

const x = scaleBand().domain(["Apples", "Pears", "Plums"]);
const y = scaleLinear().domain([-20, 100]);

/** The frame cannot see into this, and learns of the axis only when it mounts. */
function ProfitAxis() {
  const labelColor = { signal: "datum.value < 0 ? 'crimson' : 'black'" };
  return <Axis scale={y} orient="left" title="Profit" grid labelColor={labelColor} />;
}

export function App() {
  const [picked, setPicked] = useState("nothing");
  const season = scaleUtc([Date.UTC(2024, 2, 1), Date.UTC(2024, 9, 1)], [0, 400]);
  return (
    <AxisThemeProvider theme={{ axis: { labelFontSize: 12 } }}>
      <AxisFrame height={300} scales={{ x, y }}>
        <Axis
          scale={x}
          orient="bottom"
          title="Fruit"
          encode={{ labels: { hover: { fill: "teal" } } }}
          onItemClick={(item) => setPicked(item.value)}
        />
        <ProfitAxis />
        {({ width, height }) => <rect id="plot" width={width} height={height} opacity={0.05} />}
      </AxisFrame>
      <svg width={440} height={100}>
        <Axis scale={season} orient="bottom" height={50} transform="translate(20,0)" fit>
          <Grid />
          <AxisTitle>Season</AxisTitle>
        </Axis>
      </svg>
      <p role="status">{picked}</p>
    </AxisThemeProvider>
  );
}
