import { least } from "d3-array";
import { warnOnce } from "../../base/errors.js";
import type { TimeMultiFormat } from "../../base/formats/time.js";
import { isRecord } from "../../base/objects.js";
import type { AxisLayoutProps, AxisTheme, Crossing } from "../props/axisProps.js";
import type { AxisEncode, EncodeBlock, LineValues, TextValues } from "../props/channels.js";

/** The words of a text, as a type. */
type Words<Text, Found = never> = Text extends `${infer Word} ${infer Rest}`
  ? Words<Rest, Found | Word>
  : Found | Text;

export const words = <Text extends string>(text: Text): Words<Text>[] =>
  text.split(" ") as Words<Text>[];

/** Each prefix with each suffix. */
const combine = <Prefix extends string, Suffix extends string>(
  prefixes: Prefix[],
  suffixes: Suffix[],
): `${Prefix}${Suffix}`[] =>
  prefixes.flatMap((prefix) => suffixes.map((suffix) => `${prefix}${suffix}` as const));

/** Makes a set of all the keys of a type. A key too many or too few does not compile. */
const keysOf =
  <Type, Also extends string = never>() =>
  <Name extends (keyof Type & string) | Also>(
    names: Name[] &
      ([keyof Type] extends [Name] ? unknown : { missing: Exclude<keyof Type, Name> }),
  ): ReadonlySet<string> =>
    new Set(names);

/** What a frame's axis takes and a lone one does not. */
type FrameProp = "alignTo" | "nice" | "alignZero" | "steady";

export const PROPS = keysOf<AxisLayoutProps, FrameProp>()([
  ...words("scale orient width height theme scales signals alignTo nice alignZero steady"),
  ...words("tickCount tickMinStep tickStep values format formatType"),
  ...words("gridScale offset position translate"),
  ...words("zindex aria description encode fit locale timeZone groups crossAt convert transition"),
  ...words("measureText markers domain ticks grid minorTicks minorGrid labels title"),
  ...words("bandPosition tickBand tickExtra tickRound tickOffset tickSize minorTickSize"),
  ...words("labelBound labelFlush labelFlushOffset labelOverlap labelSeparation labelOffset"),
  ...words("labelOnGrid labelUnit titleAnchor titleX titleY minExtent maxExtent"),
  ...combine(
    words("domain tick grid minorTick minorGrid"),
    words("Cap Color Dash DashOffset Opacity Width"),
  ),
  ...combine(words("label title"), [
    ...words("Align Angle Baseline Color Limit LineHeight Opacity Padding"),
    ...words("Font FontSize FontStyle FontWeight"),
  ]),
]);

/** What components and the frame add to the user's props. */
export const INTERNAL_PROPS = words(
  "className room stackOffset overTime factorRise frameTicks neighbours markersAnswer drawing variant containerKey titleMarkup titleSetter",
);

/** What components read, and layout does not. */
export const COMPONENT_PROPS = words(
  "onItemClick onItemHover isItemPressed onMarkerClick onMarkerHover renderLabel className transform",
);

export const FIT_KEYS = keysOf<Extract<AxisLayoutProps["fit"], object>>()(
  words("wrap rotate shorten thin keepEnds centerPeriods maxThickness maxOverhang"),
);

export const CROSSING_KEYS = keysOf<Crossing>()(words("scale value labels"));

export const MARKER_KEYS = keysOf<NonNullable<AxisLayoutProps["markers"]>[number]>()(
  words("value to label badge color dash extend"),
);

export const MULTI_FORMAT_KEYS = keysOf<TimeMultiFormat>()(
  words("milliseconds seconds minutes hours date day week month quarter year"),
);

export const THEME_KEYS = keysOf<AxisTheme>()([
  ...words("axis style locale timeZone lineBreak"),
  ...combine(["axis"], words("X Y Top Bottom Left Right Band")),
]);

export const PARTS = keysOf<AxisEncode>()(
  words("axis domain ticks grid labels title minorTicks minorGrid groups"),
);

export const STATES = words("enter update hover exit");

export const BLOCK_KEYS = keysOf<EncodeBlock<unknown>>()([
  ...STATES,
  ...words("name interactive style"),
]);

const MARK_CHANNELS = [
  ...words("x y opacity stroke cursor tooltip"),
  ...combine(["stroke"], words("Opacity Width Cap Join Dash DashOffset")),
];

export const LINE_CHANNELS = keysOf<LineValues>()([...MARK_CHANNELS, ...words("x2 y2")]);

export const TEXT_CHANNELS = keysOf<TextValues>()([
  ...MARK_CHANNELS,
  ...words("text fill fillOpacity font fontSize fontStyle fontWeight align baseline angle"),
  ...words("dx dy radius theta limit ellipsis dir lineBreak lineHeight"),
]);

export const ROOT_CHANNELS = keysOf<NonNullable<NonNullable<AxisEncode["axis"]>["update"]>>()(
  words("opacity cursor"),
);

/** What to use in place of another library's name. */
export type Advice = ReadonlyMap<string, string>;

/** Turns a table of advice, each with the names that it answers, inside out. */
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
  "`tickColor`, `tickWidth` and the like, or `encode.ticks`": "tickLineProps tickClassName",
  "`ticks={false}`": "hideTicks tickLine disableTicks",
  "`domain={false}`": "hideAxisLine axisLine disableLine",
  "`domainColor`, `tickColor` or `gridColor`": "stroke",
  "`domainWidth`, `tickWidth` or `gridWidth`": "strokeWidth",
  "`domainDash` or `gridDash`": "strokeDasharray",
  "`className`": "axisClassName axisLineClassName",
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

/** The keys of a Vega or Vega-Lite config that do nothing here. A whole config is a valid theme. */
export const CONFIG_KEYS: ReadonlySet<string> = new Set(
  [
    "$schema aria autosize background description events font group height padding width",
    "params signals legend projection range scale selection title view concat facet",
    "mark arc area bar boxplot circle errorband errorbar geoshape image line path point",
    "rect rule shape square symbol text tick trail",
    "header headerColumn headerFacet headerRow countTitle fieldTitle customFormatTypes",
    "numberFormat numberFormatType normalizedNumberFormat normalizedNumberFormatType",
    "timeFormat timeFormatType tooltipFormat",
    "axisDiscrete axisPoint axisQuantitative axisTemporal",
    "axisXBand axisXDiscrete axisXPoint axisXQuantitative axisXTemporal",
    "axisYBand axisYDiscrete axisYPoint axisYQuantitative axisYTemporal",
  ].flatMap((names) => names.split(" ")),
);

/** What Vega-Lite leaves in the axis sections of a config that it has compiled. */
export const CONFIG_AXIS_KEYS = ["labelExpr", "disable", "style"];

/** One slip is allowed for this many letters. */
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

/** A few names are worth listing, and the many are in the reference. */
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
