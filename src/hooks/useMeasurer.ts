"use client";
import { useSyncExternalStore } from "react";
import { cached } from "../shared/cache.js";
import { estimateText, type MeasureText } from "../text/measure.js";

let current: MeasureText | undefined;
const listeners = new Set<() => void>();

function createCanvasMeasurer(context: CanvasRenderingContext2D): MeasureText {
  let fontInUse: string | undefined;
  const widthsIn = cached(16, (font: string) =>
    cached(2000, (text: string) => {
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

function getMeasurer(): MeasureText {
  if (current) return current;
  // jsdom has no `fonts`, and logs an error if it is asked for a canvas.
  const context = globalThis.document?.fonts && document.createElement("canvas").getContext("2d");
  if (!context) return estimateText;
  // Widths from before a font arrived are those of its fallback.
  document.fonts.addEventListener("loadingdone", () => {
    current = createCanvasMeasurer(context);
    listeners.forEach((listener) => listener());
  });
  return (current = createCanvasMeasurer(context));
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** A canvas in the browser, renewed when a font loads; a table on the server and while hydrating, so that both agree. */
export const useMeasurer = (): MeasureText =>
  useSyncExternalStore(subscribe, getMeasurer, () => estimateText);
