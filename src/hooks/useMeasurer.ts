"use client";
import { useSyncExternalStore } from "react";
import { cached } from "../shared/cache.js";
import { estimateText, type MeasureText } from "../text/measure.js";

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
