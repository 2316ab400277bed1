import { useEffect, useRef } from "react";
import type { Args } from "./types";

// Storybook keeps args in the address, but drops any text with more than letters, digits, spaces, "_" and "-".
// Such args go together into one more, in an encoding that it does keep.

export const KEPT = "kept";
const SAFE_TEXT = /^[\w -]*$/;
/** Such a text would come back as a number. */
const NUMBER = /^-?[\d.]+$/;

function isDropped(value: unknown): boolean {
  if (typeof value === "string") return !SAFE_TEXT.test(value) || NUMBER.test(value);
  return typeof value === "object" && !!value && Object.entries(value).flat().some(isDropped);
}

export function encodeArgs(args: Args, initial: Args): string | undefined {
  const dropped = Object.entries(args).filter(
    ([name, value]) => name !== KEPT && value !== initial[name] && isDropped(value),
  );
  if (!dropped.length) return undefined;
  const bytes = new TextEncoder().encode(JSON.stringify(Object.fromEntries(dropped)));
  return btoa(String.fromCharCode(...bytes))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
}

export function decodeArgs(kept: unknown): Args {
  try {
    const binary = atob(`${kept}`.replaceAll("-", "+").replaceAll("_", "/"));
    return JSON.parse(new TextDecoder().decode(Uint8Array.from(binary, (c) => c.charCodeAt(0))));
  } catch {
    // There is none, or the address was cut short.
    return {};
  }
}

/** Makes every arg outlast a reload, and travel in a link. */
export function useKeptArgs(args: Args, initial: Args, updateArgs: (changes: Args) => void) {
  const hasRestored = useRef(false);
  useEffect(() => {
    const kept = encodeArgs(args, initial);
    if (kept !== args[KEPT])
      updateArgs(hasRestored.current || kept ? { [KEPT]: kept } : decodeArgs(args[KEPT]));
    hasRestored.current = true;
  }, [args, initial, updateArgs]);
}
