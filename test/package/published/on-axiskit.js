import { Axis, AxisFrame } from "axiskit/lite";
import Chart from "chart.js/auto";
import "chartjs-chart-box-and-violin-plot";
import { ColorLogarithmicScale, ColorScale, SizeScale } from "chartjs-chart-geo";
import { ParallelCoordinatesController, PCPScale } from "chartjs-chart-pcp";
import { HierarchicalScale } from "chartjs-plugin-hierarchical";
import streaming from "chartjs-plugin-streaming";
import { createElement } from "react";
import { createRoot } from "react-dom/client";
import { legends, places, SIZE } from "./cases.js";

Chart.register(
  ColorScale,
  ColorLogarithmicScale,
  SizeScale,
  PCPScale,
  ParallelCoordinatesController,
);
// These two need their plugins, so they only load.
Chart.register(HierarchicalScale, streaming);

function draw(parent, config, orient, props) {
  const box = document.querySelector(parent).appendChild(document.createElement("div"));
  const axis = createElement(Axis, { scale: "shown", orient });
  createRoot(box).render(
    createElement(AxisFrame, { ...SIZE, scales: { shown: config }, ...props }, axis),
  );
}

const margin = { top: 0, right: 0, bottom: 0, left: 0 };
for (const legend of legends) draw("#ours", legend, "right", { data: places(), margin });

const measures = ["Power", "Weight", "Price"].map((label) => ({ label, data: [1] }));
draw("#others", { type: "pcp", offset: true }, "bottom", { data: { datasets: measures } });

const samples = {
  labels: ["a", "b"],
  datasets: [
    {
      data: [
        [3, 5, 9, 30],
        [10, 20, 33, 47],
      ],
    },
  ],
};
draw("#others", { type: "arrayLinear", ticks: { stepSize: 25 } }, "left", { data: samples });
