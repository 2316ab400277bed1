import { least } from "d3-array";
import { warnOnce } from "../../base/errors.js";
import { isRecord } from "../../base/objects.js";

// Works out what to tell someone who has written a name that an axis does not know. It may be
// another library's name for one of ours, or a typing slip. For development only.

/** What to use in place of another library's name. */
type Advice = ReadonlyMap<string, string>;

/** Turns { "`font`": "fontFamily family" } into a map from each of those names to the advice. */
const byName = (table: Record<string, string>): Advice =>
  new Map(
    Object.entries(table).flatMap(([advice, names]) =>
      names.split(" ").map((name) => [name, advice] as const),
    ),
  );

/** The axis props of visx, Recharts, d3-axis, Vega-Lite, Observable Plot and MUI. */
export const FOREIGN_PROPS = byName({
  "`tickCount`": "numTicks tickArguments tickNumber tickSpacing",
  "`values`": "tickValues",
  "`format`": "tickFormat tickFormatter valueFormatter labelFormat formatter unit",
  "`format`, or `encode.labels.update.text` with a `signal`": "labelExpr",
  "`title`": "label name",
  "`titleColor`, `titleFontSize` and the like, or `encode.title`": "labelProps labelClassName",
  "`labelColor`, `labelFontSize` and the like, or `encode.labels`": "tickLabelProps tickLabelStyle",
  "`renderLabel`": "tickComponent ticksComponent",
  "`labels={false}`, `labelColor` and the like, or `renderLabel`": "tick",
  "`labelAngle`": "angle tickRotate",
  "`labelAlign`": "textAnchor",
  "`labelFontSize`": "fontSize",
  "`labelFont`": "fontFamily",
  "`labelColor`": "fill",
  "`labelPadding`": "tickPadding tickMargin",
  "`labelOffset` or `labelPadding`": "dx dy",
  "`labelSeparation`": "minTickGap",
  "`fit`, `labelOverlap` or `tickCount`": "interval",
  "`orient`": "orientation",
  "`tickSize`": "tickLength tickSizeInner mirror",
  "`tickSize`: the domain line has no outer ticks": "tickSizeOuter",
  "`tickColor`": "tickStroke",
  "`tickColor`, `tickWidth` and the like, or `encode.ticks`": "tickLineProps",
  "`ticks={false}`": "hideTicks tickLine disableTicks",
  "`domain={false}`": "hideAxisLine axisLine disableLine",
  "`domainColor`, `tickColor` or `gridColor`": "stroke",
  "`domainWidth`, `tickWidth` or `gridWidth`": "strokeWidth",
  "`domainDash` or `gridDash`": "strokeDasharray",
  "`className`": "axisClassName",
  "`classNames`": "axisLineClassName tickClassName labelClassName classes",
  "`width` and `height`, which place the axis, or `transform`": "top left",
  "`values`, or a `format` that gives no text for zero": "hideZero",
  "`tickMinStep={1}`": "allowDecimals",
  "`scale`, which is a d3 scale with its own domain and range":
    "dataKey type scaleType min max range reversed rangePadding padding allowDataOverflow",
  "`ref`": "innerRef",
  "a condition in JSX that leaves the axis out": "hide disable",
});

/** The names that SVG and CSS have for a channel. */
export const FOREIGN_CHANNELS = byName({
  "`fill` for text and `stroke` for lines": "color fill",
  "`font`": "fontFamily",
  "`align`": "textAnchor textAlign",
  "`baseline`": "dominantBaseline verticalAnchor",
  "`angle`": "rotate",
  "`strokeDash`": "strokeDasharray",
  "`strokeCap`": "strokeLinecap",
  "`strokeJoin`": "strokeLinejoin",
  "`renderLabel` to draw a link": "href",
  CSS: "blend",
});

/** A name counts as misspelt if it has one slip for this many letters, or fewer. */
const LETTERS_PER_SLIP = 4;

/** How many letters must be added, dropped, changed or swapped to turn one word into another. */
function editDistance(from: string, to: string): number {
  const rows = [Array.from({ length: to.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= from.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= to.length; j++) {
      const changed = rows[i - 1][j - 1] + (from[i - 1] === to[j - 1] ? 0 : 1);
      const swapped = from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1] && i > 1;
      row[j] = Math.min(changed, rows[i - 1][j] + 1, row[j - 1] + 1);
      if (swapped) row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
  }
  return rows[from.length][to.length];
}

/** The known name that `name` is most likely a slip for, if any is near. */
export function nearestName(name: string, known: Iterable<string>): string | undefined {
  const allowed = Math.max(1, Math.floor(name.length / LETTERS_PER_SLIP));
  const slips = (other: string): number => editDistance(name.toLowerCase(), other.toLowerCase());
  const candidates = [...known].filter((other) => Math.abs(other.length - name.length) <= allowed);
  const nearest = least(candidates, slips);
  return nearest && slips(nearest) <= allowed ? nearest : undefined;
}

/** Up to this many known names are listed in a warning. For more, it points to the reference. */
const MOST_LISTED = 30;

/** The fix for a name that is not among the known ones. */
export function suggest(name: string, known: Iterable<string>): string {
  const names = [...known];
  const nearest = nearestName(name, names);
  if (nearest) return `Did you mean \`${nearest}\`?`;
  return names.length > MOST_LISTED ? "See docs/props.md." : `Use one of: ${names.join(", ")}.`;
}

export const warnIgnored = (path: string, fix: string): void =>
  warnOnce(`\`${path}\` is unknown, and has no effect. ${fix}`);

/** The keys of `object` that are set and are not known. */
export const unknownKeys = (object: unknown, known: ReadonlySet<string>): string[] =>
  isRecord(object)
    ? Object.keys(object).filter((key) => !known.has(key) && object[key] !== undefined)
    : [];

/** Warns of each key of the object at `path` that is not known. */
export function checkKeys(path: string, object: unknown, known: ReadonlySet<string>): void {
  for (const key of unknownKeys(object, known)) warnIgnored(`${path}.${key}`, suggest(key, known));
}
