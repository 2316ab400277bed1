"use client";
import { Axis, AxisFrame, AxisThemeProvider, AxisTitle, Grid } from "axiskit";
import { scaleBand, scaleLinear, scaleUtc } from "d3-scale";
import { useState } from "react";

export function App() {
  const [picked, setPicked] = useState("nothing");
  const season = scaleUtc([Date.UTC(2024, 2, 1), Date.UTC(2024, 9, 1)], [0, 400]);
  return (
    <AxisThemeProvider theme={{ axis: { labelFontSize: 12 } }}>
      <AxisFrame
        height={300}
        scales={{
          x: scaleBand<string>().domain(["Apples", "Pears", "Plums"]),
          y: scaleLinear().domain([-20, 100]),
        }}
        axes={[
          {
            scale: "x",
            orient: "bottom",
            title: "Fruit",
            encode: { labels: { hover: { fill: "teal" } } },
            onItemClick: (item) => setPicked(item.value),
          },
          {
            scale: "y",
            orient: "left",
            title: "Profit",
            grid: true,
            labelColor: { signal: "datum.value < 0 ? 'crimson' : 'black'" },
          },
        ]}
      >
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
