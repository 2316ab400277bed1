// Random frames of one axis: a scale, a side, a size, and up to two of the props that people set.
import { range } from "d3-array";
import { namesIn } from "./datasets.js";
import { seededRandom } from "./random.js";
import { TWISTS } from "./twists.js";

const CATEGORIES = [
  range(24),
  range(1, 32),
  range(1980, 2021),
  [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"],
  "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" "),
  namesIn("movies.json", "Major Genre", 12),
  namesIn("gapminder.json", "country", 40),
  namesIn("barley.json", "site", 6),
];

const linear = (...domain) => ({ type: "linear", domain });

const SCALES = {
  fromZero: ({ magnitude }) => linear(0, magnitude(-4, 11)),
  signed({ magnitude, between }) {
    const size = magnitude(-3, 9);
    return linear(-size * between(0.1, 2), size);
  },
  narrow({ magnitude }) {
    const size = magnitude(0, 8);
    return linear(size, size * (1 + magnitude(-2.5, 0)));
  },
  reversed: ({ magnitude }) => linear(magnitude(0, 7), 0),
  piecewise({ magnitude, between }) {
    const size = magnitude(0, 5);
    return linear(-size / between(2, 30), 0, size);
  },
  sqrt: ({ magnitude }) => ({ type: "sqrt", domain: [0, magnitude(0, 8)] }),
  log({ magnitude, pick }) {
    const low = magnitude(-4, 3);
    return { type: "log", domain: [low, low * magnitude(0.2, pick([1, 9]))] };
  },
  symlog({ magnitude, pick }) {
    const size = magnitude(1, 8);
    return { type: "symlog", domain: [pick([0, -size / 10]), size] };
  },
  /** From three seconds to fifty years, starting between 1990 and 2027. */
  time({ magnitude, between }) {
    const from = Math.round(between(6.3e11, 1.8e12));
    return { type: "utc", domain: [from, from + Math.round(magnitude(3.5, 12.2))] };
  },
  band: ({ pick }) => ({ type: "band", domain: pick(CATEGORIES) }),
};

// What is listed again comes up more often.
const KINDS = [...Object.keys(SCALES), "time", "time", "band", "band"];
const ORIENTS = ["bottom", "bottom", "left", "left", "top", "right"];
const TWIST_COUNTS = [0, 1, 1, 2, 2, 2];
const WIDTHS = [240, 320, 480, 800];
const HEIGHTS = [100, 150, 220, 360];

function randomFrame(random) {
  const { pick } = random;
  const [kind, orient, width, height] = [KINDS, ORIENTS, WIDTHS, HEIGHTS].map(pick);
  const horizontal = orient === "bottom" || orient === "top";
  const scale = SCALES[kind](random);
  const frame = { kind, scale, orient, horizontal, width, height, props: {}, twists: [] };
  const tried = new Set(range(pick(TWIST_COUNTS)).map(() => pick(Object.keys(TWISTS))));
  for (const twist of tried) {
    const added = TWISTS[twist](frame, random);
    if (!added) continue;
    Object.assign(frame, added, { props: { ...frame.props, ...added.props } });
    frame.twists.push(twist);
  }
  return frame;
}

export function randomFrames(seed, count) {
  const random = seededRandom(seed);
  return range(count).map((index) => {
    const frame = randomFrame(random);
    return { name: `${index}/${[frame.kind, ...frame.twists].join("+")}`, ...frame };
  });
}
