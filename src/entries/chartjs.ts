// `axiskit/chartjs`: an app aliases `chart.js` to this in its bundler, so that a scale class that
// was published for Chart.js runs here.

export { Scale } from "../addons/chartjs/base/Scale.js";
export { CategoryScale } from "../addons/chartjs/builtins/CategoryScale.js";
export { Ticks } from "../addons/chartjs/builtins/numberLabels.js";
export {
  LinearScale,
  LinearScale as LinearScaleBase,
} from "../addons/chartjs/builtins/LinearScale.js";
export { LogarithmicScale } from "../addons/chartjs/builtins/LogarithmicScale.js";
export { TimeScale } from "../addons/chartjs/builtins/TimeScale.js";
export { TimeSeriesScale } from "../addons/chartjs/builtins/TimeSeriesScale.js";
export { registry, scaleService } from "../addons/chartjs/register.js";
export {
  Chart,
  Chart as default,
  defaults,
  registerables,
  scales,
} from "../addons/chartjs/standIns/Chart.js";
export { canvasHelpers, helpers } from "../addons/chartjs/standIns/helpers.js";
export * from "../addons/chartjs/standIns/inert.js";

// The types above refer to props that features merge in. See the start of common.ts.
export type {} from "./common.js";
