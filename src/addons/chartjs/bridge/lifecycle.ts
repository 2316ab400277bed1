import { extent } from "d3-array";
import { AxisError } from "../../../base/errors.js";
import { toFinite } from "../../../base/numbers.js";
import { isExtended, overrides, type Scale } from "../base/Scale.js";
import { buildsLogTicks } from "../builtins/LogarithmicScale.js";
import { isTickObject } from "../chart/chart.js";
import { isDateObject, pixelOf, rawValues, toNumber, withoutDate } from "../chart/datasets.js";
import { offerPlot, settleBox } from "./boxSize.js";
import { labelOlderTicks, runLabelHook, toTickObjects } from "./chartjs2.js";
import { dropSpareTicks, skipLogTicks, skipTicks } from "./crowding.js";

// Calls the methods of an instance in the order that Chart.js does: limits, ticks, labels,
// rotation, skipping and fit. Between them it checks what the class has produced.

const ENDS = ["min", "max"] as const;
/** A value is at an end of the scale if it is within this many pixels of it. */
const END_TOLERANCE = 0.5;

function refuseLimit(scale: Scale, end: "min" | "max"): never {
  throw new AxisError(
    `${scale.chart.host.name}.${end}`,
    scale[end],
    "Make `determineDataLimits` set `this.min` and `this.max` to numbers.",
  );
}

/**
 * Whether the limits allow ticks to be built. Bad limits throw if there is good data, since the
 * class is then at fault. A class may also leave them unset.
 */
function checkLimits(scale: Scale): boolean {
  for (const end of ENDS) {
    const limit: unknown = scale[end];
    if (isDateObject(limit)) scale[end] = toNumber(scale, limit, end);
    else if (limit === null || Number.isNaN(limit)) {
      if (!lacksData(scale)) refuseLimit(scale, end);
    } else if (limit !== undefined && typeof limit !== "number") refuseLimit(scale, end);
  }
  const unsetByGap = (): boolean =>
    overrides(scale, "determineDataLimits") && isWaitingForData(scale);
  return ENDS.every((end) =>
    scale[end] === undefined ? !unsetByGap() : Number.isFinite(scale[end]),
  );
}

const isWaitingForData = (scale: Scale): boolean => scale.chart.host.hasData && lacksData(scale);

/** Guesses at `min` and at `max` for a class that sets neither, the likeliest first. */
function likelyLimits(scale: Scale, pixels: number[]): Record<"min" | "max", number[]> {
  const { min, max, minDefined, maxDefined } = scale.getUserBounds();
  const inverted = pixels
    .map((pixel) => toFinite(scale.getValueForPixel(pixel), NaN))
    .sort((a, b) => a - b);
  const [firstTick, lastTick] = extent(scale.getTicks(), ({ value }) => toFinite(value, NaN));
  const data = overrides(scale, "determineDataLimits") ? undefined : scale.getMinMax(false);
  const finite = (...values: unknown[]): number[] => values.filter(Number.isFinite) as number[];
  return {
    min: finite(minDefined && min, firstTick, inverted[0], data?.min),
    max: finite(maxDefined && max, lastTick, inverted[1], data?.max),
  };
}

/**
 * Works out the domain of a class that leaves `min` or `max` unset. The members themselves stay
 * unset, as in Chart.js, because classes test for that.
 */
function implyLimits(scale: Scale): void {
  if (ENDS.every((end) => scale[end] !== undefined)) return;
  const determines = overrides(scale, "determineDataLimits");
  if (determines && isWaitingForData(scale)) return;
  const pixels = scale.isHorizontal() ? [scale.left, scale.right] : [scale.top, scale.bottom];
  const isAtEnd = (value: number): boolean =>
    pixels.some((pixel) => Math.abs(pixelOf(scale, value) - pixel) < END_TOLERANCE);
  const likely = likelyLimits(scale, pixels);
  scale.chart.host.impliedLimits = ENDS.map((end) => {
    const limit = scale[end] ?? likely[end].find(isAtEnd) ?? likely[end].at(0);
    return limit ?? (determines ? refuseLimit(scale, end) : NaN);
  });
}

/**
 * Whether the data could explain bad limits: they are empty, or have gaps or values that `parse`
 * rejects.
 */
function lacksData(scale: Scale): boolean {
  const values = rawValues(scale).flat();
  const isGap = (value: unknown): boolean =>
    value == null ||
    value === "" ||
    (typeof value !== "string" && !isFinite(Number(withoutDate(scale, value))));
  return !values.length || values.some((value, i) => isGap(value) || isGap(scale.parse(value, i)));
}

function setMaxSize(scale: Scale): void {
  const { width, height, margin, maxThickness } = scale.chart.host.site;
  const horizontal = scale.isHorizontal();
  [scale.maxWidth, scale.maxHeight] = horizontal ? [width, maxThickness] : [maxThickness, height];
  scale.margins = horizontal ? { ...margin, top: 0, bottom: 0 } : { ...margin, left: 0, right: 0 };
  // Private members of Chart.js 4, which published classes read.
  const maxLength = horizontal ? scale.chart.width : scale.chart.height;
  Object.assign(scale, { _margins: scale.margins, _maxLength: maxLength });
}

/** Calls `buildTicks`, and returns whether the class itself stored tick objects in `this.ticks`. */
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
  // Without finite limits, a class's loop from `min` to `max` might never end.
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
    // A Chart.js 2 class looks ticks up by their original index, so none may be removed. The axis
    // thins their labels instead.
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
