import type { FrameAxis } from "axiskit";

type Json = Record<string, unknown>;

export interface PastedAxes {
  axes: FrameAxis[];
  scaleNames: string[];
  signals: Json;
}

const isObject = (value: unknown): value is Json =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Reads one axis, a list of axes, or a whole Vega spec. */
export function readSpec(text: string): PastedAxes {
  const json: unknown = JSON.parse(text);
  const spec = isObject(json) && "axes" in json ? json : { axes: json };
  const axes = [spec.axes].flat();
  if (!axes.every(isObject))
    throw new TypeError(
      'Paste an axis, such as { "scale": "x", "orient": "bottom" }, a list of axes, or a Vega spec.',
    );
  const names = axes
    .flatMap((axis) => [axis.scale, axis.gridScale])
    .filter((name) => typeof name === "string");
  const signals = [spec.signals]
    .flat()
    .filter(isObject)
    .filter((signal) => "value" in signal);
  return {
    axes: axes as unknown as FrameAxis[],
    scaleNames: [...new Set(names)],
    signals: Object.fromEntries(signals.map(({ name, value }) => [name, value])),
  };
}
