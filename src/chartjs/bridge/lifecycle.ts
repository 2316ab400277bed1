import { AxisError } from "../../shared/errors.js";
import { isExtended } from "../base/extend.js";
import { overrides } from "../base/overrides.js";
import type { Scale } from "../base/Scale.js";
import { isTickObject } from "../chart/scaleTick.js";
import { labelOlderTicks, runLabelHook, toTickObjects } from "../older/olderLabels.js";
import { settleBox } from "./boxSize.js";
import { checkLimits } from "./checkLimits.js";
import { dropSpareTicks, skipTicks } from "./crowding.js";

function giveRoom(scale: Scale): void {
  const { width, height, margin, maxThickness } = scale.chart.host.site;
  const horizontal = scale.isHorizontal();
  [scale.maxWidth, scale.maxHeight] = horizontal ? [width, maxThickness] : [maxThickness, height];
  scale.margins = horizontal ? { ...margin, top: 0, bottom: 0 } : { ...margin, left: 0, right: 0 };
  // Chart.js 4's name for it.
  Object.assign(scale, { _margins: scale.margins });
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
export function updateScale(scale: Scale): void {
  scale.beforeLayout();
  scale.beforeUpdate();
  giveRoom(scale);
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

  scale.beforeCalculateLabelRotation();
  if (overrides(scale, "calculateTickRotation")) scale.calculateTickRotation();
  else scale.calculateLabelRotation();
  scale.afterCalculateLabelRotation();

  if (scale.options.ticks.autoSkip && scale.options.ticks.display) {
    // An older class finds its ticks by their first index, so all stay, and the axis thins only their labels.
    if (!scale.chart.host.olderTicks) skipTicks(scale);
    scale.afterAutoSkip();
  }

  scale.beforeFit();
  scale.fit();
  scale.afterFit();
  scale.afterUpdate();
  settleBox(scale);
  scale.configure();
}
