import type { AxisDatum } from "../encode/channels.js";
import { evaluate } from "../encode/evaluate.js";
import type { Scope } from "../encode/scope.js";
import { resolveLocale, type Locale } from "../format/locale.js";
import { parseNumber, parseTime } from "../format/parse.js";
import type { AxisLayoutProps } from "../options/axisProps.js";
import type { FitOptions } from "../options/fit.js";
import { resolveOptions, type Options } from "../options/resolve.js";
import { themeOptions } from "../options/theme.js";
import { findScale, readScale, zoneOf, type ScaleInfo } from "../scales/read.js";
import { AxisError } from "../shared/errors.js";
import { clamp, toFinite } from "../shared/numbers.js";
import { assignSet, isObject } from "../shared/objects.js";
import { isHorizontal, isOrient, type Orient } from "../shared/sides.js";
import { estimateText, type MeasureText } from "../text/measure.js";
import type { PaintedFonts } from "../text/typeface.js";
import type { Calendar } from "../time/intervals.js";
import { DAY, localZone, namedZone, utcZone, type Zone } from "../time/zone.js";
import type { Environment, InternalProps } from "./props.js";

/** What every step of the layout reads. "Along" follows the axis, and "across" is at right angles to it. */
export interface AxisContext {
  options: Options & Pick<InternalProps, "className">;
  scale: ScaleInfo;
  orient: Orient;
  horizontal: boolean;
  /** The direction across that leads away from the plot. */
  outward: 1 | -1;
  /** Where the axis's origin is across the plot. */
  origin: number;
  /** Where the domain line is, and where ticks start, from the origin. They differ from 0 if the axis crosses the plot. */
  lineAt: number;
  ticksAt: number;
  /** Whether the values are dates. */
  temporal: boolean;
  calendar: Calendar;
  locale: Locale;
  scope: Scope;
  fit: Required<FitOptions> | undefined;
  text: { measure: MeasureText; painted?: PaintedFonts };
}

export const FIT_DEFAULTS = {
  wrap: true,
  rotate: true,
  shorten: true,
  thin: true,
  keepEnds: false,
  maxThickness: Infinity,
  maxOverhang: [Infinity, Infinity],
} as const;

/** Plot sizes and the props that any reference may depend on. */
function createScope(
  { width, height, signals, scales }: Partial<AxisLayoutProps>,
  { runExpression }: Environment = {},
  locale = resolveLocale(undefined),
  zone = localZone,
): Scope {
  return {
    signals: { ...signals, width: toFinite(width), height: toFinite(height) },
    scales,
    locale,
    zone,
    runExpression,
  };
}

export function resolveOrient(props: Partial<AxisLayoutProps>, environment?: Environment): Orient {
  const orient = isObject(props.orient)
    ? evaluate(props.orient, createScope(props, environment))
    : props.orient;
  if (!isOrient(orient))
    throw new AxisError("orient", orient, 'Use "top", "bottom", "left" or "right".');
  return orient;
}

/** The zone of dates when `timeZone` does not say. Categories that are all UTC midnights are plain days, wherever they are read. */
function naturalZone({ type, source, domain }: ScaleInfo, { formatType }: Options): Zone {
  if (type === "time") return zoneOf(source, domain);
  return formatType === "utc" || (!formatType && domain.every((date) => !(Number(date) % DAY)))
    ? utcZone
    : localZone;
}

/** The first day of the weeks that a specifier numbers, if it does. */
const weekStartOf = (format: unknown): number | undefined =>
  typeof format !== "string"
    ? undefined
    : /%[-_0]?[VW]/.test(format)
      ? 1
      : /%[-_0]?U/.test(format)
        ? 0
        : undefined;

/** Where the axis crosses the scale in `crossAt`, kept within that scale's range. */
function crossing({ crossAt, scales }: Options, zone: Zone | undefined): number {
  const other = readScale(findScale(crossAt?.scale, scales, "crossAt"));
  const given = crossAt?.value ?? 0;
  const value = other.discrete
    ? given
    : other.type === "time"
      ? parseTime(given, zone ?? zoneOf(other.source), "crossAt")
      : parseNumber(given, "crossAt");
  return clamp(other.position(value) + other.bandwidth / 2, other.low, other.high);
}

export function createContext(props: InternalProps, environment?: Environment): AxisContext {
  const orient = resolveOrient(props, environment);
  const scale = readScale(findScale(props.scale, props.scales, "scale"));
  const merged = assignSet(
    assignSet(
      themeOptions(props.theme, orient, scale.type === "band"),
      scale.source.axiskit?.options,
    ),
    props,
  ) as Partial<InternalProps>;
  const locale = resolveLocale(merged.locale);
  const zone = merged.timeZone == null ? undefined : namedZone(merged.timeZone);
  const scope = createScope(props, environment, locale, zone);
  const options = resolveOptions(merged, scope);
  // An offset of the axis's own places it; one from a theme adds to its place in the stack.
  options.offset =
    toFinite(options.offset) + (props.offset == null ? toFinite(props.stackOffset) : 0);

  const horizontal = isHorizontal(orient);
  const outward = orient === "bottom" || orient === "right" ? 1 : -1;
  const origin =
    (outward > 0 ? toFinite(horizontal ? props.height : props.width) : 0) +
    outward * options.offset;
  const lineAt = options.crossAt ? toFinite(crossing(options, zone) - origin) : 0;
  const temporal =
    scale.type === "time" ||
    (options.formatType
      ? options.formatType !== "number"
      : scale.domain.some((value) => value instanceof Date));
  const fit =
    (options.fit ?? props.fitByDefault)
      ? assignSet({ ...FIT_DEFAULTS, ...props.room }, Object(options.fit))
      : undefined;

  return {
    options,
    scale,
    orient,
    horizontal,
    outward,
    origin,
    lineAt,
    temporal,
    locale,
    scope,
    fit,
    ticksAt: options.crossAt?.labels === "edge" ? 0 : lineAt,
    calendar: {
      zone: zone ?? (temporal ? naturalZone(scale, options) : utcZone),
      firstDay: (fit && weekStartOf(options.format)) ?? locale.firstDay,
      evenDays: !!fit,
    },
    text: {
      measure: options.measureText ?? environment?.measure ?? estimateText,
      painted: environment?.painted,
    },
  };
}

/** A numeric prop's value for one item. */
export const lengthFor = (axis: AxisContext, prop: unknown, datum: AxisDatum): number =>
  typeof prop === "number"
    ? toFinite(prop)
    : prop == null
      ? 0
      : toFinite(evaluate(prop, axis.scope, datum));
