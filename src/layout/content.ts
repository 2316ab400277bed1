import { checkAxis } from "../checks/checkAxis.js";
import type { Scope } from "../encode/scope.js";
import { defaultLocale, type Locale } from "../format/locale.js";
import { lacksDirective } from "../format/time.js";
import type { OwnFormat } from "../labels/formatter.js";
import type { Writing } from "../labels/label.js";
import { NEW_LINE } from "../marks/draft.js";
import { FAINT } from "../marks/style.js";
import { sortStyleProps } from "../marks/styleProps.js";
import type { Styling } from "../marks/styling.js";
import type { AxisLayoutProps } from "../options/axisProps.js";
import { resolveOptions, type Options } from "../options/resolve.js";
import { themeOptions } from "../options/theme.js";
import { findScale, isTemporal, readScale, type ScaleInfo } from "../scales/read.js";
import { zoneOf } from "../scales/zoneOf.js";
import { missingFeature } from "../shared/errors.js";
import { toFinite } from "../shared/numbers.js";
import { assignSet, withSet } from "../shared/objects.js";
import type { Orient } from "../shared/sides.js";
import { estimateText } from "../text/measure.js";
import { DAY, localZone, namedZone, utcZone, type Zone } from "../time/zone.js";
import type { AxisExtension } from "./axisExtension.js";
import type { Features } from "./features.js";
import type { Fit } from "./fit/settings.js";
import type { Environment, InternalProps } from "./internalProps.js";

declare const process: { env: { NODE_ENV?: string } };

/** What an axis shows and how it looks, whatever its shape. */
export interface AxisContent {
  scale: ScaleInfo;
  writing: Writing;
  styling: Styling;
  fit: Fit | undefined;
  features: Features;
}

const VEGA_GRID_COLOR = "#ddd";

/** Plot sizes and the props that any reference may depend on. */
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

function localeOf({ locale }: Partial<AxisLayoutProps>, { locales }: Features): Locale {
  if (!locale) return defaultLocale;
  return (locales ?? missingFeature("locales", "locale", locale)).resolve(locale);
}

/** Without the feature, a frame's room does not turn `fit` on. */
function fitOf(options: Options, { room }: InternalProps, { fit }: Features): Fit | undefined {
  if (options.fit && !fit) missingFeature("fit", "fit", options.fit);
  return fit?.settle(options, room);
}

/** The zone of dates when `timeZone` does not say. Categories that are all UTC midnights are plain days, wherever they are read. */
function naturalZone({ type, source, domain }: ScaleInfo, { formatType }: Options): Zone {
  if (type === "time") return zoneOf(source);
  const isUtc = formatType ? formatType === "utc" : domain.every((date) => !(Number(date) % DAY));
  return isUtc ? utcZone : localZone;
}

/** The first day of the weeks that a specifier numbers, if it does. */
function weekStartOf(format: unknown): number | undefined {
  const code = typeof format === "string" && /%[-_0]?([UVW])/.exec(format)?.[1];
  if (!code) return undefined;
  return code === "U" ? 0 : 1;
}

function writingOf(
  scale: ScaleInfo,
  options: Options,
  { locale, zone }: Scope,
  fitted: boolean,
): Writing {
  const { formatType, timeZone, overTime } = options as Options & InternalProps;
  const temporal = isTemporal(scale, options.formatType);
  // Every date would read the same, and `fit` would be left with no label.
  const format = fitted && temporal && lacksDirective(options.format) ? undefined : options.format;
  const calendar = {
    zone: temporal && timeZone == null ? naturalZone(scale, options) : zone,
    firstDay: (fitted ? weekStartOf(format) : undefined) ?? locale.firstDay,
    even: fitted,
  };
  return {
    scale,
    calendar,
    temporal,
    locale,
    localised: !!options.locale,
    fitted,
    format,
    formatType,
    timeZone,
    overTime,
  };
}

/** One of the library's own formats may bring steps or a factor. */
const suited = (writing: Writing): Writing =>
  (writing.format as OwnFormat | undefined)?.suit?.(writing) ?? writing;

/** The scale that an axis shows: the one that it is given, or that in the units of `convert`. */
function shownScale({ scale, scales, convert }: AxisLayoutProps, features: Features): ScaleInfo {
  const given = readScale(findScale(scale, scales, "scale"));
  if (!convert) return given;
  return (features.convert ?? missingFeature("convert", "convert", convert)).scale(given, convert);
}

const scaleToFit = (scale: ScaleInfo, { fit }: Features): ScaleInfo => fit?.asRead(scale) ?? scale;

/** Applies the theme to the props, and evaluates them. The axis takes the theme of the side `themed`, and its fonts go by `name`. */
export function prepareContent(
  props: InternalProps,
  environment: Environment,
  themed: Orient | undefined,
  name: string,
): AxisContent {
  const { features = {} } = environment;
  const given = shownScale(props, features);
  if (process.env.NODE_ENV !== "production") checkAxis(props, given);
  const defaults = assignSet(
    themeOptions(props.theme, themed, given.type === "band"),
    (given.extension as AxisExtension).options,
  );
  // A theme is for axes of every kind, and categories have nothing between them.
  if (given.discrete) defaults.minorTicks = defaults.minorGrid = false;
  const merged: Partial<InternalProps> = withSet(defaults, props);
  const zone = merged.timeZone == null ? localZone : namedZone(merged.timeZone);
  const scope = createScope(props, environment, localeOf(merged, features), zone);
  const options = resolveOptions(merged, scope);
  const fit = fitOf(options, props, features);
  options.gridColor ??= fit ? FAINT : VEGA_GRID_COLOR;
  const styling = {
    options,
    props: sortStyleProps(options),
    scope,
    measure: options.measureText ?? environment.measure ?? estimateText,
    painted: environment.painted,
    fontScope: `${name} ${props.className ?? ""}`,
    lineBreak: options.theme?.lineBreak ?? (fit && NEW_LINE),
  };
  const scale = fit ? scaleToFit(given, features) : given;
  const writing = suited(writingOf(scale, options, scope, !!fit));
  return { scale: writing.scale, writing, styling, fit, features };
}
