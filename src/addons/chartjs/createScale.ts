import { layoutWith } from "../../axis/layoutAxis.js";
import { DEFAULT_LABEL_LIMIT } from "../../axis/steps/labels.js";
import { AxisError } from "../../base/errors.js";
import { toFinite } from "../../base/numbers.js";
import { isObject } from "../../base/objects.js";
import { isHorizontal, isOrient, type Orient } from "../../base/sides.js";
import { fit } from "../../features/fit/feature.js";
import { withCurrentNames } from "./bridge/chartjs2.js";
import type { ClassScale, ScaleConfig, ScaleOfConfig } from "./bridge/classScale.js";
import { shapeScale, withRange } from "./bridge/shapeScale.js";
import type { Site } from "./chart/chart.js";
import { findClass } from "./register.js";

/** A class's key and options, with what a frame would otherwise supply. */
export interface CreateScaleConfig extends ScaleConfig {
  /** The direction of the scale. @default that of `position`, or "x" */
  axis?: "x" | "y";
  /** The side that the axis will be on. @default "bottom" or "left" */
  position?: Orient;
  /** The name that a dataset's `xAxisID` or `yAxisID` refers to. @default the same as `axis` */
  id?: string;
  /** Chart.js data. @default none */
  data?: object;
  /**
   * The pixels of the minimum and of the maximum.
   * @default 300 pixels, from the left or the bottom
   */
  range?: readonly number[];
  /** The plot's size across the scale, for a class that draws. @default 0 */
  width?: number;
  height?: number;
}

const DEFAULT_LENGTH = 300;

function sideOf({ axis, position }: CreateScaleConfig): Orient {
  if (axis != null && axis !== "x" && axis !== "y")
    throw new AxisError("axis", axis, 'Use "x" or "y".');
  if (position == null) return axis === "y" ? "left" : "bottom";
  if (!isOrient(position) || (axis && isHorizontal(position) !== (axis === "x")))
    throw new AxisError(
      "position",
      position,
      'Use "top" or "bottom" for an x axis, and "left" or "right" for a y axis.',
    );
  return position;
}

/** Runs a built-in or registered class outside a frame, and gives it the shape of a d3 scale. */
export function createScale<const Config extends CreateScaleConfig>(
  config: Config,
): ScaleOfConfig<Config>;
/**
 * Pass `Value` where `type` does not imply it: `Date` for a subclass of the time scale, or `number`
 * for labels that repeat.
 */
export function createScale<Value>(config: CreateScaleConfig): ClassScale<Value>;
export function createScale(config: CreateScaleConfig): object {
  if (!isObject(config as unknown))
    throw new AxisError(
      "createScale",
      config,
      'Pass a config such as { type: "linear", axis: "y", data, range }.',
    );
  const { id, data, range, width, height, ...options } = config;
  const orient = sideOf(config);
  const horizontal = isHorizontal(orient);
  const plot = { width: toFinite(width), height: toFinite(height) };
  const site: Site = {
    ...plot,
    id: id ?? (horizontal ? "x" : "y"),
    orient,
    margin: { top: 0, right: 0, bottom: 0, left: 0 },
    maxThickness: DEFAULT_LABEL_LIMIT,
    data,
    locale: undefined,
    timeZone: undefined,

    layout: (scale) => layoutWith({ ...plot, scale, orient }, { features: { fit } }),
  };
  const pixels =
    range ?? (horizontal ? [0, width ?? DEFAULT_LENGTH] : [height ?? DEFAULT_LENGTH, 0]);
  return shapeScale(
    withRange(
      {
        registration: findClass(config.type, "type"),
        config: withCurrentNames(options),
        site,
        flip: false,
      },
      pixels,
    ),
  );
}
