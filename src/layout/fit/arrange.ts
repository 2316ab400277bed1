import { direction } from "../../marks/geometry.js";
import type { AxisText } from "../../marks/mark.js";
import { lineHeightOf, linesOf, type Draft, type Typesetter } from "../../marks/typesetter.js";
import { clamp, toFinite } from "../../shared/numbers.js";
import { cutToFit, wholeLines, type TextRoom } from "../../text/room.js";
import type { AxisContext } from "../context.js";
import { DEFAULT_LABEL_LIMIT } from "../labels.js";
import { allowedSpan, crowded, outwardInText, PARALLEL, setOutside } from "./place.js";

/** A label, with the pixels along the axis that are its own. */
export interface Slot {
  draft: Draft;
  pitch: number;
}

export interface Arrangement {
  axis: AxisContext;
  typesetter: Typesetter;
  /** The pixels across that labels may take. */
  room: number;
  /** The texts that a shortened label must not be mistaken for. Asked for only when one is shortened. */
  rivals: () => string[];
  /** Only horizontal, whole labels will do. */
  plain?: boolean;
  /** No slant will do. */
  square?: boolean;
  /** Give a result even if labels collide or little of them is left. */
  force?: boolean;
}

const MAX_LINES = 4;
/** The gap between labels that stand side by side, in em. */
const GAP = 0.5;
/** With less room than this many em, a shortened label says nothing. */
const LEAST_LENGTH = 4.5;

/** The room of one label at an angle. No lines at all means that it would hit its neighbours. */
function roomAt(
  { axis, room }: Arrangement,
  { draft, pitch }: Slot,
  angle: number,
  widest: number,
): TextRoom {
  const {
    channels,
    face: { size },
  } = draft;
  const [along, down] = outwardInText(axis, angle).map(Math.abs);
  const linesIn = (space: number): number =>
    Math.min(
      Math.floor((space - size + 0.01) / lineHeightOf(draft)) + 1,
      axis.fit?.wrap ? MAX_LINES : 1,
    );
  const { low, high } = allowedSpan(axis);
  const at = toFinite(channels[axis.horizontal ? "x" : "y"]);
  const limit = channels.limit == null ? widest : toFinite(channels.limit) || Infinity;

  if (along < PARALLEL)
    return { length: Math.min(limit, pitch - GAP * size), lines: Math.max(1, linesIn(room)) };
  // Wrapped labels need a gap, or it is unclear which lines belong together.
  if (down < PARALLEL)
    return {
      length: Math.min(limit, room),
      lines: Math.max(linesIn(pitch - GAP * size), Math.min(1, linesIn(pitch))),
    };
  // Slanted text trails off toward one end of the axis.
  const trailsBack = outwardInText(axis, angle)[0] * direction(angle)[axis.horizontal ? 0 : 1] < 0;
  const toEnd = (trailsBack ? at - low : high - at) - (along * size) / 2;
  const length = Math.min(limit, (room - down * size) / along, toEnd / down);
  // Where the slant is too shallow to clear the next label, the text must end before it.
  return pitch * along >= size - 0.01
    ? { length, lines: 1 }
    : { length: Math.min(length, pitch * down - GAP * size), lines: 1 };
}

/**
 * Lays out category labels in the first way that keeps them whole: horizontal, wrapped, slanted, upright.
 * Failing that, it shortens them in the way that keeps most. Gives nothing if there are too many.
 */
export function arrange(arrangement: Arrangement, slots: Slot[]): AxisText[] | undefined {
  const { axis, typesetter, room, plain, force } = arrangement;
  const { size } = typesetter.face;
  const texts = slots.map(({ draft }) => linesOf(draft.channels));
  const mayRotate = axis.horizontal && axis.fit?.rotate && !plain && !typesetter.sets("angle");
  // Slanted labels read upward, toward their tick below the plot and away from it above.
  const angles = !mayRotate ? [undefined] : arrangement.square ? [0, -90] : [0, -45, -90];
  // A very long line is worth its margin only if wrapping cannot avoid it.
  const limits =
    isFinite(room) && room > DEFAULT_LABEL_LIMIT && !axis.horizontal
      ? [DEFAULT_LABEL_LIMIT, Infinity]
      : [isFinite(room) ? Infinity : DEFAULT_LABEL_LIMIT];
  const ways = angles.flatMap((angle) =>
    limits.map((limit) => ({
      angle,
      rooms: slots.map((slot) =>
        roomAt(arrangement, slot, angle ?? toFinite(slot.draft.channels.angle), limit),
      ),
    })),
  );

  function set(
    angle: number | undefined,
    fitted: string[][],
    cut?: boolean[],
  ): AxisText[] | undefined {
    const labels = slots.map(({ draft }, i) => {
      const tooltip = draft.channels.tooltip ?? (cut?.[i] ? texts[i].join(" ") : undefined);
      const channels = {
        ...draft.channels,
        text: fitted[i],
        limit: 0,
        angle: angle ?? draft.channels.angle,
        tooltip,
      };
      return setOutside(axis, typesetter, { ...draft, channels });
    });
    return force || !crowded(axis, labels, size, GAP - 0.01, 0) ? labels : undefined;
  }

  const possible = ways.filter(({ rooms }) => rooms.every(({ lines }) => lines > 0));
  for (const { angle, rooms } of possible) {
    const fitted: string[][] = [];
    const whole = slots.every(({ draft }, i) => {
      const lines = wholeLines(texts[i], rooms[i], draft.face);
      return lines && fitted.push(lines);
    });
    const labels = whole && set(angle, fitted);
    if (labels) return labels;
  }
  if (plain && !force) return undefined;

  // Wrapping leaves the ends of lines empty, and an earlier way is easier to read than a later one.
  const scored = (possible.length || !force ? possible : ways).map((way, rank) => {
    const kept = way.rooms.map(({ length, lines }, i) => {
      const { width } = slots[i].draft.face;
      const firstWord = width(texts[i][0].split(/[ -]/)[0]);
      const capacity =
        lines > 1 && (firstWord <= length || /[\u0e00-\u9fff]/.test(texts[i][0]))
          ? 0.75 * length * lines
          : length;
      return clamp(capacity / (width(texts[i].join("")) || 1), 0, 1);
    });
    return {
      ...way,
      score:
        Math.min(...kept) + kept.reduce((sum, share) => sum + share, 0) / kept.length - 0.08 * rank,
    };
  });
  for (const { angle, rooms } of scored.sort((a, b) => b.score - a.score)) {
    const whole = slots.map(({ draft }, i) => wholeLines(texts[i], rooms[i], draft.face));
    const mayCut = slots.map(({ draft }) => axis.fit?.shorten || draft.channels.limit != null);
    // Thinning gives labels more room along the axis, but none across it, nor past the user's limit.
    const least = (i: number): number =>
      Math.min(
        LEAST_LENGTH * size,
        0.7 * room,
        toFinite(slots[i].draft.channels.limit) || Infinity,
      );
    if (!force && rooms.some(({ length }, i) => !whole[i] && mayCut[i] && length < least(i)))
      continue;
    const rivals = arrangement.rivals();
    const cut = whole.map((lines, i) => !lines && mayCut[i]);
    const labels = set(
      angle,
      slots.map(
        ({ draft }, i) =>
          whole[i] ?? (cut[i] ? cutToFit(texts[i], rooms[i], draft.face, rivals) : texts[i]),
      ),
      cut,
    );
    if (labels) return labels;
  }
  return undefined;
}
