import { isObject } from "../../../base/objects.js";
import type { ResolvedOptions, Scale, ScaleOptions, TickOptions } from "../base/Scale.js";
import { CategoryScale } from "../builtins/CategoryScale.js";
import { TimeScale } from "../builtins/TimeScale.js";
import {
  bareValue,
  isTickObject,
  type OlderTicks,
  type ScaleTick,
  type TickLabel,
} from "../chart/chart.js";

// Runs classes and options written for Chart.js 2, which this folder calls "older". There,
// `this.ticks` holds bare numbers and then their labels, where later versions hold objects.

/**
 * The scale's ticks as objects. A bare value regains what a built-in `buildTicks` knew of it, such
 * as `major`.
 */
export function toTickObjects({ ticks, chart }: Scale): ScaleTick[] {
  if (ticks.every(isTickObject)) return [...ticks];
  const built = new Map(chart.host.builtTicks?.map((tick) => [tick.value, tick]));
  return (ticks as (ScaleTick | number)[]).map((tick) =>
    isTickObject(tick) ? tick : { major: false, ...built.get(tick), value: tick },
  );
}

/**
 * Labels ticks through the older `convertTicksToLabels`, which reads values from `this.ticks` and
 * replaces or returns them as labels. The tick objects are kept on the host for `getTicks`. With
 * `keepsObjects`, the class stored objects in `this.ticks` itself, and finds them there.
 */
export function labelOlderTicks(scale: Scale, keepsObjects: boolean): void {
  const objects = toTickObjects(scale);
  const values = objects.map(({ value }) => value);
  scale.ticksAsNumbers = values;
  scale.chart.host.olderTicks = objects;
  if (!keepsObjects) scale.ticks = [...values] as unknown as ScaleTick[];
  const returned = scale.convertTicksToLabels(objects);
  const labels: unknown[] = Array.isArray(returned) ? returned : scale.ticks;
  objects.forEach(
    (tick, i) =>
      (tick.label = isTickObject(labels[i]) ? labels[i].label : (labels[i] as TickLabel)),
  );
  scale.ticks = keepsObjects ? objects : (labels as ScaleTick[]);
}

function labelText(this: ScaleTick): string {
  return `${this.label}`;
}

/**
 * Runs `afterTickToLabelConversion`. An older hook replaces ticks with strings, and those become
 * their labels.
 */
export function runLabelHook(scale: Scale): void {
  const { olderTicks } = scale.chart.host;
  const before = olderTicks ?? [...scale.ticks];
  // An older hook expects strings and a newer one objects, and we cannot tell which this is. So
  // each tick object also converts to its label.
  for (const tick of before)
    if (!Object.hasOwn(tick, "toString"))
      Object.defineProperty(tick, "toString", { value: labelText });
  scale.afterTickToLabelConversion();
  const after: unknown[] = scale.ticks;
  if (olderTicks) {
    if (!after.some(isTickObject))
      olderTicks.forEach((tick, i) => (tick.label = after[i] as TickLabel));
  } else {
    scale.ticks = after.flatMap((tick, i) => {
      if (isTickObject(tick)) return tick;
      if (tick == null || !before[i]) return [];
      return Object.assign(before[i], { label: tick as TickLabel });
    });
  }
}

/** The options that Chart.js 2 kept under `ticks`. */
const MOVED_UP = ["min", "max", "suggestedMin", "suggestedMax", "beginAtZero", "reverse"] as const;

/** Wraps the older `userCallback`, which takes bare values, or labels on a category scale. */
function toCallback(
  userCallback: NonNullable<TickOptions["userCallback"]>,
): TickOptions["callback"] {
  const lists = new WeakMap<ScaleTick[], unknown[]>();
  return function (value, index, ticks) {
    const bare = (inner: number): unknown =>
      this instanceof CategoryScale ? this.getLabels()[inner] : inner;
    if (!lists.has(ticks)) lists.set(ticks, ticks.map(bareValue).map(bare));
    return userCallback.call(this, bare(value) as number, index, lists.get(ticks) as number[]);
  };
}

/**
 * Wraps the older `afterBuildTicks`, which takes the ticks and may return others. They are bare
 * values, except on a time scale.
 */
function toHook(
  afterBuildTicks: NonNullable<ScaleOptions["afterBuildTicks"]>,
): (scale: Scale) => void {
  return (scale) => {
    if (!(scale instanceof TimeScale)) scale.ticks = scale.ticks.map(bareValue) as OlderTicks;
    const returned = afterBuildTicks(scale, scale.ticks as OlderTicks);
    if (Array.isArray(returned)) scale.ticks = returned;
  };
}

/** Adds `gridLines` and `scaleLabel`, the options that an older class reads as it draws. */
export function addOlderLooks(options: ResolvedOptions): void {
  const { grid, border, gridLines, scaleLabel } = options;
  const { tickLength: tickMarkLength, offset: offsetGridLines } = grid;
  const renamed = { tickMarkLength, offsetGridLines, drawBorder: border.display, borderDash: [] };
  options.gridLines = { ...grid, ...renamed, ...(gridLines as object) };
  options.scaleLabel = { display: false, labelString: "", ...scaleLabel };
}

/**
 * Copies options from Chart.js 2's names to the current ones, such as `ticks.min` to `min`. The
 * older names stay too, since an older class reads them.
 */
export function withCurrentNames<Options extends ScaleOptions>(given: Options): Options {
  const { ticks, scaleLabel, title, afterBuildTicks } = given;
  const current: ScaleOptions = {};
  if (isObject(ticks)) {
    // `getScaleDefaults` fills in `false` for the switches, so a `false` may be overridden.
    for (const name of MOVED_UP)
      if (ticks[name] != null && (given[name] ?? false) === false)
        Object.assign(current, { [name]: ticks[name] });
    if (typeof ticks.userCallback === "function")
      current.ticks = { ...ticks, callback: toCallback(ticks.userCallback) };
  }
  if (isObject(scaleLabel) && !title?.text)
    current.title = { display: scaleLabel.display, text: scaleLabel.labelString };
  // Chart.js 4 passes one argument and ignores the result, so only a second parameter tells the two
  // apart.
  if (typeof afterBuildTicks === "function" && afterBuildTicks.length > 1)
    current.afterBuildTicks = toHook(afterBuildTicks);
  return { ...given, ...current };
}
