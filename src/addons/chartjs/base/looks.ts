// Chart.js's style options, such as `grid.color` and `ticks.font`. The axis ignores them, since it
// is styled by its props. They exist for classes that read them to draw.

import { isObject, type Dictionary } from "../../../base/objects.js";
import { CHART_FONT, type FontOptions, type LabelStyle } from "../canvas/font.js";

/** On white this matches Chart.js's grid colour, and unlike that it shows on a dark page too. */
export const LINE_COLOR = "rgba(128,128,128,0.2)";

export const LOOK_DEFAULTS = {
  grid: {
    display: true,
    drawOnChartArea: true,
    drawTicks: true,
    offset: false,
    color: LINE_COLOR,
    lineWidth: 1,
    tickLength: 8,
  },
  border: { display: true, color: LINE_COLOR, width: 1, dash: [] as number[], dashOffset: 0 },
  title: { align: "center", padding: { top: 4, bottom: 4 } },
  ticks: {
    align: "center",
    crossAlign: "near",
    mirror: false,
    padding: 3,
    labelOffset: 0,
    autoSkipPadding: 3,
  },
};

/**
 * `setContext` gives the options with each function among them replaced by its result for that
 * context.
 */
type Scriptable<Options> = Options & { setContext(context?: object): Options };

type Defaults = typeof LOOK_DEFAULTS;
type TextLook = { font: FontOptions & { lineHeight: number }; color: string };

/** The looks as an instance sees them. */
export interface Looks {
  backgroundColor?: string;
  grid: Scriptable<Defaults["grid"] & { tickColor?: string; tickWidth?: number }>;
  border: Scriptable<Defaults["border"]>;
  ticks: Scriptable<Defaults["ticks"] & TextLook>;
}

/**
 * Options whose value is a callback. Any other function is "scriptable": its result is the value.
 */
const CALLBACKS = /^(before|after)|^parser$|[cC]allback$/;

const hidden = { configurable: true, enumerable: false };

/** A view of the options in which reading a scriptable one calls it with `context`. */
export function inContext<Options extends object>(options: Options, context?: object): Options {
  const scripts = Object.entries(options)
    .filter(([name, option]) => typeof option === "function" && !CALLBACKS.test(name))
    .map(([name, script]) => [name, { get: () => script(context, options) }]);
  return Object.create(options, Object.fromEntries(scripts));
}

function addSetContext(options: Dictionary): void {
  const value = (context?: object): Dictionary => inContext(options, context);
  Object.defineProperty(options, "setContext", { ...hidden, writable: true, value });
}

/** Defines an option that is computed when it is first read, since that costs a layout. */
function addLazy(options: Dictionary, name: string, find: () => unknown): void {
  let value: unknown;
  const get = (): unknown => (value ??= find());
  Object.defineProperty(options, name, { ...hidden, get, set: (given) => (value = given) });
}

/** Gives options a `font` and a `color`, which default to those of the axis's labels. */
export function addTextLook(
  options: Dictionary,
  labelStyle: () => LabelStyle,
  given?: unknown,
): void {
  if (typeof options.font !== "function")
    addLazy(options, "font", () => ({ ...CHART_FONT, ...labelStyle().font, ...(given as object) }));
  if (options.color == null) addLazy(options, "color", () => labelStyle().color);
}

/**
 * Adds what Chart.js's options have besides plain data: default fonts, colours and `setContext`.
 */
export function addLooks(options: Dictionary, labelStyle: () => LabelStyle): void {
  const { ticks, title, grid, border } = options;
  // `ticks.font` is not passed, because the labels' font already includes it.
  if (isObject(ticks)) addTextLook(ticks, labelStyle);
  if (isObject(title)) addTextLook(title, labelStyle, title.font);
  [options, ticks, title, grid, border].filter(isObject).forEach(addSetContext);
}
