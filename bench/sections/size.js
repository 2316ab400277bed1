// What an app pays for the axes of each library.
import { printTable } from "../figures.js";
import { titleOf } from "../libraries.js";
import { checkShaking } from "../shaking.js";
import { oversized, weighLibrary } from "../size.js";
import { SCALES, weighPeer } from "../weigh.js";

const PEERS = {
  "d3-scale": SCALES,
  visx: `${SCALES} export { Axis } from "@visx/axis"; export { GridRows } from "@visx/grid";`,
  tanstack: `${SCALES} export { defineChart, lineY } from "@tanstack/charts"; export { Chart } from "@tanstack/charts/react";`,
  "chart.js":
    'export { Chart, LinearScale, TimeScale, CategoryScale, LineController } from "chart.js";',
  recharts: 'export { LineChart, XAxis, YAxis, CartesianGrid } from "recharts";',
  "mui-x": 'export { ChartsContainer, ChartsXAxis, ChartsYAxis, ChartsGrid } from "@mui/x-charts";',
  vega: 'export { View, parse } from "vega";',
};

export async function size({ wantsLibrary }) {
  const own = await weighLibrary();
  const apps = own.map(({ name, kB }) => ({ title: `**${name}**`, kB }));
  for (const name of Object.keys(PEERS).filter(wantsLibrary))
    apps.push({ title: titleOf(name), ...(await weighPeer(PEERS[name])) });
  printTable(
    ["Imports", "kB"],
    apps.sort((a, b) => a.kB - b.kB).map(({ title, kB }) => [title, kB.toFixed(1)]),
  );
  return [...oversized(own), ...(await checkShaking())];
}
