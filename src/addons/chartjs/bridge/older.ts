import { isObject } from "../../../base/objects.js";
import type { ResolvedOptions, ScaleOptions, TickOptions } from "../base/options.js";
import type { Scale } from "../base/Scale.js";
import { CategoryScale } from "../builtins/CategoryScale.js";
import { TimeScale } from "../builtins/TimeScale.js";
import {
  bareValue,
  isTickObject,
  type OlderTicks,
  type ScaleTick,
  type TickLabel,
} from "../chart/chart.js";

/** The scale's ticks as objects. A bare value that a built-in class gave gets back what that knew of it, such as `major`. */
export function toTickObjects({ ticks, chart }: Scale): ScaleTick[] {
  if (ticks.every(isTickObject)) return [...ticks];
  const built = new Map(chart.host.builtTicks?.map((tick) => [tick.value, tick]));
  return (ticks as (ScaleTick | number)[]).map((tick) =>
    isTickObject(tick) ? tick : { major: false, ...built.get(tick), value: tick },
  );
}

/**
 * Labels ticks through `convertTicksToLabels`, which finds values in `ticks` and leaves or returns labels.
 * The tick objects are kept aside for `getTicks`. A class that itself put objects in `ticks` finds those.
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

/** Runs `afterTickToLabelConversion`, and takes up any labels that it leaves in `ticks` in place of the ticks. */
export function runLabelHook(scale: Scale): void {
  const { olderTicks } = scale.chart.host;
  const before = olderTicks ?? [...scale.ticks];
  // Nothing tells an older hook from a newer one beforehand, so each tick object can also be read as its label.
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

/** A `userCallback` takes bare values, which on a category scale are the labels. */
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

/** The older `afterBuildTicks` is given the ticks, bare except on a time scale, and may return others. */
function toHook(
  afterBuildTicks: NonNullable<ScaleOptions["afterBuildTicks"]>,
): (scale: Scale) => void {
  return (scale) => {
    if (!(scale instanceof TimeScale)) scale.ticks = scale.ticks.map(bareValue) as OlderTicks;
    const returned = afterBuildTicks(scale, scale.ticks as OlderTicks);
    if (Array.isArray(returned)) scale.ticks = returned;
  };
}

/** Adds Chart.js 2's names for the looks, which an older class reads as it draws. */
export function addOlderLooks(options: ResolvedOptions): void {
  const { grid, border, gridLines, scaleLabel } = options;
  const { tickLength: tickMarkLength, offset: offsetGridLines } = grid;
  const renamed = { tickMarkLength, offsetGridLines, drawBorder: border.display, borderDash: [] };
  options.gridLines = { ...grid, ...renamed, ...(gridLines as object) };
  options.scaleLabel = { display: false, labelString: "", ...scaleLabel };
}

/** Adds today's names for options in Chart.js 2's spelling. The older names stay, since an older class reads them. */
export function withCurrentNames<Options extends ScaleOptions>(given: Options): Options {
  const { ticks, scaleLabel, title, afterBuildTicks } = given;
  const current: ScaleOptions = {};
  if (isObject(ticks)) {
    // `getScaleDefaults` spells out `false` for the switches, so that is no sign of a choice.
    for (const name of MOVED_UP)
      if (ticks[name] != null && (given[name] ?? false) === false)
        Object.assign(current, { [name]: ticks[name] });
    if (typeof ticks.userCallback === "function")
      current.ticks = { ...ticks, callback: toCallback(ticks.userCallback) };
  }
  if (isObject(scaleLabel) && !title?.text)
    current.title = { display: scaleLabel.display, text: scaleLabel.labelString };
  // Chart.js 4 passes one argument and ignores the result, so only a second parameter tells the two apart.
  if (typeof afterBuildTicks === "function" && afterBuildTicks.length > 1)
    current.afterBuildTicks = toHook(afterBuildTicks);
  return { ...given, ...current };
}
