import { AxisError, checkLength, warnOnce } from "../../base/errors.js";
import type { LabelFormat } from "../../base/labels/label.js";
import { isObject, toArray, type Dictionary } from "../../base/objects.js";
import type { TickCount } from "../../base/ticks/interval.js";
import type { AxisLayoutProps } from "./axisProps.js";
import type { ValueRef, ValueRule } from "./channels.js";
import { evaluate, hasTests, needsEvaluation, type Scope } from "./evaluate.js";

declare const process: { env: { NODE_ENV?: string } };

export type FormatFunction = (...args: unknown[]) => unknown;

/** Whether text that is made of a value reads "[object Object]". */
const hasNoText = (value: unknown): boolean =>
  isObject(value) && value.toString === Object.prototype.toString;

/**
 * A `format` that warns when it gives something other than text. For development only.
 * It watches the calls that layout makes, because a format need not expect any other value.
 */
export function watchFormat(format: FormatFunction): FormatFunction {
  if ("onAxis" in format || "suit" in format) return format;
  return (...args) => {
    const label = format(...args);
    if (toArray(label).some(hasNoText))
      warnOnce(
        "`format` returned JSX or another object, but a label is text. Return a string or a list of lines, and draw elements with `renderLabel`.",
      );
    if (typeof label === "function")
      warnOnce(
        "`format` returned a function. Call what makes the format, as in format={formatPi()}.",
      );
    return label;
  };
}

type Literal<T> = Exclude<T, ValueRef | readonly ValueRule[] | null>;

/** The props with the theme applied and references evaluated, but for those that are evaluated for each item. */
export type Options = Omit<
  { [Name in keyof AxisLayoutProps]: Literal<AxisLayoutProps[Name]> },
  "format" | "tickCount" | "values" | "encode" | "crossAt" | "fit" | "markers"
> &
  Pick<AxisLayoutProps, "encode" | "crossAt" | "fit" | "markers"> & {
    format?: LabelFormat<unknown>;
    tickCount?: TickCount;
    values?: unknown[];
  };

/** The endings of props that are evaluated for each tick or label, since they may refer to its datum. */
const PER_ITEM_ENDINGS = [
  ...["Cap", "Color", "Dash", "DashOffset", "Opacity", "Width", "Size", "tickOffset"],
  ...["Align", "Angle", "Baseline", "Font", "Style", "Weight", "Limit", "Height"],
  ...["labelOffset", "labelPadding"],
];

/** Props whose objects only look like references. */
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
};

/** A size in pixels. A CSS length would silently count as 0. */
export function checkPixels(prop: string, size: unknown, fix = "Pass a number of pixels."): void {
  if (typeof size === "string" && isNaN(Number(size))) throw new AxisError(prop, size, fix);
}

const isForWholeAxis = (name: string): boolean =>
  !NEVER_REFS.includes(name) && !PER_ITEM_ENDINGS.some((ending) => name.endsWith(ending));

function evaluateOption(name: string, value: unknown, scope: Scope): unknown {
  const result = evaluate(value, scope);
  // A list of one reference is otherwise a rule that always applies, and gives no list.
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
  // An empty field, or a count that was computed from no data, asks for nothing.
  if (options.tickCount === "" || Number.isNaN(options.tickCount)) options.tickCount = undefined;
  if (process.env.NODE_ENV !== "production" && typeof options.format === "function")
    options.format = watchFormat(options.format as FormatFunction);
  return options as Options;
}
