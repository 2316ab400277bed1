const TITLES = {
  floor: "The floor",
  axis: "**`Axis`**",
  frame: "**`AxisFrame`**",
  jsx: "**`AxisFrame`**, as JSX",
  "chart.js": "Chart.js",
  "d3-nice": "d3's `.nice()`",
  "d3-scale": "d3-scale alone",
  echarts: "ECharts",
  "mui-x": "MUI X",
  plot: "Observable Plot",
  recharts: "Recharts",
  tanstack: "TanStack Charts",
  vega: "Vega",
  "vega-lite": "Vega-Lite",
};

/** How the tables write a library that `--libraries` names. */
export const titleOf = (library) => TITLES[library] ?? library;

/** This library's two ways to draw a chart. */
export const OWN = ["axis", "frame"];
