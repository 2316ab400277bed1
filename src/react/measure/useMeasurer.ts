"use client";
import { useSyncExternalStore } from "react";
import { cached } from "../../base/cache.js";
import {
  estimateText,
  FONT_ATTRIBUTES,
  GENERIC_FONT,
  paintedKey,
  type MeasureText,
  type PaintedFonts,
} from "../../base/text/measure.js";

const REMEMBERED_FONTS = 16;
const REMEMBERED_TEXTS = 2000;

function createCanvasMeasurer(context: CanvasRenderingContext2D): MeasureText {
  let fontInUse: string | undefined;
  const widthsIn = cached(REMEMBERED_FONTS, (font: string) =>
    cached(REMEMBERED_TEXTS, (text: string) => {
      if (fontInUse !== font) {
        // A canvas ignores a font that it cannot parse, such as a CSS variable, and would keep the one before.
        context.font = `${/[\d.]+px/.exec(font)} sans-serif`;
        context.font = fontInUse = font;
      }
      return context.measureText(text).width;
    }),
  );
  return (text, font) => widthsIn(font)(text);
}

/** The measurer of one document. It is renewed when a font arrives: earlier widths are those of its fallback. */
interface MeasurerStore {
  get: () => MeasureText;
  subscribe: (listener: () => void) => () => void;
  /** A font that is added ready-loaded sends no event, but text that takes it changes its size. */
  watch?: (text: Element) => void;
}

const WITHOUT_CANVAS: MeasurerStore = { get: () => estimateText, subscribe: () => () => {} };

function createStore(owner: Document): MeasurerStore {
  const { fonts, defaultView } = owner;
  // jsdom has no `fonts`, and logs an error if it is asked for a canvas.
  const context = fonts && owner.createElement("canvas").getContext("2d");
  if (!context) return WITHOUT_CANVAS;
  const listeners = new Set<() => void>();
  const notify = (): void => listeners.forEach((listener) => listener());
  let measure: MeasureText | undefined;
  let faces = fonts.size;
  let announcedFaces = faces;
  let observer: ResizeObserver | undefined;
  fonts.addEventListener("loadingdone", () => {
    measure = undefined;
    notify();
  });
  return {
    get() {
      const { size } = fonts;
      if (faces !== size) measure = undefined;
      faces = size;
      return (measure ??= createCanvasMeasurer(context));
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    watch(text) {
      const view = defaultView ?? window;
      // A render within the observer would resize what it observes, which browsers report as an error.
      observer ??= new view.ResizeObserver(() => {
        if (announcedFaces !== fonts.size) view.requestAnimationFrame(notify);
        announcedFaces = fonts.size;
      });
      observer.observe(text);
    },
  };
}

const stores = new WeakMap<Document, MeasurerStore>();

export function measurerOf(owner: Document | undefined): MeasurerStore {
  if (!owner) return WITHOUT_CANVAS;
  if (!stores.has(owner)) stores.set(owner, createStore(owner));
  return stores.get(owner) as MeasurerStore;
}

/** The table again, under an identity that tells a server's render from one in jsdom. */
export const estimateOnServer: MeasureText = (text, font) => estimateText(text, font);

/** A canvas in the browser; a table on the server and while hydrating, so that both agree. A part that another measures `isIdle`. */
export function useMeasurer(owner: Document = globalThis.document, isIdle = false): MeasureText {
  const { subscribe, get } = measurerOf(isIdle ? undefined : owner);
  return useSyncExternalStore(subscribe, get, () => estimateOnServer);
}

const TEXT_PARTS = "[data-part$=labels],[data-part=title],[data-part=groups]";
/** The computed values of text that no attribute and no rule has styled. */
const INITIAL_VALUES = ["normal", "none", "400", "0px"];
const PROBE_SIZE = 100;

/** Spellings of one value, as an attribute and as a computed style, become the same. */
function normalise(value: string | null): string {
  if (!value || INITIAL_VALUES.includes(value)) return "";
  return value.replace(/px$|["' ]/g, "").replace("bold", "700");
}

/** WebKit reports the size of SVG text divided by the zoom. A text of known size shows by how much. */
function sizeError(text: SVGTextElement): number {
  const probe = text.cloneNode() as SVGTextElement;
  probe.style.setProperty("font-size", `${PROBE_SIZE}px`, "important");
  text.after(probe);
  const error = parseFloat(getComputedStyle(probe).fontSize) / PROBE_SIZE;
  probe.remove();
  return error || 1;
}

/** Names a part as its typesetter does. A lone title has no axis around it to tell its side. */
function scopeOf(part: Element, orient: string | undefined): string {
  const axis = part.closest("[data-axis]") ?? part;
  const side = axis.getAttribute("data-axis") ?? orient;
  return `${side} ${axis.getAttribute("class") ?? ""} ${part.getAttribute("data-part")}`;
}

/** Adds to `known` where a part's first text is painted otherwise than its attributes say. */
function readPart(
  part: Element,
  scope: string,
  known: PaintedFonts | undefined,
): PaintedFonts | undefined {
  const text = part.querySelector("text");
  if (!text) return known;
  const computed = getComputedStyle(text);
  // No web font can take a generic name.
  if (computed.fontFamily !== GENERIC_FONT) measurerOf(part.ownerDocument).watch?.(part);
  let fonts = known;
  for (const attribute of FONT_ATTRIBUTES) {
    const declared = text.getAttribute(attribute) ?? part.getAttribute(attribute);
    const painted = computed.getPropertyValue(attribute);
    const key = paintedKey(scope, attribute, declared);
    const readingKey = `${key} as read`;
    const expected = fonts?.[readingKey] ?? declared;
    if (!painted || painted === expected || normalise(painted) === normalise(expected)) continue;
    const value = attribute === "font-size" ? `${parseFloat(painted) / sizeError(text)}` : painted;
    fonts = { ...fonts, [readingKey]: painted, [key]: value };
  }
  return fonts;
}

/** The fonts that CSS gives the text under `root`. Gives `known` itself if it learns nothing new. */
export function readFonts(
  root: Element,
  orient: string | undefined,
  known: PaintedFonts | undefined,
): PaintedFonts | undefined {
  const parts = root.matches("[data-part]") ? [root] : root.querySelectorAll(TEXT_PARTS);
  let fonts = known;
  for (const part of parts) fonts = readPart(part, scopeOf(part, orient), fonts);
  // Two axes that share a scope can undo each other's entry, which must not count as a change.
  return fonts === known || JSON.stringify(fonts) === JSON.stringify(known) ? known : fonts;
}
