import { AxisError, missingFeature } from "../../base/errors.js";
import { defaultLocale, type Locale } from "../../base/formats/locale.js";
import { lacksDirective } from "../../base/formats/time.js";
import type { OwnFormat } from "../../base/labels/formatter.js";
import { hasDigit, type Writing } from "../../base/labels/label.js";
import { clamp, toFinite } from "../../base/numbers.js";
import { assignSet, isObject, withSet, type Dictionary } from "../../base/objects.js";
import { defaultLocaleOf } from "../../base/scales/overrides.js";
import {
  findScale,
  isTemporal,
  readScale,
  zoneOf,
  type ScaleInfo,
} from "../../base/scales/read.js";
import { isHorizontal, isOrient, type Orient } from "../../base/sides.js";
import { estimateText } from "../../base/text/measure.js";
import { readValue } from "../../base/ticks/readProps.js";
import { DAY, localZone, namedZone, utcZone, type Zone } from "../../base/time/zone.js";
import { checkAxis } from "../checks/axis.js";
import { drawingsOf } from "../drawing.js";
import type {
  AxisContent,
  Environment,
  Features,
  InternalProps,
  PreparedAxis,
} from "../features.js";
import { FAINT, sortStyleProps, type Styling } from "../marks/styling.js";
import { NEW_LINE } from "../marks/typesetter.js";
import type { AxisLayoutProps } from "../props/axisProps.js";
import { addClasses } from "../props/classNames.js";
import { evaluate, type Scope } from "../props/evaluate.js";
import { resolveOptions, type Options } from "../props/resolve.js";
import { themeOptions } from "../props/theme.js";
import type { Fit } from "../room.js";
import type { Side } from "./side.js";

declare const process: { env: { NODE_ENV?: string } };

// The first step of layout. It applies the theme to the props, evaluates their expressions, and
// sorts the result into the records that later steps read: `ScaleInfo`, `Writing`, `Styling` and
// `Side`.

declare module "../features.js" {
  interface InternalProps {
    /** How many axes of the frame, this one included, cross the plot in its direction. */
    crossings?: number;
  }
}

const VEGA_GRID_COLOR = "#ddd";

/** What an expression or a reference in a prop, such as { signal: "width / 2" }, can refer to. */
export function createScope(
  { width, height, signals, scales }: Partial<AxisLayoutProps>,
  { features }: Environment,
  locale = defaultLocale,
  zone = localZone,
): Scope {
  return {
    signals: { ...signals, width: toFinite(width), height: toFinite(height) },
    scales,
    locale,
    zone,
    runExpression: features?.expressions?.run,
  };
}

function localeOf(
  scale: ScaleInfo,
  { locale }: Partial<AxisLayoutProps>,
  { locales }: Features,
): Locale {
  if (!locale) return defaultLocaleOf(scale);
  return (locales ?? missingFeature("locales", "locale", locale)).resolve(locale);
}

/**
 * The settings of `fit`, if it is on. A frame turns it on, but only in an app that has the feature.
 */
function fitOf(options: Options, { room }: InternalProps, { fit }: Features): Fit | undefined {
  if (options.fit && !fit) missingFeature("fit", "fit", options.fit);
  return fit?.settle(options, room);
}

/**
 * The zone of dates when `timeZone` does not say. Categories that are all UTC midnights, such as
 * new Date("2024-03-01"), mean plain days. They are read in UTC, or America would show 29 February.
 */
function naturalZone({ type, source, domain }: ScaleInfo, { formatType }: Options): Zone {
  if (type === "time") return zoneOf(source);
  const isUtc = formatType ? formatType === "utc" : domain.every((date) => !(Number(date) % DAY));
  return isUtc ? utcZone : localZone;
}

/**
 * Whether a specifier for dates, such as "%b %-d", is given for categories of text that hold years,
 * such as "2025-03-04". It is no specifier for numbers, so they are read as dates. So are
 * categories with no digit at all, as there are before any data.
 */
function isForTextDates({ discrete, domain }: ScaleInfo, format: unknown): boolean {
  if (!discrete || typeof format !== "string" || !format.trim() || lacksDirective(format))
    return false;
  const sample = domain.find((category) => hasDigit(String(category)));
  return sample === undefined || (typeof sample === "string" && /\d{4}/.test(sample));
}

function writingOf(scale: ScaleInfo, options: Options, { locale, zone }: Scope): Writing {
  const { format, formatType, timeZone, overTime } = options as Options & InternalProps;
  const temporal = isTemporal(scale, formatType) || isForTextDates(scale, format);
  const calendar = {
    zone: temporal && timeZone == null ? naturalZone(scale, options) : zone,
    firstDay: locale.firstDay,
    even: false,
  };
  return {
    scale,
    calendar,
    temporal,
    locale,
    localised: !!options.locale,
    fitted: false,
    format,
    formatType,
    timeZone,
    overTime,
  };
}

/**
 * Lets one of the library's own formats change the axis: `formatPi` puts ticks at fractions of π.
 */
const changedByFormat = (writing: Writing): Writing =>
  (writing.format as OwnFormat | undefined)?.changeAxis?.(writing) ?? writing;

/** The scale that an axis shows. With `convert`, it is the given one in other units. */
function shownScale({ scale, scales, convert }: AxisLayoutProps, features: Features): ScaleInfo {
  const given = readScale(findScale(scale, scales, "scale"));
  if (!convert) return given;
  return (features.convert ?? missingFeature("convert", "convert", convert)).scale(given, convert);
}

/** What is drawn in a `labelSize` cannot be wrapped, cut or anchored anew, and stays upright. */
function keepWhole(options: Options, fit: Fit | undefined): void {
  options.labelFlush = options.labelOnGrid = false;
  if (fit) fit.wrap = fit.rotate = fit.shorten = false;
  else options.labelOverlap ??= true;
}

/** The props that the theme and the drawings give, less those that cannot suit this axis. */
function defaultsOf(
  props: InternalProps,
  given: ScaleInfo,
  themed: Orient | undefined,
): ReturnType<typeof themeOptions> {
  const defaults = themeOptions(props.theme, themed, given.type === "band");
  for (const { options } of drawingsOf(given.extension, props)) assignSet(defaults, options);
  // A theme may ask for minor ticks on every axis, but there is nothing between two categories.
  if (given.discrete) defaults.minorTicks = defaults.minorGrid = false;
  // Nor can each of several axes across the plot have a grid, as their lines would not coincide.
  if (Number(props.crossings) > 1) defaults.grid = defaults.minorGrid = false;
  return defaults;
}

/**
 * A quiet theme leaves out ticks unless they are needed. They are where minor ticks are drawn, which
 * make no sense without the major ones that they divide, and later if names are thinned out.
 */
function settleOptionalTicks(options: Options, ticks: unknown): void {
  if (isObject(ticks) && "unlessNeeded" in ticks)
    Object.assign(options, { ticks: !!options.minorTicks, ticksIfNeeded: true });
}

/** All that setting an axis's text and lines needs. Its painted fonts go by `name`. */
function stylingOf(
  options: Options,
  props: InternalProps,
  environment: Environment,
  { scope, fit, name }: { scope: Scope; fit: Fit | undefined; name: string },
): Styling {
  return {
    options,
    props: sortStyleProps(options),
    given: props as object as Dictionary,
    scope,
    measure: options.measureText ?? environment.measure ?? estimateText,
    painted: environment.painted,
    fontScope: `${name} ${props.className ?? ""}`,
    lineBreak: options.theme?.lineBreak ?? (fit && NEW_LINE),
  };
}

/**
 * Applies the theme to the props, and evaluates them. `themed` is the side whose section of the
 * theme applies, such as `axisLeft`. `name` is the axis's `data-axis`, under which the fonts that
 * CSS gives it are recorded.
 */
export function prepareContent(
  props: InternalProps,
  environment: Environment,
  themed: Orient | undefined,
  name: string,
): AxisContent {
  const { features = {} } = environment;
  const given = shownScale(props, features);
  if (process.env.NODE_ENV !== "production") checkAxis(props, given);
  const defaults = defaultsOf(props, given, themed);
  const merged: Partial<InternalProps> = withSet(defaults, props);
  const zone = merged.timeZone == null ? localZone : namedZone(merged.timeZone);
  const scope = createScope(props, environment, localeOf(given, merged, features), zone);
  // This is read first, because resolving the options replaces it with its value.
  const { ticks } = merged;
  const options = resolveOptions(merged, scope);
  settleOptionalTicks(options, ticks);
  options.classNames = addClasses(defaults.classNames, props.classNames);
  const fit = fitOf(options, props, features);
  if (options.labelSize) keepWhole(options, fit);
  options.gridColor ??= fit ? FAINT : VEGA_GRID_COLOR;
  const styling = stylingOf(options, props, environment, { scope, fit, name });
  const writing = changedByFormat(
    fit && features.fit
      ? features.fit.asWritten(writingOf(features.fit.asRead(given), options, scope))
      : writingOf(given, options, scope),
  );
  return { scale: writing.scale, writing, styling, fit, features };
}

/** Evaluates and checks `orient`. It comes before the other props, because it picks their theme. */
export function resolveOrient(
  props: Partial<AxisLayoutProps>,
  environment: Environment = {},
): Orient {
  const orient = isObject(props.orient)
    ? evaluate(props.orient, createScope(props, environment))
    : props.orient;
  if (isOrient(orient)) return orient;
  const inPolar =
    process.env.NODE_ENV !== "production"
      ? " In a `PolarFrame`, write a `PolarAxis`, with any `Grid` or `AxisTitle` inside it."
      : "";
  throw new AxisError("orient", orient, `Use "top", "bottom", "left" or "right".${inPolar}`);
}

/** The pixel at which the axis crosses `scale`, that of `crossAt`, kept within its range. */
function crossing({ options: { crossAt, timeZone }, scope }: Styling, scale: ScaleInfo): number {
  const temporal = scale.type === "time";
  const zone = temporal && timeZone == null ? zoneOf(scale.source) : scope.zone;
  const value = readValue(
    { scale, temporal, calendar: { zone, firstDay: 0 }, locale: scope.locale },
    crossAt?.value ?? 0,
    "crossAt",
  );
  return clamp(scale.position(value) + scale.bandwidth / 2, scale.low, scale.high);
}

/** The distance between `count` axes that cross a scale, or between its categories. */
function pitchOn(scale: ScaleInfo, count = 1): number | undefined {
  const { discrete, domain, position, length } = scale;
  if (discrete && domain.length > 1) return Math.abs(position(domain[1]) - position(domain[0]));
  return count > 1 ? length / count : undefined;
}

function sideOf(orient: Orient, styling: Styling, crossings?: number): Side {
  const { width, height, offset, crossAt, scales } = styling.options;
  const horizontal = isHorizontal(orient);
  const outward = orient === "bottom" || orient === "right" ? 1 : -1;
  const farEdge = toFinite(horizontal ? height : width);
  const origin = (outward > 0 ? farEdge : 0) + outward * toFinite(offset);
  const crossed = crossAt && readScale(findScale(crossAt.scale, scales, "crossAt"));
  const lineAt = crossed ? toFinite(crossing(styling, crossed) - origin) : 0;
  const inside = !!crossed && crossAt.labels !== "edge";
  return {
    orient,
    horizontal,
    outward,
    origin,
    lineAt,
    ticksAt: inside ? lineAt : 0,
    inside,
    pitch: inside ? pitchOn(crossed, crossings) : undefined,
  };
}

export function prepareAxis(props: InternalProps, environment: Environment = {}): PreparedAxis {
  const orient = resolveOrient(props, environment);
  const content = prepareContent(props, environment, orient, orient);
  const { scale, writing, styling, fit, features } = content;
  const { options } = styling;
  // A frame stacks the axes of one side by `stackOffset`. An `offset` from the theme adds to that,
  // while one in the props replaces it.
  options.offset =
    toFinite(options.offset) + (props.offset == null ? toFinite(props.stackOffset) : 0);
  const axis = {
    scale,
    writing,
    styling,
    fit,
    features,
    side: sideOf(orient, styling, props.crossings),
  };
  for (const drawing of drawingsOf(scale.extension, props)) drawing.prepare?.(axis, props);
  return axis;
}
