import { isObject } from "../../../base/objects.js";
import { wellFormed } from "../../../base/text/lines.js";
import { parseFont, type LabelStyle } from "./font.js";
import {
  IDENTITY,
  multiply,
  rotation,
  scaling,
  translation,
  type Matrix,
  type Shape,
} from "./layers.js";
import { Outline, OUTLINE_METHODS } from "./outline.js";
import { readMatrix, RecordedMatrix } from "./RecordedMatrix.js";
import {
  addressOf,
  changeSetting,
  FIRST_SETTINGS,
  imageShape,
  metricsOf,
  RecordedGradient,
  textShape,
  withPaint,
  type MeasuredText,
  type PaintKind,
  type Recorder,
  type Settings,
} from "./recorder.js";

// The `ctx` that a scale class draws on. It has the methods of a canvas's 2D context, but records
// each shape so that it can be rendered as SVG.

type Rectangle = [x: number, y: number, width: number, height: number];

/** The methods that need real pixels and so throw, each with the advice that its error gives. */
const REFUSED = {
  getImageData: "There are no pixels to read",
  createImageData: "Paint with `fillRect`",
  putImageData: "Paint with `fillRect`",
  createPattern: "Use a colour or a gradient, or return a <pattern> from `draw`",
  createConicGradient: "Use a linear or a radial gradient",
  isPointInPath: "Work it out from the coordinates",
  isPointInStroke: "Work it out from the coordinates",
  drawFocusIfNeeded: "Return an element that takes the focus from `draw`",
};

const areFinite = (numbers: readonly number[]): boolean => numbers.every((n) => isFinite(n));

function transformMethods(recorder: Recorder): object {
  function transform(matrix: Matrix, outer = recorder.state.transform): void {
    const product = multiply(outer, matrix);
    if (areFinite(product)) recorder.state.transform = product;
  }
  return {
    translate: (x: number, y: number) => transform(translation(x, y)),
    scale: (x: number, y: number) => transform(scaling(x, y)),
    rotate: (radians: number) => transform(rotation(radians)),
    transform: (...matrix: Matrix) => transform(matrix),
    resetTransform: () => transform(IDENTITY, IDENTITY),
    setTransform(...given: Matrix | [DOMMatrix2DInit?]) {
      if (given.length === IDENTITY.length) return transform(given, IDENTITY);
      transform(readMatrix(given[0] ?? undefined), IDENTITY);
    },
    getTransform: () => new RecordedMatrix(recorder.state.transform),
  };
}

function paint(recorder: Recorder, kind: PaintKind, bare: Shape): void {
  const shape = withPaint(bare, kind, recorder.state);
  if (shape) recorder.add({ shape });
}

/** A rectangle that leaves the current path alone. */
function outlineOf(recorder: Recorder, ...rectangle: Rectangle): Outline {
  const outline = new Outline(() => recorder.state.transform);
  outline.rect(...rectangle);
  return outline;
}

function pathMethods(recorder: Recorder): object {
  const { outline } = recorder;
  function paintPath(kind: PaintKind, path: Outline, rule?: CanvasFillRule): void {
    const d = path.toPathData(recorder.state.transform);
    const fillRule = rule === "evenodd" ? rule : undefined;
    if (d) paint(recorder, kind, { tag: "path", attributes: { d, fillRule } });
  }
  function ruleOf(method: string, given: unknown): CanvasFillRule {
    if (isObject(given))
      recorder.refuse(method, "Path2D", "A Path2D cannot be read: build the path on `ctx`");
    return given === "evenodd" ? given : "nonzero";
  }
  return {
    ...Object.fromEntries(OUTLINE_METHODS.map((name) => [name, outline[name].bind(outline)])),
    fill: (rule?: unknown) => paintPath("fill", outline, ruleOf("fill", rule)),
    stroke: (path?: unknown) => paintPath("stroke", outline, ruleOf("stroke", path)),
    clip: (rule?: unknown) =>
      recorder.clip({ d: outline.toPathData(IDENTITY), rule: ruleOf("clip", rule) }),
    fillRect: (...box: Rectangle) => paintPath("fill", outlineOf(recorder, ...box)),
    strokeRect: (...box: Rectangle) => paintPath("stroke", outlineOf(recorder, ...box)),
    clearRect: (...box: Rectangle) =>
      recorder.erase(outlineOf(recorder, ...box).toPathData(IDENTITY)),
    setLineDash(given: Iterable<number> = []) {
      const dash = Array.from(given, Number);
      if (!areFinite(dash) || dash.some((length) => length < 0)) return;
      recorder.state.dash = dash.length % 2 ? [...dash, ...dash] : dash;
    },
    getLineDash: () => [...recorder.state.dash],
    createLinearGradient: (x1: number, y1: number, x2: number, y2: number) =>
      new RecordedGradient("linearGradient", { x1, y1, x2, y2 }),
    createRadialGradient: (fx: number, fy: number, fr: number, cx: number, cy: number, r: number) =>
      new RecordedGradient("radialGradient", { fx, fy, fr, cx, cy, r }),
  };
}

function textMethods(recorder: Recorder, labelStyle: () => LabelStyle): object {
  function measure(given: unknown): MeasuredText {
    const { font: shorthand = labelStyle().shorthand, letterSpacing } = recorder.state;
    const font = parseFont(shorthand) ?? labelStyle().font;
    const text = wellFormed(`${given}`.replace(/[\t\n\f\r]/g, " "));
    const spacing = text.length * (parseFloat(letterSpacing) || 0);
    return { text, font, width: labelStyle().measure(text, shorthand) + spacing };
  }
  const painter =
    (kind: PaintKind) =>
    (text: unknown, x: number, y: number, maxWidth = Infinity): void => {
      if (text === "" || !areFinite([x, y]) || !(maxWidth > 0)) return;
      paint(recorder, kind, textShape(measure(text), [+x, +y], +maxWidth, recorder.state));
    };
  return {
    measureText: (text: unknown) => metricsOf(measure(text), recorder.state),
    fillText: painter("fill"),
    strokeText: painter("stroke"),
  };
}

/**
 * `numbers` is any of the canvas's three forms: [x, y], [x, y, width, height], or a source
 * rectangle followed by a target one.
 */
function drawImage(recorder: Recorder, image: unknown, numbers: number[]): void {
  const href =
    addressOf(image) ?? recorder.refuse("drawImage", image, "Pass an image that has a `src`");
  if (!areFinite(numbers)) return;
  if (numbers.length <= 4) return recorder.add({ shape: imageShape(href, numbers) });
  const [left, top, wide, high, x, y, width, height] = numbers;
  if (!wide || !high) return;
  recorder.save();
  recorder.clip({
    d: outlineOf(recorder, x, y, width, height).toPathData(IDENTITY),
    rule: "nonzero",
  });
  const zoom: Matrix = [width / wide, 0, 0, height / high, x, y];
  recorder.state.transform = multiply(recorder.state.transform, zoom);
  recorder.add({ shape: imageShape(href, [-left, -top]) });
  recorder.restore();
}

/**
 * Makes a context that paints on `recorder`. `labelStyle` costs a layout, so it is called only when
 * there is text.
 */
export function createContext(
  recorder: Recorder,
  labelStyle: () => LabelStyle,
  canvas: { width: number; height: number },
): CanvasRenderingContext2D {
  const refusals = Object.entries(REFUSED).map(([method, fix]) => [
    method,
    () => recorder.refuse(method, undefined, fix),
  ]);
  const context = {
    canvas,
    save: () => recorder.save(),
    restore: () => recorder.restore(),
    reset: () => recorder.reset(),
    drawImage: (image: unknown, ...numbers: number[]) =>
      drawImage(recorder, image, numbers.map(Number)),
    ...transformMethods(recorder),
    ...pathMethods(recorder),
    ...textMethods(recorder, labelStyle),
    ...Object.fromEntries(refusals),
  };
  for (const name of Object.keys(FIRST_SETTINGS) as (keyof Settings)[]) {
    Object.defineProperty(context, name, {
      // Only the font starts unset.
      get: () => recorder.state[name] ?? labelStyle().shorthand,
      set: (value) => changeSetting(recorder.state, name, value),
    });
  }
  return context;
}
