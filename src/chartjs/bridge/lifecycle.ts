import { AxisError } from "../../shared/errors.js";
import { isExtended } from "../base/extend.js";
import { overrides } from "../base/overrides.js";
import type { Scale } from "../base/Scale.js";
import { buildsLogTicks } from "../builtins/LogarithmicScale.js";
import { isTickObject } from "../chart/scaleTick.js";
import { labelOlderTicks, runLabelHook, toTickObjects } from "../older/olderLabels.js";
import { settleBox } from "./boxSize.js";
import { checkLimits, implyLimits } from "./checkLimits.js";
import { dropSpareTicks, skipTicks } from "./crowding.js";
import { offerPlot } from "./floating.js";
import { skipLogTicks } from "./logSkipping.js";

function setMaxSize(scale: Scale): void {
  const { width, height, margin, maxThickness } = scale.chart.host.site;
  const horizontal = scale.isHorizontal();
  [scale.maxWidth, scale.maxHeight] = horizontal ? [width, maxThickness] : [maxThickness, height];
  scale.margins = horizontal ? { ...margin, top: 0, bottom: 0 } : { ...margin, left: 0, right: 0 };
  // Private members of Chart.js 4, which published classes read.
  const maxLength = horizontal ? scale.chart.width : scale.chart.height;
  Object.assign(scale, { _margins: scale.margins, _maxLength: maxLength });
}

/** Builds the ticks, and tells whether the class itself put tick objects in `ticks`. */
function buildTicks(scale: Scale): boolean {
  const built: unknown = scale.buildTicks() ?? scale.ticks;
  if (!Array.isArray(built))
    throw new AxisError(
      `${scale.chart.host.name}.buildTicks()`,
      built,
      "Return an array of { value }.",
    );
  const keepsObjects = built === scale.ticks && built.some(isTickObject);
  scale.ticks = built;
  return keepsObjects;
}

function labelTicks(scale: Scale, keepsObjects: boolean): void {
  scale.beforeTickToLabelConversion();
  const bare = !scale.ticks.every(isTickObject);
  const hooked =
    overrides(scale, "afterTickToLabelConversion") || !!scale.options.afterTickToLabelConversion;
  const expectsLabels = bare || (hooked && isExtended(scale));
  if (
    overrides(scale, "convertTicksToLabels") ||
    (expectsLabels && !overrides(scale, "generateTickLabels"))
  ) {
    labelOlderTicks(scale, keepsObjects);
  } else {
    scale.ticks = toTickObjects(scale);
    scale.generateTickLabels(scale.ticks);
    scale.ticks = scale.ticks.filter(({ label }) => label != null);
  }
  if (hooked) runLabelHook(scale);
}

/** Takes an instance through its steps, in Chart.js's order. */
export function runSteps(scale: Scale): void {
  scale.chart.host.updated = true;
  scale.beforeUpdate();
  scale.beforeSetDimensions();
  scale.setDimensions();
  scale.afterSetDimensions();

  scale.beforeDataLimits();
  scale.determineDataLimits();
  scale.afterDataLimits();

  const hasLimits = checkLimits(scale);
  scale.beforeBuildTicks();
  // A loop from one limit to the other would never end on infinite ones.
  const keepsObjects = hasLimits && buildTicks(scale);
  scale.afterBuildTicks();
  labelTicks(scale, keepsObjects);
  dropSpareTicks(scale);
  scale.configure();
  implyLimits(scale);

  scale.beforeCalculateLabelRotation();
  if (overrides(scale, "calculateTickRotation")) scale.calculateTickRotation();
  else scale.calculateLabelRotation();
  scale.afterCalculateLabelRotation();

  if (scale.options.ticks.autoSkip && scale.options.ticks.display) {
    // An older class finds its ticks by their first index, so all stay, and the axis thins only their labels.
    const skip = buildsLogTicks(scale) ? skipLogTicks : skipTicks;
    if (!scale.chart.host.olderTicks) skip(scale);
    scale.afterAutoSkip();
  }

  scale.beforeFit();
  scale.fit();
  scale.afterFit();
  scale.afterUpdate();
}

/** Updates a new instance, and makes its box final. */
export function updateScale(scale: Scale): void {
  scale.beforeLayout();
  setMaxSize(scale);
  offerPlot(scale);
  scale.update(scale.maxWidth, scale.maxHeight, scale.margins);
  // An override of `update` need not call the base one.
  if (!scale.chart.host.updated) runSteps(scale);
  settleBox(scale);
  scale.configure();
}
