// The timed chart in the libraries that need no React. Each makes a view in a container.
import { axisBottom, axisLeft } from "d3-axis";
import { select } from "d3-selection";
import * as vega from "vega";
import { HEIGHT, OUTER, someCategories, TO_PLOT, WIDTH, xScale, yScale } from "./shape.js";

export const imperativeCharts = {
  "d3-axis"(container) {
    const plot = select(container)
      .append("svg")
      .attr("width", OUTER.width)
      .attr("height", OUTER.height)
      .append("g")
      .attr("transform", TO_PLOT);
    const [grid, left, bottom] = [
      plot.append("g"),
      plot.append("g"),
      plot.append("g").attr("transform", `translate(0,${HEIGHT})`),
    ];
    for (const title of ["X", "Y"]) plot.append("text").text(title);
    return {
      update(chart) {
        const y = yScale(chart);
        grid.call(axisLeft(y).tickSize(-WIDTH).tickFormat(""));
        left.call(axisLeft(y));
        bottom.call(axisBottom(xScale(chart)).tickValues(someCategories(chart) ?? null));
      },
    };
  },

  vega(container, { x, y, categories }) {
    const spec = {
      width: WIDTH,
      height: HEIGHT,
      signals: [
        { name: "xs", value: categories ?? x },
        { name: "ys", value: y },
      ],
      scales: [
        { name: "x", type: categories ? "band" : "utc", domain: { signal: "xs" }, range: "width" },
        { name: "y", zero: false, domain: { signal: "ys" }, range: "height" },
      ],
      axes: [
        { scale: "x", orient: "bottom", title: "X", labelOverlap: true },
        { scale: "y", orient: "left", title: "Y", grid: true },
      ],
    };
    const view = new vega.View(vega.parse(spec), { renderer: "svg", container });
    return {
      update: (chart) =>
        view
          .signal("xs", chart.categories ?? chart.x)
          .signal("ys", chart.y)
          .runAsync(),
      dispose: () => view.finalize(),
    };
  },
};
