"use client";
import type { RefObject } from "react";
import { useBrowserEffect } from "../../hooks/useBrowserEffect.js";
import { useTheme } from "../../hooks/useTheme.js";
import type { Parent, Report } from "./parent.js";

/** Tells a frame of an axis before each paint, and that it has gone. */
export function useReport(
  frame: Pick<Parent, "report" | "forget"> | undefined,
  id: string,
  ref: RefObject<Element | null>,
  report: Omit<Report, "node" | "provided">,
): void {
  const provided = useTheme(undefined);
  const forget = frame?.forget;
  useBrowserEffect(() => frame?.report?.(id, { ...report, node: ref.current, provided }));
  useBrowserEffect(() => () => forget?.(id), [forget, id]);
}
