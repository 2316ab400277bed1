"use client";
import { useEffect, useRef, useState, type SVGAttributes } from "react";
import { joinSentences, nameAxis } from "../../../axis/steps/describe.js";
import { speaker } from "../../../axis/words.js";
import { isShortcut } from "../keys.js";
import { readout } from "../readout.js";
import { hasExtent, type Track } from "../track.js";
import type { Surface } from "../useSurface.js";
import { ZOOM_WORDS } from "../words.js";
import type { Selector } from "./select.js";
import type { SelectedSpan, Speech, ZoomState } from "./zoomer.js";

// What a zoom says. It is a slider whose value is the range on show. A screen reader speaks every
// change to the slider that has the focus, and on a live chart it would never stop. So while a zoom
// has the focus, its value holds still, and changes only to tell what the reader has done.

/** The range that is selected, or else shown. The second time leaves out what the first has said. */
export function spokenRange(track: Track, selection: SelectedSpan | undefined): string {
  const { styling, scale, writing } = track;
  const say = speaker(styling, ZOOM_WORDS);
  if (!hasExtent(track)) return say("empty");
  const ends = selection?.ends ?? [scale.domain[0], scale.domain.at(-1)];
  const [from, to] = ends.map((end, i) => readout(writing, end, { isSpoken: true, isBrief: !!i }));
  return say(selection ? "selecting" : "range", { from, to });
}

/** The most that the slider's number reaches, after which it starts again. */
const MOST_CHANGES = 100;

/** The value of a zoom's slider, which is `range` unless a text is held. */
export function useSpeech(range: string): [SVGAttributes<SVGGElement>, Speech] {
  const [held, setHeld] = useState<{ text: string; changes: number }>();
  const expected = useRef<() => string>(undefined);

  // eslint-disable-next-line react-hooks/exhaustive-deps -- any render may bring the news, and it stops once that is held
  useEffect(() => {
    const news = expected.current;
    const text = news?.();
    if (!held || !text || text === held.text) return;
    setHeld({ text, changes: (held.changes + 1) % MOST_CHANGES });
    // Each zoom of the frame reports by the next animation frame. What changes later is live data.
    const stopExpecting = (): unknown =>
      expected.current === news && (expected.current = undefined);
    requestAnimationFrame(() => setTimeout(stopExpecting));
  });

  const attributes = {
    // A range is no single number, and the text is spoken in its place. But Orca speaks only when
    // the number has changed too, so it counts the changes.
    "aria-valuenow": held?.changes ?? 0,
    "aria-valuemin": 0,
    "aria-valuemax": MOST_CHANGES,
    "aria-valuetext": held?.text ?? range,
  };
  const speech: Speech = {
    hold(text) {
      expected.current = undefined;
      setHeld(text === undefined ? undefined : { text, changes: 0 });
    },
    expect: (news) => (expected.current = news),
  };
  return [attributes, speech];
}

/** Whether an element is the slider of the zoom on this surface. */
export const isOwnSlider = ({ area }: Surface, target: EventTarget | null): boolean =>
  target === area.closest('[data-part="zoom"]');

/** The ranges that differ from `before`. A key may move the frame's other zoom, which is named. */
function changesSince(before: readonly string[], zooms: readonly ZoomState[]): string {
  const changed = zooms.flatMap(({ range, track }, i) => {
    if (range === before[i]) return [];
    if (!i) return range;
    return speaker(track.styling, ZOOM_WORDS)("otherAxis", { axis: nameAxis(track), range });
  });
  return changed.length ? joinSentences(zooms[0].track.styling, changed) : "";
}

/** Holds the value while the zoom has the focus, and lets through what a key or the wheel does. */
export function watchSpeech(surface: Surface, latest: () => ZoomState, selector: Selector): void {
  const { svg, listeners } = surface;
  const zooms = (): ZoomState[] => [latest(), ...selector.crossing()];

  function expectChanges(): void {
    const before = zooms().map(({ range }) => range);
    latest().speech.expect(() => changesSince(before, zooms()));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!isShortcut(event) && event.key !== "Shift") expectChanges();
  }

  function onFocusChange({ type, target }: FocusEvent): void {
    const { speech, range } = latest();
    if (isOwnSlider(surface, target)) speech.hold(type === "focusin" ? range : undefined);
  }

  listeners.on(svg, "keydown", onKeyDown, true);
  listeners.on(svg, "wheel", expectChanges, true);
  // In Chrome a focus listener makes an SVG element a tab stop, so these are on its document.
  for (const type of ["focusin", "focusout"]) listeners.on(svg.getRootNode(), type, onFocusChange);
}
