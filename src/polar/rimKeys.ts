import { categoriesOf, categoryRules } from "../layout/fit/categories.js";
import { wordingsOn, writeTicks } from "../layout/fit/writeLabels.js";
import { hasText, isText, type AxisMark, type Bounds } from "../marks/mark.js";
import type { Tick } from "../marks/tick.js";
import type { FittedRim } from "./angleAxis.js";
import { touch } from "./facing.js";
import { draftOnRim, setOnRim, type Rim, type RimLabel, type Spoked } from "./rim.js";
import { placeName } from "./rimNames.js";

/** The labels of an angle axis as the keyboard meets them, those that thinning has left out included. */
export interface RimKeys {
  /** In the order of the scale. Each `x` is its place in that order, since a rim has no left and right. */
  all: () => AxisMark[];
  reveal: (key: string) => AxisMark | undefined;
  covers: (revealed: AxisMark, other: AxisMark) => boolean;
  cyclic: boolean;
}

/** Nothing is laid out until the keyboard asks. `room` is the frame, from the centre. */
export function rimKeysOf({ rim, labelling, radius }: FittedRim, room: Bounds): RimKeys {
  const { scale, writing, dial, typesetter } = rim;
  let written: Tick[] | undefined;
  const categories = (): Tick[] =>
    (written ??= writeTicks(scale, categoriesOf(rim, writing), wordingsOn(rim, writing)[0]));
  const stops = (): Pick<Tick, "key" | "datum">[] =>
    scale.discrete ? categories() : labelling.labels.filter(hasText);
  return {
    all: () =>
      stops().map(({ key, datum }, x) => ({ key, datum, x, y: 0, x2: x, y2: 0, style: {} })),
    reveal(key) {
      const tick = categories().find((each) => each.key === key);
      return tick && nameWithin(rim, draftOnRim(rim, tick), radius, room).text;
    },
    covers: (a, b) => isText(a) && isText(b) && touch(a, b, typesetter.face),
    cyclic: dial.full,
  };
}

function nameWithin(rim: Rim, name: Spoked, radius: number, room: Bounds): RimLabel {
  const rules = categoryRules(rim, rim.writing, categoriesOf(rim, rim.writing));
  const label = placeName({ rim, rules, radius, room, lines: 1, shortest: 0 }, name, []);
  return typeof label === "string" ? setOnRim(rim, name, radius) : label;
}
