import { range } from "d3-array";
import type { TimeLocaleDefinition } from "d3-time-format";
import { partOf } from "../../base/formats/intl.js";
import { HOUR } from "../../base/time/zone.js";

// Asks `Intl` how a language writes dates, by formatting sample dates, and gives the answers in the
// form of d3's definition of a locale. It also knows on which day each region's week starts.

/** d3's definition of a locale's dates, and what it has no place for. */
export type TimeNames = TimeLocaleDefinition & {
  /** The names that months take beside a day: Polish has "styczeń", but "5 stycznia". */
  withDay?: Pick<TimeLocaleDefinition, "months" | "shortMonths">;
  /** How far the calendar's count of years is ahead of the Gregorian one. */
  yearsAhead?: number;
};

type NameLength = "long" | "short";

/** This year began on a Sunday, so its first seven days are in the order of d3's lists of names. */
const SAMPLE_YEAR = 2023;

export const sampleMonth = (month: number): number => Date.UTC(SAMPLE_YEAR, month);
export const sampleWeekday = (day: number): number => Date.UTC(SAMPLE_YEAR, 0, day + 1);

const MORNING_AND_EVENING = [9, 21];

const BUDDHIST_YEARS_AHEAD = 543;

/**
 * Ticks fall on Gregorian months, so labels keep to that calendar even where a language has another
 * by default. A tag may ask for the Buddhist one, which differs only in its years.
 */
const calendarOf = (tag: string): string => (tag.includes("-ca-buddhist") ? "buddhist" : "gregory");

export function intlFormat(tag: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(tag, { ...options, timeZone: "UTC", calendar: calendarOf(tag) });
}

/** Engines disagree on the kind of space before "AM", which would break hydration. */
export const plainSpaces = (text: string): string => text.replace(/\s/g, " ");

function weekdayNames(tag: string, weekday: NameLength): string[] {
  const intl = intlFormat(tag, { weekday });
  return range(7).map((day) => intl.format(sampleWeekday(day)));
}

function monthNames(tag: string, month: NameLength): string[] {
  const intl = intlFormat(tag, { month });
  return range(12).map((index) => intl.format(sampleMonth(index)));
}

function monthNamesBesideDay(tag: string, month: NameLength): string[] {
  const intl = intlFormat(tag, { month, day: "numeric" });
  return monthNames(tag, month).map((alone, index) => {
    const name = partOf(intl, sampleMonth(index), "month");
    // In Japanese the field is a bare number, and the word for month is outside it.
    return name && !/\p{Nd}/u.test(name) ? name : alone;
  });
}

/**
 * The d3 specifier that orders and separates fields as `Intl` does, such as "%d.%m.%Y" in German.
 */
function specifierOf(tag: string, options: Intl.DateTimeFormatOptions): string {
  const intl = intlFormat(tag, options);
  const directives: Record<string, string> = {
    year: "%Y",
    month: "%m",
    day: "%d",
    hour: partOf(intl, 0, "dayPeriod") ? "%-I" : "%H",
    minute: "%M",
    second: "%S",
    dayPeriod: "%p",
  };
  return intl
    .formatToParts(0)
    .map(({ type, value }) => directives[type] ?? plainSpaces(value))
    .join("");
}

/** How `Intl` writes dates for a BCP 47 tag. */
export function timesOf(tag: string): TimeNames {
  const twelveHours = intlFormat(tag, { hour: "numeric", hour12: true });
  return {
    dateTime: "%x, %X",
    date: specifierOf(tag, {}),
    time: specifierOf(tag, { timeStyle: "medium" }),
    periods: MORNING_AND_EVENING.map((hour) => partOf(twelveHours, hour * HOUR, "dayPeriod")),
    days: weekdayNames(tag, "long"),
    shortDays: weekdayNames(tag, "short"),
    months: monthNames(tag, "long"),
    shortMonths: monthNames(tag, "short"),
    yearsAhead: calendarOf(tag) === "buddhist" ? BUDDHIST_YEARS_AHEAD : 0,
    withDay: {
      months: monthNamesBesideDay(tag, "long"),
      shortMonths: monthNamesBesideDay(tag, "short"),
    },
  } as TimeNames;
}

const SUNDAY = 0;
const MONDAY = 1;
const FRIDAY = 5;
const SATURDAY = 6;

/**
 * The regions whose week does not start on Monday, from CLDR. `Intl` is not asked, because Firefox
 * has no such information, and a server and a browser must agree.
 */
const REGIONS_BY_FIRST_DAY: [firstDay: number, regions: string][] = [
  [
    SUNDAY,
    "AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN IS JM JP KE KH KR LA MH MM",
  ],
  [SUNDAY, "MO MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW"],
  [FRIDAY, "MV"],
  [SATURDAY, "AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY"],
];

/** The days as a tag's "fw" extension names them, from Sunday. */
const DAY_CODES = ["sun", "mon", "tue", "wed", "thu", "fri", "sat"];

/** The region that a tag's "rg" extension asks for, such as "gb" in "en-US-u-rg-gbzzzz". */
const REGION_OVERRIDE = /-rg-([a-z]{2})/;

/**
 * The day on which a tag's weeks start, where 0 is Sunday. As in Unicode's rules, a day named by
 * "fw" wins over a region named by "rg", then the ISO calendar, and last the tag's own region.
 */
export function firstDayOf(tag: string): number {
  const chosen = DAY_CODES.findIndex((day) => tag.includes(`-fw-${day}`));
  if (chosen >= 0) return chosen;
  const override = REGION_OVERRIDE.exec(tag)?.[1].toUpperCase();
  if (!override && tag.includes("-ca-iso8601")) return MONDAY;
  const region = override ?? new Intl.Locale(tag).maximize().region;
  const listed = REGIONS_BY_FIRST_DAY.find(([, regions]) => region && regions.includes(region));
  return listed?.[0] ?? MONDAY;
}
