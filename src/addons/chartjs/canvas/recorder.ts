import type { MarkStyle } from "../../../axis/marks/mark.js";
import { luminance } from "../../../base/colors.js";
import { AxisError } from "../../../base/errors.js";
import { clamp } from "../../../base/numbers.js";
import { isObject } from "../../../base/objects.js";
import { parseFont, type FontOptions } from "./font.js";
import {
  IDENTITY,
  rounderFor,
  type Clip,
  type Effects,
  type Gradient,
  type Layer,
  type Matrix,
  type PartGroup,
  type Point,
  type Shape,
} from "./layers.js";
import { Outline } from "./outline.js";

// The state of the recording context, and how each fill, stroke, text or image becomes a layer.

/** Rejects `url(…)`, which a canvas ignores but which would make SVG fetch something. */
const isSafeText = (value: unknown): value is string =>
  typeof value === "string" && !!value.trim() && !/url\(|\\/i.test(value);

/** The colours that depend on the page, which d3 does not know. */
const PAGE_COLOR =
  /^(currentColor|Canvas(Text)?|(Gray|Link|Active|Visited)Text|Button(Face|Text|Border)|(Field|Highlight|Mark|AccentColor|SelectedItem)(Text)?)$/i;
/** A function of three or four amounts, such as "oklch(70% 0.1 200 / 0.5)". */
const COLOR_OF_AMOUNTS =
  /^(rgba?|hsla?|hwb|(ok)?l(ab|ch))\(\s*((none|[-+]?(\d+(\.\d+)?|\.\d+)(e[-+]?\d+)?(%|deg|g?rad|turn)?)(\s*[,/]\s*|\s+|(?=\)))){3,4}\)$/i;
/** A colour that only a browser can work out, such as "rgb(var(--ink))". */
const COMPUTED_COLOR = /\b(var|calc|color|color-mix|light-dark)\(|\(\s*from\s/i;

/**
 * Whether a canvas would take this for a colour. It ignores "", "bleu" and "rgba(0, 0, 0, NaN)",
 * which SVG would paint black. The browser is not asked, because a server must agree with it.
 */
function isColor(value: unknown): value is string {
  if (!isSafeText(value) || /\b(NaN|undefined)\b/.test(value)) return false;
  const text = value.trim();
  return (
    [PAGE_COLOR, COLOR_OF_AMOUNTS, COMPUTED_COLOR].some((form) => form.test(text)) ||
    (!text.includes("(") && !isNaN(luminance(text)))
  );
}

/** What `createLinearGradient` and `createRadialGradient` give. */
export class RecordedGradient implements CanvasGradient {
  readonly #gradient: Gradient;

  constructor(tag: Gradient["tag"], attributes: Gradient["attributes"]) {
    this.#gradient = { tag, attributes, stops: [] };
  }

  /** Chart.js's helpers recognise a gradient by this string. */
  toString(): string {
    return "[object CanvasGradient]";
  }

  addColorStop(offset: number, color: string): void {
    if (isFinite(offset) && isColor(color))
      this.#gradient.stops.push({ offset: clamp(offset, 0, 1), color });
  }

  /** A copy with the stops added so far. Undefined if a canvas would paint nothing with it. */
  snapshot(): Gradient | undefined {
    const { tag, attributes, stops } = this.#gradient;
    const { x1, y1, x2, y2 } = attributes;
    const isPoint = tag === "linearGradient" && x1 === x2 && y1 === y2;
    if (isPoint || !Object.values(attributes).every(Number.isFinite)) return undefined;
    return { tag, attributes, stops: [...stops].sort((a, b) => a.offset - b.offset) };
  }
}

export type Paint = string | RecordedGradient;

/**
 * The initial properties of a context. Paint starts as `currentColor`, where a canvas has black, so
 * that it shows on a dark page.
 */
export const FIRST_SETTINGS = {
  fillStyle: "currentColor" as Paint,
  strokeStyle: "currentColor" as Paint,
  globalAlpha: 1,
  globalCompositeOperation: "source-over",
  lineWidth: 1,
  lineCap: "butt",
  lineJoin: "miter",
  miterLimit: 10,
  lineDashOffset: 0,
  /** Until it is set, the font of the axis's labels is used. */
  font: undefined as string | undefined,
  textAlign: "start" as CanvasTextAlign,
  textBaseline: "alphabetic" as CanvasTextBaseline,
  direction: "ltr",
  letterSpacing: "0px",
  shadowColor: "transparent",
  shadowBlur: 0,
  shadowOffsetX: 0,
  shadowOffsetY: 0,
  filter: "none",
};

export type Settings = typeof FIRST_SETTINGS;

/** Validates a new value of a property. Gives undefined for one that a canvas ignores. */
type Reader = (value: unknown) => unknown;

const when =
  (isValid: (value: unknown) => unknown): Reader =>
  (value) =>
    isValid(value) ? value : undefined;
const oneOf = (...words: string[]): Reader => when((word) => words.includes(word as string));
const numberFrom =
  (least: number, most = Number.MAX_VALUE): Reader =>
  (value) =>
    Number(value) >= least && Number(value) <= most ? Number(value) : undefined;

function readerOf(name: keyof Settings): Reader {
  switch (name) {
    case "fillStyle":
    case "strokeStyle":
      return when((paint) => paint instanceof RecordedGradient || isColor(paint));
    case "shadowColor":
      return when(isColor);
    case "globalAlpha":
      return numberFrom(0, 1);
    case "lineWidth":
    case "miterLimit":
      return numberFrom(Number.MIN_VALUE);
    case "shadowBlur":
      return numberFrom(0);
    case "lineCap":
      return oneOf("butt", "round", "square");
    case "lineJoin":
      return oneOf("miter", "round", "bevel");
    case "textAlign":
      return oneOf("start", "end", "left", "right", "center");
    case "textBaseline":
      return oneOf("alphabetic", "top", "hanging", "middle", "ideographic", "bottom");
    case "font":
      return when(parseFont);
    default:
      return typeof FIRST_SETTINGS[name] === "number"
        ? numberFrom(-Number.MAX_VALUE)
        : when(isSafeText);
  }
}

/**
 * Sets a property, but keeps the old value if the new one is invalid. A canvas does that, and
 * classes rely on it.
 */
export function changeSetting(settings: Settings, name: keyof Settings, value: unknown): void {
  Object.assign(settings, { [name]: readerOf(name)(value) ?? settings[name] });
}

/** All that `save` keeps. */
export interface State extends Settings {
  transform: Matrix;
  clips: readonly Clip[];
  dash: number[];
}

export type PaintKind = "fill" | "stroke";

function effectsOf(state: State): Effects {
  const { transform, clips, globalAlpha, shadowColor, shadowBlur } = state;
  const { shadowOffsetX: x, shadowOffsetY: y } = state;
  const hasShadow = shadowColor !== "transparent" && (shadowBlur || x || y);
  const filters = [
    state.filter !== "none" && state.filter,
    // A canvas's blur is twice the deviation that CSS takes.
    hasShadow && `drop-shadow(${x}px ${y}px ${shadowBlur / 2}px ${shadowColor})`,
  ];
  const filter = filters.filter(Boolean).join(" ") || undefined;
  return { transform, clips, opacity: globalAlpha, filter };
}

/** Leaves out an attribute that SVG has by default. */
const unless = <Value>(usual: Value, value: Value): Value | undefined =>
  value === usual ? undefined : value;

const strokeAttributes = (state: State): MarkStyle => ({
  fill: "none",
  strokeWidth: state.lineWidth,
  strokeLinecap: unless("butt", state.lineCap),
  strokeLinejoin: unless("miter", state.lineJoin),
  strokeMiterlimit: state.miterLimit,
  strokeDasharray: unless("", state.dash.join()),
  strokeDashoffset: unless(0, state.lineDashOffset),
});

/** Fills or strokes a shape as the state says. Gives undefined if the paint would show nothing. */
export function withPaint(shape: Shape, kind: PaintKind, state: State): Shape | undefined {
  const paint = state[`${kind}Style`];
  const attributes = { ...shape.attributes, ...(kind === "stroke" && strokeAttributes(state)) };
  if (typeof paint === "string") return { ...shape, attributes: { ...attributes, [kind]: paint } };
  const gradient = paint.snapshot();
  return gradient && { ...shape, attributes, gradient: { attribute: kind, of: gradient } };
}

/**
 * How far below each baseline the alphabetic one lies, in em. These are typical values, since a
 * server has no font to measure.
 */
const BASELINE_DROPS: Record<CanvasTextBaseline, number> = {
  top: 0.78,
  hanging: 0.73,
  middle: 0.28,
  alphabetic: 0,
  ideographic: -0.22,
  bottom: -0.22,
};
/** The height of digits and capitals, and of a font above and below its baseline, in em. */
const [CAP_HEIGHT, ASCENT, DESCENT] = [0.72, 0.91, 0.22];

/** The share of a text that comes before its anchor. */
function shareBefore({ textAlign, direction }: State): number {
  if (textAlign === "center") return 0.5;
  const trailing = direction === "rtl" ? "start" : "end";
  return textAlign === "right" || textAlign === trailing ? 1 : 0;
}

/** A text with its font, and its width in that font. */
export interface MeasuredText {
  text: string;
  font: FontOptions;
  width: number;
}

/** The width is measured, and the heights are estimates. */
export function metricsOf({ font: { size }, width }: MeasuredText, state: State): object {
  const [drop, before] = [BASELINE_DROPS[state.textBaseline], shareBefore(state)];
  return {
    width,
    actualBoundingBoxLeft: before * width,
    actualBoundingBoxRight: (1 - before) * width,
    actualBoundingBoxAscent: (CAP_HEIGHT - drop) * size,
    actualBoundingBoxDescent: drop * size,
    fontBoundingBoxAscent: (ASCENT - drop) * size,
    fontBoundingBoxDescent: (DESCENT + drop) * size,
  };
}

/** Text that is wider than `maxWidth` is squeezed into it. */
export function textShape(
  { text, font, width }: MeasuredText,
  [x, y]: Point,
  maxWidth: number,
  state: State,
): Shape {
  const round = rounderFor(state.transform);
  const attributes = {
    x: round(x),
    y: round(y + BASELINE_DROPS[state.textBaseline] * font.size),
    textAnchor: ["start", "middle", "end"][2 * shareBefore(state)],
    fontFamily: font.family,
    fontSize: font.size,
    fontStyle: font.style,
    fontWeight: font.weight,
    letterSpacing: unless("0px", state.letterSpacing),
    // A canvas keeps every space.
    xmlSpace: /^ | $| {2}/.test(text) ? "preserve" : undefined,
    ...(width > maxWidth && { textLength: round(maxWidth), lengthAdjust: "spacingAndGlyphs" }),
  };
  return { tag: "text", attributes, text };
}

/** The URL of an image element. A canvas, a video frame or a bitmap has none. */
export function addressOf(image: unknown): string | undefined {
  const address = isObject(image) && !("videoWidth" in image) && (image.currentSrc || image.src);
  return typeof address === "string" ? address : undefined;
}

/** An `<image>`. Without a width and height it keeps its natural size. */
export function imageShape(href: string, [x, y, width, height]: number[]): Shape {
  const size = width === undefined ? {} : { width: Math.abs(width), height: Math.abs(height) };
  const corner = { x: x + Math.min(0, width ?? 0), y: y + Math.min(0, height ?? 0) };
  return { tag: "image", attributes: { href, ...corner, ...size, preserveAspectRatio: "none" } };
}

const firstState = (): State => ({ ...FIRST_SETTINGS, transform: IDENTITY, clips: [], dash: [] });

/** A rectangle larger than any chart, as path data. */
const EVERYWHERE = "M-1e5,-1e5H1e5V1e5H-1e5Z";

/** The state of a canvas, and what has been painted on it, from the bottom up. */
export class Recorder {
  layers: Layer[] = [];
  state = firstState();
  readonly outline = new Outline(() => this.state.transform);
  #saved: State[] = [];
  readonly #owner: string;

  /** `owner` names the class in errors. */
  constructor(owner: string) {
    this.#owner = owner;
  }

  reset(): void {
    [this.layers, this.state, this.#saved] = [[], firstState(), []];
    this.outline.beginPath();
  }

  save(): void {
    this.#saved.push({ ...this.state });
  }

  restore(): void {
    this.state = this.#saved.pop() ?? this.state;
  }

  add(content: { shape: Shape } | { parts: PartGroup }): void {
    const operation = this.state.globalCompositeOperation;
    const layer = { ...effectsOf(this.state), ...content };
    if (operation === "source-over") this.layers.push(layer);
    else if (operation === "destination-over") this.layers.unshift(layer);
    else
      this.refuse(
        "globalCompositeOperation",
        operation,
        'Use "source-over", "destination-over" or `clip`',
      );
  }

  clip(clip: Clip): void {
    this.state.clips = [...this.state.clips, clip];
  }

  /** Cuts an area, in plot coordinates, out of all that has been painted. A clip limits the cut. */
  erase(area: string): void {
    const { clips } = this.state;
    const hole: Clip = clips.length
      ? { d: area, rule: "nonzero", erasedWithin: clips }
      : { d: EVERYWHERE + area, rule: "evenodd" };
    for (const layer of this.layers) layer.clips = [hole, ...layer.clips];
  }

  /** Throws for a member of the context that SVG cannot imitate. */
  refuse(member: string, value: unknown, fix: string): never {
    throw new AxisError(
      `${this.#owner}.ctx.${member}`,
      value,
      `The drawing is recorded as SVG, with no canvas behind it. ${fix}.`,
    );
  }
}
