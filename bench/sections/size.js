// What an app pays for the axes of each library.
import { printTable } from "../figures.js";
import { librarySize } from "../size.js";
import { SCALES, weigh } from "../weigh.js";

const PEERS = {
  "d3-scale": SCALES,
  visx: `${SCALES} export { Axis } from "@visx/axis"; export { GridRows } from "@visx/grid";`,
  "chart.js":
    'export { Chart, LinearScale, TimeScale, CategoryScale, LineController } from "chart.js";',
  recharts: 'export { LineChart, XAxis, YAxis, CartesianGrid } from "recharts";',
  "mui-x": 'export { ChartsContainer, ChartsXAxis, ChartsYAxis, ChartsGrid } from "@mui/x-charts";',
  vega: 'export { View, parse } from "vega";',
};

export async function size({ wantsLibrary }) {
  const rows = [];
  for (const name of Object.keys(PEERS).filter(wantsLibrary))
    rows.push([name, (await weigh(PEERS[name])).kB.toFixed(1)]);
  printTable(["Peer", "Gzipped kB"], rows);
  return librarySize("target");
}
