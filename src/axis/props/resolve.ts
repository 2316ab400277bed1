import { AxisError, checkLength } from "../../base/errors.js";
import type { LabelFormat } from "../../base/labels/label.js";
import { isObject, toArray, type Dictionary } from "../../base/objects.js";
import type { TickCount } from "../../base/ticks/step.js";
import { watchFormat, type FormatFunction } from "../checks/axis.js";
import type { AxisLayoutProps } from "./axisProps.js";
import type { ValueRef, ValueRule } from "./channels.js";
import type { PartClasses } from "./classNames.js";
import { evaluate, hasTests, needsEvaluation, type Scope } from "./evaluate.js";

declare const process: { env: { NODE_ENV?: string } };

// Turns an axis's props into its options: references such as { signal: "gap" } are evaluated, and a
// value that no axis can be drawn from throws.

type Literal<T> = Exclude<T, ValueRef | readonly ValueRule[] | null>;

/**
 * The props once the theme is applied and references are evaluated. Those that may differ from item
 * to item, such as `labelColor`, are evaluated later, as each mark is made.
 */
export type Options = Omit<
  { [Name in keyof AxisLayoutProps]: Literal<AxisLayoutProps[Name]> },
  "format" | "tickCount" | "values" | "encode" | "crossAt" | "fit" | "markers" | "classNames"
> &
  Pick<AxisLayoutProps, "encode" | "crossAt" | "fit" | "markers"> & {
    format?: LabelFormat<unknown>;
    tickCount?: TickCount;
    values?: unknown[];
    classNames?: PartClasses;
  };

/** The endings of the props that are evaluated for each tick or label, with its datum. */
const PER_ITEM_ENDINGS = [
  ...["Cap", "Color", "Dash", "DashOffset", "Opacity", "Width", "Size", "tickOffset"],
  ...["Align", "Angle", "Baseline", "Font", "Style", "Weight", "Limit", "Height"],
  ...["labelOffset", "labelPadding"],
];

/** Props that look like references and are not: `crossAt` has a `scale` and a `value`, for one. */
const NEVER_REFS = ["crossAt", "signals", "scales", "theme", "encode", "markers"];

const CHOICES: Record<string, unknown[]> = {
  formatType: ["number", "time", "utc"],
  labelOverlap: ["parity", "greedy"],
  tickBand: ["center", "extent"],
  titleAnchor: ["start", "middle", "end"],
};

const LISTS = ["values", "groups"];

const KINDS: Record<string, string> = {
  measureText: "function",
  theme: "object",
  encode: "object",
  classNames: "object",
  labelSize: "object",
};

/** Throws for a size that is a CSS length, such as "20em", which would silently count as 0. */
export function checkPixels(prop: string, size: unknown, fix = "Pass a number of pixels."): void {
  if (typeof size === "string" && isNaN(Number(size))) throw new AxisError(prop, size, fix);
}

const isForWholeAxis = (name: string): boolean =>
  !NEVER_REFS.includes(name) && !PER_ITEM_ENDINGS.some((ending) => name.endsWith(ending));

function evaluateOption(name: string, value: unknown, scope: Scope): unknown {
  const result = evaluate(value, scope);
  // `evaluate` takes [{ signal: "goal" }] for a rule that always applies, and gives one value. In
  // `values` it means a list of one.
  const listsValues = name === "values" && Array.isArray(value) && !hasTests(value);
  return listsValues ? toArray(result) : (result ?? undefined);
}

/** Refuses the options that no axis can be drawn from. */
function checkOptions(options: Dictionary): void {
  for (const name in CHOICES) {
    const value = options[name];
    if (typeof value === "string" && !CHOICES[name].includes(value))
      throw new AxisError(name, value, `Use one of: ${CHOICES[name].join(", ")}.`);
  }
  for (const name of LISTS) {
    if (options[name] != null && !Array.isArray(options[name]))
      throw new AxisError(name, options[name], "Pass an array.");
  }
  for (const name in KINDS) {
    if (options[name] != null && typeof options[name] !== KINDS[name])
      throw new AxisError(name, options[name], `Pass the ${KINDS[name]} itself.`);
  }
  for (const line of toArray(options.title)) checkLength("title", line);
  checkPixels("width", options.width);
  checkPixels("height", options.height);
  if (isObject(options.title) && "$$typeof" in options.title)
    throw new AxisError("title", "JSX", "Pass a string, or a list of lines.");
}

/** Evaluates the references among `options`, in place, and checks the results. */
export function resolveOptions(options: Dictionary, scope: Scope): Options {
  for (const name in options) {
    const value = options[name];
    if (typeof value === "object" && needsEvaluation(value) && isForWholeAxis(name))
      options[name] = evaluateOption(name, value, scope);
  }
  checkOptions(options);
  // An empty form field, or a count that was computed from no data, is taken as not set.
  if (options.tickCount === "" || Number.isNaN(options.tickCount)) options.tickCount = undefined;
  if (process.env.NODE_ENV !== "production" && typeof options.format === "function")
    options.format = watchFormat(options.format as FormatFunction);
  return options as Options;
}
