"use client";
import { useMemo, useState } from "react";
import type { ViewProps } from "../../hooks/props.js";
import { joinFeatures, type AllFeatures } from "../features.js";
import type { SeenAxis } from "./readChildren.js";
import { createReports, NO_REPORTS, type Filed, type Reports } from "./reports.js";

/** An axis among a frame's children. */
export interface ChildAxis extends SeenAxis {
  /** Its place if the frame can see it, and else its id. */
  who: number | string;
}

export interface ChildAxes {
  /** In the order in which they are written. */
  axes: ChildAxis[];
  reports: Reports;
  /** The reports that `axes` are made from. */
  filed: readonly Filed[];
}

/** The axes that a frame sees, together with those that have reported themselves. */
export function useChildAxes(seen: readonly SeenAxis[]): ChildAxes {
  const [filed, publish] = useState(NO_REPORTS);
  const [reports] = useState(() => createReports(publish));
  const unfiled = new Map(seen.map((axis, who) => [who, { ...axis, who }]));
  const axes = filed.flatMap(({ id, place, unseen, features }): ChildAxis[] => {
    if (place === undefined)
      return unseen ? [{ who: id, props: unseen as ViewProps, features }] : [];
    const axis = unfiled.get(place);
    unfiled.delete(place);
    return axis ? [{ ...axis, props: { ...axis.props, ...unseen } }] : [];
  });
  return { axes: [...axes, ...unfiled.values()], reports, filed };
}

/** A frame's features with those of its axes. It is the same object while it holds the same. */
export function useJoinedFeatures(own: AllFeatures, axes: readonly ChildAxis[]): AllFeatures {
  const joined = axes.reduce((all, { features }) => joinFeatures(all, features), own);
  const names = joined === own ? "" : `${Object.keys(joined)}`;
  // eslint-disable-next-line react-hooks/exhaustive-deps -- a feature's name stands for it
  return useMemo(() => joined, [own, names]);
}
