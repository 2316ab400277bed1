const SUNDAY = 0;
const MONDAY = 1;
const FRIDAY = 5;
const SATURDAY = 6;

/** The regions whose week does not start on Monday, from CLDR. Firefox has no week information, and a server and a browser must agree. */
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

/** The region that a tag's "rg" extension puts in the place of its own: "gb" in "en-US-u-rg-gbzzzz". */
const REGION_OVERRIDE = /-rg-([a-z]{2})/;

/** The day on which a BCP 47 tag's weeks start; 0 is Sunday. Its extensions rank as in Unicode's rules. */
export function firstDayOf(tag: string): number {
  const chosen = DAY_CODES.findIndex((day) => tag.includes(`-fw-${day}`));
  if (chosen >= 0) return chosen;
  const override = REGION_OVERRIDE.exec(tag)?.[1].toUpperCase();
  if (!override && tag.includes("-ca-iso8601")) return MONDAY;
  const region = override ?? new Intl.Locale(tag).maximize().region;
  const listed = REGIONS_BY_FIRST_DAY.find(([, regions]) => region && regions.includes(region));
  return listed?.[0] ?? MONDAY;
}
