// One value axis over an extent of data. Each library gives the `domain` that it chose, and the values that it `labelled`.
import Chart from "chart.js/auto";
import { scaleLinear } from "d3-scale";
import { FONT_SIZE } from "../../test/cross-browser/legibility/chart.jsx";
import { newHost } from "../../test/cross-browser/page/host.js";
import { readTexts } from "../../test/support/ink.js";
import { readNumber } from "../../test/support/reader.js";
import { drawOneAxis } from "./oneAxis.jsx";

function inFrame(given, { orient, ...size }, props) {
  const { svg, scale } = drawOneAxis(given, { orient, labelFontSize: FONT_SIZE, ...props }, size);
  return { domain: scale.domain(), labelled: readTexts(svg).map(({ text }) => readNumber(text)) };
}

const libraries = {
  frame: (extent, place) => inFrame(scaleLinear().domain(extent), place, { nice: true }),

  "d3-nice": (extent, place) => inFrame(scaleLinear().domain(extent).nice(), place),

  "chart.js"(extent, { orient, width, height }) {
    const host = newHost();
    const canvas = Object.assign(document.createElement("canvas"), { width, height });
    const [shown, hidden] = orient === "bottom" ? ["x", "y"] : ["y", "x"];
    const chart = new Chart(host.appendChild(canvas), {
      type: "scatter",
      data: { datasets: [{ data: extent.map((value) => ({ x: value, y: value })) }] },
      options: {
        responsive: false,
        animation: false,
        plugins: { legend: false },
        scales: { [shown]: { ticks: { font: { size: FONT_SIZE } } }, [hidden]: { display: false } },
      },
    });
    host.dispose = () => chart.destroy();
    const { min, max, ticks } = chart.scales[shown];
    return { domain: [min, max], labelled: ticks.map(({ value }) => value) };
  },
};

export const libraryNames = () => Object.keys(libraries);

export const drawAxes = (library, axes) =>
  axes.map(({ extent, place }) => ({ extent, ...libraries[library](extent, place) }));
