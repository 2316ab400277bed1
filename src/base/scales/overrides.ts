import { scaleLinear, scaleLog } from "d3-scale";
import { cached } from "../cache.js";
import { fillIn, utcFormat, withFullYear } from "../formats/dateSpecifiers.js";
import { defaultLocale, type Locale } from "../formats/locale.js";
import { multiFormat } from "../formats/time.js";
import { boundaries, chooseStep, PLAIN_STEPS } from "../time/intervals.js";
import { fromWall, utcZone } from "../time/zone.js";
import { NO_EXTENSION } from "./extension.js";
import { isCountable, isDescending, zoneOf, type ScaleInfo } from "./read.js";
import { isPlainTimeScale } from "./snapshot.js";
import type { AnyScale } from "./types.js";

// People replace a scale's `ticks` or `tickFormat`, for instance to skip weekends, and an axis has
// to respect that. It is found out by comparing what the method gives with what d3's would. For
// dates, d3's results are worked out here, because importing its time scales would add them to
// the bundle of an app that has no dates.

/** Two counts are compared, since one may agree by chance. */
const PROBE_COUNTS = [4, 10];

/** The directives that depend on the language. */
const WORDED_CODES = "aAbBcpxX";
const WORDED_SAMPLE = "%A %B %c";

/**
 * The locale of an axis that is given none. If an app has called d3's `timeFormatDefaultLocale`,
 * its time scales know that language, and are asked for the names of days and months.
 */
export function defaultLocaleOf({ type, source }: ScaleInfo): Locale {
  if (type !== "time") return defaultLocale;
  // A copy has d3's own `tickFormat` again.
  const plain = isPlainTimeScale(source) ? source : (source.copy?.() ?? source);
  const zone = zoneOf(plain);
  const ask = (specifier: string, wall: Date): string =>
    `${plain.tickFormat?.(1, specifier)(new Date(fromWall(zone, +wall)))}`;
  const epoch = new Date(0);
  const isEnglish = ask(WORDED_SAMPLE, epoch) === utcFormat(WORDED_SAMPLE)(epoch);
  const takesSpecifiers = ask("%j", epoch) === "001";
  if (isEnglish || !takesSpecifiers) return defaultLocale;

  const time: Locale["time"] = (specifier) => (wall) => {
    const wordFor = (code: string): string | undefined =>
      WORDED_CODES.includes(code) ? ask(`%${code}`, wall).replaceAll("%", "%%") : undefined;
    return utcFormat(fillIn(specifier, wordFor))(wall);
  };
  return { ...defaultLocale, time, phrase: (phrase) => withFullYear(time, phrase) };
}

/** The library's own scales tell their ticks through their extension instead. */
const canCompare = (scale: ScaleInfo, method: "ticks" | "tickFormat"): boolean =>
  !!scale.source[method] && scale.extension === NO_EXTENSION && isCountable(scale);

const ticksOf = (scale: AnyScale, count: number): number[] =>
  scale.ticks?.(count).map(Number) ?? [];

const areSame = (a: number[], b: number[]): boolean =>
  a.length === b.length && a.every((number, i) => number === b[i]);

type Write = ReturnType<NonNullable<AnyScale["tickFormat"]>>;

/** Whether a scale writes any of its ticks otherwise than the `usual` format for that count. */
const labelsDiffer = (scale: AnyScale, usual: (count: number) => Write | undefined): boolean =>
  PROBE_COUNTS.some((count) => {
    const [own, other] = [scale.tickFormat?.(count), usual(count)];
    return scale.ticks?.(count).some((value, i) => `${own?.(value, i)}` !== other?.(value, i));
  });

/** Whether a time scale has other ticks than d3 would give it. */
export function hasOwnDates(scale: ScaleInfo): boolean {
  if (!canCompare(scale, "ticks") || isPlainTimeScale(scale.source)) return false;
  const { source, min, max } = scale;
  const zone = zoneOf(source);
  function isAsD3(count: number): boolean {
    const own = ticksOf(source, count);
    const step = chooseStep(max - min, count, PLAIN_STEPS);
    // Old zones were an odd number of seconds from UTC, which d3's ticks of seconds ignore.
    const clock = step[0] === "second" || step[0] === "millisecond" ? utcZone : zone;
    // d3 counts every second day from the start of the month in local time, and from 1970 in UTC.
    return [false, true].some((even) => {
      const usual = boundaries(step, min, max, { zone: clock, firstDay: 0, even });
      return areSame(own, isDescending(scale) ? usual.reverse() : usual);
    });
  }
  return !PROBE_COUNTS.every(isAsD3);
}

/** Whether a time scale writes its ticks otherwise than d3 would. */
function hasOwnDateFormat(scale: ScaleInfo): boolean {
  const { source } = scale;
  const locale = defaultLocaleOf(scale);
  // Unlike a phrase, d3 cuts a year to its last four digits.
  const asD3 = { ...locale, phrase: locale.time };
  const write = multiFormat(asD3, { zone: zoneOf(source), firstDay: 0 });
  return labelsDiffer(source, () => (date) => write(Number(date)));
}

const newScale = (isLog: boolean, base = 10): AnyScale =>
  (isLog ? scaleLog().base(base) : scaleLinear()) as unknown as AnyScale;

const sampleScale = /* @__PURE__ */ cached(2, newScale);

/**
 * d3's scale on the same numbers, to compare a method with. There is none if the method is d3's.
 */
function d3ScaleLike(scale: ScaleInfo, method: "ticks" | "tickFormat"): AnyScale | undefined {
  const { source, type, domain } = scale;
  // Each d3 scale has closures of its own, but their source text is the same in all of one kind.
  if (`${source[method]}` === `${sampleScale(type === "log")[method]}`) return undefined;
  return newScale(type === "log", source.base?.()).domain(domain);
}

/** Whether the scale's author chose its ticks. */
export function hasOwnTicks(scale: ScaleInfo): boolean {
  if (scale.type === "time") return hasOwnDates(scale);
  const d3Scale = canCompare(scale, "ticks") && d3ScaleLike(scale, "ticks");
  return (
    !!d3Scale &&
    PROBE_COUNTS.some((count) => !areSame(ticksOf(scale.source, count), ticksOf(d3Scale, count)))
  );
}

/** Whether the scale's author chose its labels. */
export function hasOwnFormat(scale: ScaleInfo): boolean {
  if (!canCompare(scale, "tickFormat")) return false;
  if (scale.type === "time") return !isPlainTimeScale(scale.source) && hasOwnDateFormat(scale);
  const d3Scale = d3ScaleLike(scale, "tickFormat");
  return !!d3Scale && labelsDiffer(scale.source, (count) => d3Scale.tickFormat?.(count));
}
