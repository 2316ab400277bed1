// Chart.js's options for looks. The axis goes by its props, and these are for a class that draws.

import { isObject, type Dictionary } from "../../../base/objects.js";
import { CHART_FONT, type FontOptions, type LabelStyle } from "../canvas/font.js";

/** On white this is Chart.js's colour, and it shows on a dark page too. */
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

/** `setContext` gives the options with each function among them replaced by its result for that context. */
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

/** The options that are functions to be called later, and not for their value. */
const CALLBACKS = /^(before|after)|^parser$|[cC]allback$/;

const hidden = { configurable: true, enumerable: false };

/** The options, with each function among them replaced by its result. Only those that are read are called. */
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

/** An option that is worked out when it is first read, since that takes a layout. */
function addLazy(options: Dictionary, name: string, find: () => unknown): void {
  let value: unknown;
  const get = (): unknown => (value ??= find());
  Object.defineProperty(options, name, { ...hidden, get, set: (given) => (value = given) });
}

/** Gives options a `font` and a `color`: those of the axis's labels, under what is given. */
export function addTextLook(
  options: Dictionary,
  labelStyle: () => LabelStyle,
  given?: unknown,
): void {
  if (typeof options.font !== "function")
    addLazy(options, "font", () => ({ ...CHART_FONT, ...labelStyle().font, ...(given as object) }));
  if (options.color == null) addLazy(options, "color", () => labelStyle().color);
}

/** Adds what Chart.js's options have beyond plain data. */
export function addLooks(options: Dictionary, labelStyle: () => LabelStyle): void {
  const { ticks, title, grid, border } = options;
  // The labels' font has `ticks.font` in it already, under the axis's props.
  if (isObject(ticks)) addTextLook(ticks, labelStyle);
  if (isObject(title)) addTextLook(title, labelStyle, title.font);
  [options, ticks, title, grid, border].filter(isObject).forEach(addSetContext);
}
