// One axis over an extent of numbers or dates, left to itself. Each library gives its count of labels.
import { defineChart, dot } from "@tanstack/charts";
import { Chart as TanStackChart } from "@tanstack/charts/react";
import Chart from "chart.js/auto";
import "chartjs-adapter-date-fns";
import { scaleLinear, scaleUtc } from "d3-scale";
import { FONT_SIZE } from "../../test/cross-browser/legibility/chart.jsx";
import { newHost, render } from "../../test/cross-browser/page/host.js";
import { readTexts } from "../../test/support/ink.js";
import { drawOneAxis } from "./oneAxis.jsx";

const scaleFor = (isTime) => (isTime ? scaleUtc : scaleLinear);
const shownAndHidden = (orient) => (orient === "bottom" ? ["x", "y"] : ["y", "x"]);

const libraries = {
  frame({ extent, isTime, orient, ...size }) {
    const axis = { orient, labelFontSize: FONT_SIZE, nice: !isTime };
    return readTexts(drawOneAxis(scaleFor(isTime)().domain(extent), axis, size).svg).length;
  },

  tanstack({ extent, isTime, orient, ...size }) {
    const [shown, hidden] = shownAndHidden(orient);
    const rows = extent.map((end, i) => ({ [shown]: isTime ? new Date(end) : end, [hidden]: i }));
    const axis = { tickLabels: { fontSize: FONT_SIZE } };
    const definition = defineChart({
      marks: [dot(rows, { x: "x", y: "y" })],
      scales: {
        [shown]: { scale: scaleFor(isTime), nice: !isTime, axis },
        [hidden]: { scale: scaleLinear, axis: false },
      },
    });
    const host = newHost();
    render(host, <TanStackChart definition={definition} {...size} ariaLabel="Chart" />);
    return readTexts(host.querySelector("svg")).length;
  },

  "chart.js"({ extent, isTime, orient, ...size }) {
    const [shown, hidden] = shownAndHidden(orient);
    const host = newHost();
    const canvas = host.appendChild(Object.assign(document.createElement("canvas"), size));
    const axis = { type: isTime ? "time" : "linear", ticks: { font: { size: FONT_SIZE } } };
    const chart = new Chart(canvas, {
      type: "scatter",
      data: { datasets: [{ data: extent.map((end) => ({ x: end, y: end })) }] },
      options: {
        responsive: false,
        animation: false,
        plugins: { legend: false },
        scales: { [shown]: axis, [hidden]: { display: false } },
      },
    });
    host.dispose = () => chart.destroy();
    return chart.scales[shown].ticks.length;
  },
};

export const libraryNames = () => Object.keys(libraries);

export const countLabels = (library, axes) => axes.map(libraries[library]);
