// The props that people set. Each twist gives what it adds to a frame, or nothing if it does not suit it.

const MINUTE = 60_000;
const DAY = 1440 * MINUTE;

/** Each format, with the finest step that it can state among numbers of some size. */
const NUMBER_FORMATS = {
  ",.0f": () => 1,
  ",.1f": () => 0.1,
  "$,.2f": () => 0.01,
  "~s": (size) => size / 1e4,
  compact: (size) => size / 10,
};
const TIME_FORMATS = { "%Y": 365 * DAY, "%b %Y": 31 * DAY, "%Y-%m-%d": DAY, "%H:%M": MINUTE };
/** Larger numbers than this get a format that abbreviates them. */
const LARGEST_IN_FULL = 1e7;
/** A format that can state fewer values than this in the domain is coarse. */
const FEWEST_STEPS = 5;

/** Values for ticks, in hundredths of the domain's largest power of ten. */
const GIVEN_VALUES = [
  [1, 2, 5, 10, 20, 50, 100, 200, 500],
  [0, 1, 2, 3, 50, 100],
  [0, 20, 40, 60, 80, 97, 100],
];

function formatsFor(type, span, size) {
  if (type === "utc")
    return Object.keys(TIME_FORMATS).filter((format) => format !== "%H:%M" || span < DAY);
  return size > LARGEST_IN_FULL ? ["~s", "compact"] : Object.keys(NUMBER_FORMATS);
}

export const TWISTS = {
  keepEnds: ({ props }) => !props.values && { props: { fit: { keepEnds: true } } },

  tickCount({ scale, props }, { pick }) {
    if (scale.type === "band" || props.values) return undefined;
    return { props: { tickCount: pick([3, 5, 8, 12, 20, 30]) } };
  },

  title: ({ margin }) => !margin && { props: { title: "Quantity" } },

  largeText: ({ margin }) => !margin && { props: { labelFontSize: 14 } },

  slant: ({ horizontal, margin, height }) =>
    horizontal && !margin && height >= 220 && { props: { labelAngle: -45 } },

  inwardTicks: (_, { chance }) => chance(0.15) && { props: { tickSize: -5 } },

  margin({ scale, orient, horizontal, props }) {
    const isWide = !horizontal && (props.format || scale.type === "utc");
    if (isWide || props.title || props.labelFontSize || props.labelAngle) return undefined;
    return { margin: { [orient]: horizontal ? 24 : 64 } };
  },

  values({ kind, scale, props }, { pick }) {
    if (kind !== "fromZero" || props.format || props.fit || props.tickCount) return undefined;
    const [, max] = scale.domain;
    const unit = 10 ** Math.floor(Math.log10(max) - 2);
    const values = pick(GIVEN_VALUES).map((units) => Number((units * unit).toPrecision(6)));
    return { props: { values: values.filter((value) => value <= max) } };
  },

  format({ scale: { type, domain }, horizontal, margin, props }, { pick }) {
    if (props.values || (margin && !horizontal) || !["linear", "utc"].includes(type))
      return undefined;
    const span = Math.abs(domain.at(-1) - domain[0]);
    const size = Math.max(...domain.map(Math.abs));
    const format = pick(formatsFor(type, span, size));
    const finestStep = TIME_FORMATS[format] ?? NUMBER_FORMATS[format](size);
    return { props: { format }, coarse: span < FEWEST_STEPS * finestStep };
  },
};
