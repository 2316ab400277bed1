// `axiskit/chartjs`: what a bundler aliases `chart.js` to, so that a published scale class runs here.

export { Scale } from "./base/Scale.js";
export { CategoryScale } from "./builtins/CategoryScale.js";
export { Ticks } from "./builtins/formatters.js";
export { LinearScale, LinearScale as LinearScaleBase } from "./builtins/LinearScale.js";
export { LogarithmicScale } from "./builtins/LogarithmicScale.js";
export { TimeScale } from "./builtins/TimeScale.js";
export { TimeSeriesScale } from "./builtins/TimeSeriesScale.js";
export { registry, scaleService } from "./registry/register.js";
export { Chart, Chart as default, registerables, scales } from "./standIns/Chart.js";
export { defaults } from "./standIns/defaults.js";
export { canvasHelpers, helpers } from "./standIns/helpers.js";
export * from "./standIns/inert.js";
