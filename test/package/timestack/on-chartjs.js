import { Chart, registerables } from "chart.js";
import "chartjs-scale-timestack";
import { cases, ticksOf } from "./cases.js";

Chart.register(...registerables);

globalThis.ticks = cases.map(({ width, font, options, data }) => {
  const canvas = Object.assign(document.createElement("canvas"), { width, height: 200 });
  const x = { ...options, ticks: { ...options.ticks, font } };
  const chart = new Chart(canvas, {
    type: "line",
    data,
    // With nothing beside it, the scale has the canvas's whole width.
    options: {
      responsive: false,
      animation: false,
      layout: { autoPadding: false },
      scales: { x, y: { display: false } },
    },
  });
  return ticksOf(chart.scales.x);
});
