"use client";
import { useSyncExternalStore } from "react";
import { cached } from "../../base/cache.js";
import {
  estimateText,
  FONT_ATTRIBUTES,
  GENERIC_FONT,
  opacityKey,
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
        // A canvas ignores a font that it cannot parse, such as a CSS variable, and keeps the last
        // one. Setting a plain font first means that at least the size is right.
        context.font = `${/[\d.]+px/.exec(font)} sans-serif`;
        context.font = fontInUse = font;
      }
      return context.measureText(text).width;
    }),
  );
  return (text, font) => widthsIn(font)(text);
}

/**
 * Holds the measurer of one document. It is replaced when a web font loads, because the widths that
 * it remembers are those of the fallback font.
 */
interface MeasurerStore {
  get: () => MeasureText;
  subscribe: (listener: () => void) => () => void;
  /**
   * Watches a text for a change of size. That is the only sign of a font that was added already
   * loaded, or of a reader who has changed what a `rem` is. `fontSize` is the computed one.
   */
  watch?: (part: Element, fontSize: string) => void;
}

const WITHOUT_CANVAS: MeasurerStore = { get: () => estimateText, subscribe: () => () => {} };

function createStore(owner: Document): MeasurerStore {
  const { fonts, defaultView } = owner;
  // jsdom has no `fonts`, and logs an error if it is asked for a canvas.
  const context = fonts && owner.createElement("canvas").getContext("2d");
  if (!context) return WITHOUT_CANVAS;
  const listeners = new Set<() => void>();
  let measure: MeasureText | undefined;
  let faces = fonts.size;
  let announcedFaces = faces;
  let observer: ResizeObserver | undefined;
  const fontSizes = new WeakMap<Element, string>();
  function replaceMeasurer(): void {
    measure = undefined;
    listeners.forEach((listener) => listener());
  }
  function hasNewFontSize({ target }: ResizeObserverEntry): boolean {
    const text = target.querySelector("text");
    return !!text && getComputedStyle(text).fontSize !== fontSizes.get(target);
  }
  fonts.addEventListener("loadingdone", replaceMeasurer);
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
    watch(part, fontSize) {
      const view = defaultView ?? window;
      // Listeners are told in the next frame. Rendering inside the observer would resize what it
      // observes, which browsers report as an error.
      observer ??= new view.ResizeObserver((entries) => {
        if (announcedFaces !== fonts.size || entries.some(hasNewFontSize))
          view.requestAnimationFrame(replaceMeasurer);
        announcedFaces = fonts.size;
      });
      fontSizes.set(part, fontSize);
      observer.observe(part);
    },
  };
}

const stores = new WeakMap<Document, MeasurerStore>();

export function measurerOf(owner: Document | undefined): MeasurerStore {
  if (!owner) return WITHOUT_CANVAS;
  if (!stores.has(owner)) stores.set(owner, createStore(owner));
  return stores.get(owner) as MeasurerStore;
}

/**
 * The same as `estimateText`, but a distinct function, so that a server's render can be told from
 * one in jsdom, which also estimates.
 */
export const estimateOnServer: MeasureText = (text, font) => estimateText(text, font);

/**
 * Measures with a canvas in the browser. On a server and while hydrating it estimates from a table,
 * so that both render alike. Pass `isIdle` where a parent measures, to skip the subscription.
 */
export function useMeasurer(owner: Document = globalThis.document, isIdle = false): MeasureText {
  const { subscribe, get } = measurerOf(isIdle ? undefined : owner);
  return useSyncExternalStore(subscribe, get, () => estimateOnServer);
}

/** The computed values of text that no attribute and no rule has styled. */
const INITIAL_VALUES = ["normal", "none", "400", "0px"];
const PROBE_SIZE = 100;

/** Makes an attribute comparable with a computed style: "bold" and "700" become the same. */
function normalise(value: string | null): string {
  if (!value || INITIAL_VALUES.includes(value)) return "";
  return value.replace(/px$|["' ]/g, "").replace("bold", "700");
}

/**
 * WebKit reports the size of SVG text divided by the zoom. A text of known size shows by how much.
 */
function sizeError(text: SVGTextElement): number {
  const probe = text.cloneNode() as SVGTextElement;
  probe.style.setProperty("font-size", `${PROBE_SIZE}px`, "important");
  text.after(probe);
  const error = parseFloat(getComputedStyle(probe).fontSize) / PROBE_SIZE;
  probe.remove();
  return error || 1;
}

const classOf = (element: Element | null): string => element?.getAttribute("class") ?? "";

/** Names a part as its typesetter does. A lone title has no axis around it to tell its side. */
function scopeOf(part: Element, orient: string | undefined): string {
  const axis = part.closest("[data-axis]");
  const side = axis?.getAttribute("data-axis") ?? orient;
  return `${side} ${classOf(axis)} ${part.getAttribute("data-part")} ${classOf(part)}`;
}

/**
 * Compares the computed font of a part's first text with its attributes, and adds what CSS has
 * overridden to `known`.
 */
function readPart(
  part: Element,
  scope: string,
  known: PaintedFonts | undefined,
): PaintedFonts | undefined {
  const text = part.querySelector("text");
  if (!text) return known;
  const computed = getComputedStyle(text);
  // A row of a calendar header is a part that holds others, and may carry their font.
  const holders = [text, part, part.parentElement?.closest("[data-part]")];
  const declaredAs = (attribute: string): string | null =>
    holders.find((each) => each?.hasAttribute(attribute))?.getAttribute(attribute) ?? null;
  const { fontFamily, fontSize } = computed;
  // A generic family in a size of our own cannot change behind our back, so it needs no watching.
  if (fontFamily !== GENERIC_FONT || normalise(fontSize) !== normalise(declaredAs("font-size")))
    measurerOf(part.ownerDocument).watch?.(part, fontSize);
  let fonts = known;
  for (const attribute of FONT_ATTRIBUTES) {
    const declared = declaredAs(attribute);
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

/**
 * A part with a class has its default opacity in its `color`. If the class sets an opacity, the two
 * would multiply, so layout is told to leave ours out. A copy with no opacity shows whether it does.
 */
function readOpacity(part: Element, known: PaintedFonts | undefined): PaintedFonts | undefined {
  if (!classOf(part) || !(part.hasAttribute("color") || part.querySelector("[color]")))
    return known;
  const probe = part.cloneNode() as Element;
  for (const paint of ["fill", "stroke"]) probe.setAttribute(`${paint}-opacity`, "0");
  part.after(probe);
  const { fillOpacity, strokeOpacity } = getComputedStyle(probe);
  probe.remove();
  return +fillOpacity || +strokeOpacity ? { ...known, [opacityKey(classOf(part))]: "set" } : known;
}

/**
 * The fonts that CSS gives the text under `root`. Gives `known` itself if it learns nothing new.
 */
export function readFonts(
  root: Element,
  orient: string | undefined,
  known: PaintedFonts | undefined,
): PaintedFonts | undefined {
  const parts = root.matches("[data-part]") ? [root] : root.querySelectorAll("[data-part]");
  let fonts = known;
  for (const part of parts) fonts = readPart(part, scopeOf(part, orient), readOpacity(part, fonts));
  // Two axes with the same side and class can overwrite each other's entry. If the result is the
  // same as before, it must not cause another render.
  return fonts === known || JSON.stringify(fonts) === JSON.stringify(known) ? known : fonts;
}
