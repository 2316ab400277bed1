// The judged chart in the peers that need no React.
import * as Plot from "@observablehq/plot";
import Chart from "chart.js/auto";
import "chartjs-adapter-date-fns";
import * as echarts from "echarts";
import * as vega from "vega";
import * as vegaLite from "vega-lite";
import { SPECIFIERS } from "../../../test/cross-browser/legibility/chart.jsx";
import { readCanvasTexts } from "./canvas.js";
import { FONT, LEAST_STEPS, rowsOf } from "./data.js";

export const imperativePeers = {
  async "vega-lite"(host, { x, y, width, height }) {
    const channel = (field, { type, domain, title, format }) => ({
      field,
      type: { band: "nominal", utc: "temporal" }[type] ?? "quantitative",
      scale: { type, domain },
      axis: {
        title,
        labelFontSize: FONT.fontSize,
        ...(type === "band" && { labelOverlap: true }),
        ...(format && { format: SPECIFIERS[format] }),
      },
    });
    const { spec } = vegaLite.compile({
      width,
      height,
      autosize: { type: "fit", contains: "padding" },
      data: { values: [] },
      mark: "point",
      encoding: { x: channel("x", x), y: channel("y", y) },
    });
    const view = await new vega.View(vega.parse(spec), {
      renderer: "svg",
      container: host,
      logLevel: vega.None,
    }).runAsync();
    host.plot = { width: view.width(), height: view.height() };
    host.dispose = () => view.finalize();
  },

  "chart.js"(host, { x, y, width, height }) {
    const canvas = host.appendChild(
      Object.assign(document.createElement("canvas"), { width, height }),
    );
    Object.assign(Chart.defaults.font, { size: FONT.fontSize, family: FONT.fontFamily });
    const scale = ({ type, domain, title, format }) => ({
      type: { band: "category", log: "logarithmic", utc: "time" }[type] ?? type,
      title: { display: true, text: title },
      ...(type === "band" ? { labels: domain, offset: true } : { min: domain[0], max: domain[1] }),
      ...(format === "integer" && { ticks: { precision: 0 } }),
      ...(format === "year" && { time: { unit: "year" } }),
    });
    const chart = new Chart(canvas, {
      type: "line",
      data: { datasets: [] },
      options: {
        responsive: false,
        animation: false,
        plugins: { legend: false },
        scales: { x: scale(x), y: scale(y) },
      },
    });
    host.plot = chart.chartArea;
    host.readTexts = () => readCanvasTexts(canvas, () => chart.draw());
    host.dispose = () => chart.destroy();
  },

  echarts(host, { x, y, width, height }) {
    const chart = echarts.init(host, null, { renderer: "svg", width, height });
    const axis = ({ type, domain, title, format }) => ({
      type: { band: "category", linear: "value", utc: "time" }[type] ?? type,
      name: title,
      nameLocation: "middle",
      nameTextStyle: FONT,
      axisLabel: { ...FONT, hideOverlap: true, ...(format === "year" && { formatter: "{yyyy}" }) },
      ...(type === "band" ? { data: domain } : { min: domain[0], max: domain[1] }),
      ...(format && { minInterval: LEAST_STEPS[format] }),
    });
    chart.setOption({
      animation: false,
      useUTC: true,
      grid: { left: 5, right: 5, top: 5, bottom: 5 },
      xAxis: axis(x),
      yAxis: axis(y),
      series: [{ type: "scatter", symbolSize: 0, data: rowsOf(x, y).map((row) => [row.x, row.y]) }],
    });
    host.plot = chart.getModel().getComponent("grid").coordinateSystem.getRect();
    host.dispose = () => chart.dispose();
  },

  plot(host, { x, y, width, height }) {
    const scale = ({ type, domain, title, format }) => ({
      type,
      domain,
      label: title,
      labelArrow: false,
      tickFormat: SPECIFIERS[format],
      ...(format && { interval: format === "year" ? "year" : 1 }),
    });
    host.append(
      Plot.plot({
        width,
        height,
        style: { ...FONT, fontSize: `${FONT.fontSize}px` },
        x: scale(x),
        y: scale(y),
      }),
    );
  },
};
