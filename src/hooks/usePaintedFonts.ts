"use client";
import { useRef, useState, type RefObject } from "react";
import { FONT_ATTRIBUTES, paintedKey, type PaintedFonts } from "../text/typeface.js";
import { beforePaint } from "./beforePaint.js";
import { useBrowserEffect } from "./useBrowserEffect.js";

/** Spellings of one value, as an attribute and as a computed style, become the same. */
const normalise = (value: string | null): string =>
  (value ?? "").replace(/^(normal|400|0px)$|px$|["' ]/g, "").replace("bold", "700");

/** WebKit reports the size of SVG text divided by the zoom. A text of known size shows by how much. */
function sizeError(text: SVGTextElement): number {
  const known = text.cloneNode() as SVGTextElement;
  known.style.setProperty("font-size", "100px", "important");
  text.after(known);
  const error = parseFloat(getComputedStyle(known).fontSize) / 100;
  known.remove();
  return error || 1;
}

/** Compares the first text of each part with its attributes. Gives `known` itself if it learns nothing new. */
function readFonts(
  root: Element,
  orient: string | undefined,
  known: PaintedFonts | undefined,
): PaintedFonts | undefined {
  let fonts = known;
  for (const group of root.matches("[data-part]")
    ? [root]
    : root.querySelectorAll("[data-part=labels],[data-part=title],[data-part=groups]")) {
    const text = group.querySelector("text");
    if (!text) continue;
    const axis = group.closest("[data-axis]") ?? group;
    const scope = `${axis.getAttribute("data-axis") ?? orient} ${axis.getAttribute("class") ?? ""} ${group.getAttribute("data-part")}`;
    const computed = getComputedStyle(text);
    for (const attribute of FONT_ATTRIBUTES) {
      const declared = text.getAttribute(attribute) ?? group.getAttribute(attribute);
      const painted = computed.getPropertyValue(attribute);
      const key = paintedKey(scope, attribute, declared);
      const readingKey = `${key} as read`;
      const last = fonts?.[readingKey];
      if (
        !painted ||
        (last === undefined
          ? painted === declared || normalise(painted) === normalise(declared)
          : painted === last)
      )
        continue;
      fonts = {
        ...fonts,
        [readingKey]: painted,
        [key]: attribute === "font-size" ? `${parseFloat(painted) / sizeError(text)}` : painted,
      };
    }
  }
  // Two axes that share a scope can undo each other's entry, which must not count as a change.
  return fonts === known || JSON.stringify(fonts) === JSON.stringify(known) ? known : fonts;
}

/** Reading computed styles is slow. In a rush of renders, such as a zoom, it is done for the first few and then now and again. */
const READS_AT_ONCE = 5;
const PAUSE = 250;

/** The fonts that CSS gives the text under `root`, where they are not those of its attributes. */
export function usePaintedFonts(
  root: RefObject<Element | null> | undefined,
  orient?: string,
): PaintedFonts | undefined {
  const [fonts, setFonts] = useState<PaintedFonts>();
  const rush = useRef<{
    reads: number;
    since: number;
    read?: () => void;
    timer?: ReturnType<typeof setTimeout>;
  }>({ reads: 0, since: 0 });
  // Any render may have brought a new class, here or on an ancestor.
  useBrowserEffect(() => {
    const state = rush.current;
    if (!root || !document.fonts) return;
    state.read = () => {
      const found = root.current ? readFonts(root.current, orient, fonts) : fonts;
      if (found !== fonts) setFonts(found);
    };
    const now = performance.now();
    if (now - state.since > PAUSE) state.reads = 0;
    state.since = now;
    if (state.reads++ < READS_AT_ONCE) return beforePaint(state.read);
    state.timer ??= setTimeout(() => {
      state.timer = undefined;
      state.read?.();
    }, PAUSE);
  });
  return fonts;
}
