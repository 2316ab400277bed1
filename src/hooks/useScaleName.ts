"use client";
import { useContext } from "react";
import { GivenScalesContext, PlotContext } from "./frameContext.js";

type Scales = Readonly<Record<string, unknown>> | undefined;

/** The names that a frame has for a scale, which may be the one that it was given or the plot's copy. */
export const namesOfScale = (scale: unknown, given: Scales, copies: Scales): string[] =>
  Object.keys(given ?? {}).filter((name) => given?.[name] === scale || copies?.[name] === scale);

/** A name as it is, or the enclosing frame's name for a scale. Nothing if the scale is not the frame's. */
export function useScaleName(scale: unknown): string | undefined {
  const given = useContext(GivenScalesContext);
  const plot = useContext(PlotContext);
  return typeof scale === "string" ? scale : namesOfScale(scale, given, plot?.scales)[0];
}
