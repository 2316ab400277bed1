import type { ComponentType, ReactElement, ReactNode } from "react";
import type { Environment, Features, InternalProps } from "../axis/features.js";
import type { AxisLayout } from "../axis/layout.js";
import type { AxisMark, AxisPart } from "../axis/marks/mark.js";
import type { MarkupProps } from "../axis/steps/title.js";
import type { Frame } from "./frame/context.js";
import type { GroupProps } from "./paint/marks.js";
import type { InteractionProps, MarkerInteraction, RootProps, ViewProps } from "./props.js";

// The slots that components call. They join the record of features in axis/features.ts. A slot that
// is a hook is chosen once, as a component mounts, because the order of hooks must not change.

declare module "../axis/features.js" {
  interface Features {
    interaction?: InteractionSlot;
    richText?: RichTextSlot;
    transitions?: TransitionsSlot;
  }

  interface MarkersSlot {
    /** Paints the markers of a layout, without their bands if those are `bandsApart`. */
    paint(layout: AxisLayout, bandsApart?: boolean): ReactElement;
    /** Paints the bands alone, which go under the marks even if their axis goes above. */
    paintBands(layout: AxisLayout, key: number): ReactElement | undefined;
    /** Repeats the captions of a frame's axes over its marks. */
    RaisedCaptions: ComponentType<{ frame: Frame }>;
    /** The invisible shapes that take the clicks and the focus for markers that have a handler. */
    Targets: ComponentType<{ layout: AxisLayout } & MarkerInteraction>;
  }
}

/** Marks that are not drawn until the keyboard reaches them. */
export interface HiddenMarks {
  /** The hidden and the shown ones, in order. */
  all: () => AxisMark[];
  /** One of them, set to stand among those that are shown. */
  reveal: (key: string, shown: AxisMark[]) => AxisMark | undefined;
  covers: (revealed: AxisMark, other: AxisMark) => boolean;
  /** Whether the first follows the last, as around a circle. */
  cyclic?: boolean;
  /** The pixels that each has along a straight axis. */
  band?: number;
}

/** What painting one part needs in order to make it interactive. */
export interface PartInteraction extends InteractionProps {
  hiddenLabels?: HiddenMarks;
  feature: Features["interaction"];
}

export interface InteractionSlot {
  /** Paints a part whose marks answer to the pointer and the keyboard. */
  Part: ComponentType<{
    layout: AxisLayout;
    part: AxisPart;
    interaction: PartInteraction;
    attributes?: GroupProps;
  }>;
  /** Gives the attributes of the root, with handlers if the axis is interactive as a whole. */
  useRoot(layout: AxisLayout, interaction: InteractionProps, root: RootProps): RootProps;
  /** Gives the categories that thinning has left out, for the keyboard to reach. */
  hiddenLabelsOf(
    layout: AxisLayout,
    props: InternalProps,
    environment: Environment,
  ): HiddenMarks | undefined;
}

export interface RichTextSlot {
  /** Turns the children of an `AxisTitle` into props for layout. */
  read(children: ReactNode): MarkupProps;
  /** In development, warns of the tags and attributes that a title leaves out. */
  check(elements: ReactElement[]): void;
}

export interface TransitionsSlot {
  /** Gives the layout to paint at this moment, on the way from the last one to `target`. */
  useLayout(target: AxisLayout, props: ViewProps, owner: Document | undefined): AxisLayout;
}

/**
 * The features of a parent together with those of a part inside it. If the part adds none, this is
 * the parent's own record, so that what is memoised on it is kept.
 */
export function joinFeatures(outer: Features | undefined, own: Features): Features {
  for (const name in own) if (!outer || !(name in outer)) return { ...own, ...outer };
  return outer ?? own;
}
