import Chart from "chart.js/auto";
import * as geo from "chartjs-chart-geo";
import { legends, places, SIZE } from "./cases.js";

const { BubbleMapController, ChoroplethController, GeoFeature, ProjectionScale } = geo;
Chart.register(BubbleMapController, ChoroplethController, GeoFeature, ProjectionScale);
Chart.register(geo.ColorScale, geo.ColorLogarithmicScale, geo.SizeScale);

for (const legend of legends) {
  const canvas = Object.assign(document.createElement("canvas"), SIZE);
  document.querySelector("#theirs").append(canvas);
  const isSize = legend.type === "size";
  new Chart(canvas, {
    type: isSize ? "bubbleMap" : "choropleth",
    data: places(),
    // Only the legend is compared.
    plugins: [{ id: "noMap", beforeDatasetsDraw: () => false }],
    options: {
      responsive: false,
      animation: false,
      layout: { autoPadding: false },
      // Without its controller, the size legend has blue bubbles with no border.
      backgroundColor: "blue",
      borderColor: "transparent",
      plugins: { legend: false, colors: { enabled: false } },
      scales: {
        projection: { axis: "x", projection: "equalEarth" },
        [isSize ? "size" : "color"]: { axis: "x", ...legend },
      },
    },
  });
}
