"use client";
import {
  createElement,
  forwardRef,
  type FunctionComponent,
  type ReactElement,
  type RefAttributes,
} from "react";
import { AxisError } from "../../base/errors.js";
import { isObject, type Dictionary } from "../../base/objects.js";
import type { AxisScale } from "../../base/scales/types.js";
import type { AxisTitleProps } from "../../react/AxisTitle.js";
import { roleOf, withRole } from "../../react/children/readChildren.js";
import type { GridProps } from "../../react/Grid.js";
import type { AxisProps } from "../../react/props.js";
import type { EndLabelsProps } from "../endLabels/EndLabels.js";
import type { PolarAxisProps } from "../polar/props.js";
import type { TimeTiersProps } from "../timeTiers/TimeTiers.js";

// None of these types is exported. A library that publishes `withDefaults(Axis, …)` has to write
// its type into a declaration file, and TypeScript spells out only what it cannot import.

/** A scale whose domain holds `Value`. d3 overloads `domain` as getter and setter. */
type ScaleOf<Value> = AxisScale & { domain(): readonly Value[]; domain(values: never): unknown };

type PropsOf<Component> = Component extends (props: infer Props) => unknown ? Props : never;

/** The names of the props, also of those that only one member of a union has. */
type NamesIn<Props> = Props extends unknown ? keyof Props : never;

type RequiredIn<Props> = {
  [Name in keyof Props]-?: undefined extends Props[Name] ? never : Name;
}[keyof Props];

/**
 * `Props`, of which only those in `Needed` are required. An optional `scale` is left for the caller
 * to add. The condition keeps the members of a union apart.
 */
type Requiring<Props, Needed> = Props extends unknown
  ? Partial<Omit<Props, "scale">> & Pick<Props, keyof Props & Needed>
  : never;

/**
 * A part's props for one type of scale. TypeScript cannot pass a generic component through a
 * function, so the part is recognised by a prop that no other has.
 */
type PropsOn<Given, Scale extends AxisScale | string, Needed = never> = "items" extends keyof Given
  ? Requiring<EndLabelsProps<Scale>, Needed>
  : "tiers" extends keyof Given
    ? Requiring<TimeTiersProps<Scale>, Needed>
    : "angle" extends Given[keyof Given & "orient"]
      ? Requiring<PolarAxisProps<Scale>, Needed>
      : "renderLabel" extends keyof Given
        ? Requiring<AxisProps<Scale>, Needed>
        : "children" extends keyof Given
          ? Requiring<AxisTitleProps<Scale>, Needed>
          : Requiring<GridProps<Scale>, Needed>;

type Unmatched = Partial<Record<"scale" | "orient" | "children", { unmatched: never }>>;

/** The first overload never matches. `SettleScales` says why it is there. */
type Defaulted<Given, Needed, Value> = ((
  props: PropsOn<Given, AxisScale | string, "scale"> & Unmatched,
) => ReactElement) &
  (<Scale extends AxisScale | string = ScaleOf<Value>>(
    props: { scale?: Scale } & PropsOn<Given, Scale, Needed> & RefAttributes<SVGGElement>,
  ) => ReactElement);

/** From the defaults, TypeScript learns their `Names`, and the `Value` of a scale or a callback. */
type Defaults<Given, Names extends PropertyKey, Value> = PropsOn<Given, ScaleOf<Value>> & {
  scale?: ScaleOf<Value> | string;
  /** Without this, any function would pass for an object whose props are all left out. */
  apply?: never;
} & { [Name in Names]?: unknown };

/**
 * The same component with other defaults. A frame sees it as it sees the component itself, so it
 * has its margin and its `nice` on a server too. A prop replaces its default, unless it is
 * `undefined`. Call this once, outside any component.
 *
 * @param defaults Props, or a pure function that makes them from the props that were given.
 */
export function withDefaults<
  Component extends (props: never) => ReactElement,
  Names extends NamesIn<PropsOf<Component>> | `data-${string}` = never,
  Value = unknown,
>(
  component: Component,
  defaults:
    | Defaults<PropsOf<Component>, Names, Value>
    | ((props: PropsOf<Component>) => Defaults<PropsOf<Component>, Names, Value>),
): Defaulted<PropsOf<Component>, Exclude<RequiredIn<PropsOf<Component>>, Names>, Value>;

export function withDefaults(
  Component: FunctionComponent<Dictionary>,
  defaults: Dictionary | ((props: Dictionary) => Dictionary),
): unknown {
  if (!isObject(Component) && typeof Component !== "function")
    throw new AxisError("withDefaults(component)", Component, "Pass a component, such as `Axis`.");
  if (!isObject(defaults) && typeof defaults !== "function")
    throw new AxisError("defaults", defaults, "Pass props, or a function that gives them.");

  function complete(props: object): Dictionary {
    const given = Object.fromEntries(
      Object.entries(props).filter(([name, value]) => value !== undefined && name !== "ref"),
    );
    // A function gets the same props from the frame as from the render, and only the user's.
    const { placeInFrame, ...own } = given;
    const all = { ...(typeof defaults === "function" ? defaults(own) : defaults), ...own };
    return placeInFrame === undefined ? all : { ...all, placeInFrame };
  }

  const WithDefaults = forwardRef(function WithDefaults(props, ref) {
    return <Component {...complete(props)} ref={ref} />;
  });
  const role = roleOf(createElement(Component));
  return role
    ? withRole(WithDefaults, { ...role, read: (props) => role.read(complete(props)) })
    : WithDefaults;
}
