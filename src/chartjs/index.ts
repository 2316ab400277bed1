// `axiskit/chartjs`: what a bundler aliases `chart.js` to, so that a published scale class runs here.

export { Scale } from "./base/Scale.js";
export { CategoryScale } from "./builtins/CategoryScale.js";
export { Ticks } from "./builtins/formatters.js";
export { LinearScale } from "./builtins/LinearScale.js";
export { LogarithmicScale } from "./builtins/LogarithmicScale.js";
export { TimeScale } from "./builtins/TimeScale.js";
export { TimeSeriesScale } from "./builtins/TimeSeriesScale.js";
export { Chart, Chart as default } from "./registry/namespace.js";
export { registry, scaleService } from "./registry/register.js";
