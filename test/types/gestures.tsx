// Compiled, never run: each line holds if it type-checks.
import { extent } from "d3-array";
import { scaleBand, scaleLinear, scaleUtc } from "d3-scale";
import { useState, type ComponentProps } from "react";
import { expectTypeOf } from "vitest";
import {
  AxisBrush,
  AxisFrame,
  AxisPointer,
  AxisZoom,
  scaleBroken,
  scaleBytes,
  type AxisPointerProps,
  type AxisZoomProps,
} from "axiskit";

const [time, linear, band] = [scaleUtc(), scaleLinear(), scaleBand<"a" | "b">()];
const [broken, bytes] = [scaleBroken(time, []), scaleBytes()];
declare const dates: Date[];

export function ValuesFollowTheScale() {
  const [shown, setShown] = useState<Date[] | null>(null);
  const [at, setAt] = useState<Date | null>(null);
  return [
    <AxisPointer
      scale={time}
      snap={["2020-01-01", 0, null, new Date()]}
      format={(value) => (expectTypeOf(value).toEqualTypeOf<Date>(), "")}
      onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<Date | null>()}
    />,
    <AxisPointer scale={broken} value={at} onValueChange={setAt} />,
    <AxisPointer scale={bytes} snap={new Float64Array()} format={(value) => value.toFixed()} />,
    <AxisPointer<Date> scale={time} onValueChange={(date) => date?.getTime()} />,
    <AxisZoom scale={time} limits={extent(dates)} resetTo={dates} onDomainChange={setShown} />,
    <AxisZoom
      scale={linear}
      onDomainChange={([from, to]) => to - from}
      onDomainCommit={(domain): [number, number] => domain}
    />,
    <AxisZoom
      scale={band}
      onDomainChange={(run) => expectTypeOf(run[0]).toEqualTypeOf<"a" | "b">()}
    />,
    <AxisBrush
      scale={time}
      value={shown}
      onValueChange={setShown}
      onValueCommit={(value) => expectTypeOf(value?.[0]).toEqualTypeOf<Date | undefined>()}
    />,
    <AxisFrame scales={{ time, y: { type: "linear" } }}>
      {({ scales }) => (
        <>
          <AxisPointer scale={scales.time} onValueChange={(date) => date?.getTime()} />
          <AxisPointer scale={scales.y} onValueChange={(value) => value?.toFixed()} />
        </>
      )}
    </AxisFrame>,
  ];
}

export const namesTakeTheTypeThatIsGiven = [
  <AxisPointer scale="x" onValueChange={(value) => expectTypeOf(value).toBeUnknown()} />,
  <AxisPointer scale="x" snap={dates} onValueChange={(date) => date?.getTime()} />,
  <AxisPointer<Date> scale="x" onValueChange={(date) => date?.getTime()} />,
  <AxisZoom<number> scale="x" onDomainChange={([from, to]) => to - from} />,
  <AxisZoom scale="x" limits={dates} onDomainChange={([from]) => from.getTime()} />,
  <AxisBrush<string> scale="x" onValueChange={(value) => value?.[0].toUpperCase()} />,
];

export const Wrapper = (props: AxisZoomProps<number>) => <AxisZoom {...props} />;
expectTypeOf<AxisPointerProps["scale"]>().toBeString();
expectTypeOf<ComponentProps<typeof AxisBrush>["scale"]>().toBeString();

export const mistakes = [
  // @ts-expect-error A time scale's values are not numbers.
  <AxisPointer scale={time} onValueChange={(value: number | null) => value} />,
  // @ts-expect-error Not a category of this scale.
  <AxisBrush scale={band} value={["a", "c"]} />,
  // @ts-expect-error Not a way to drag.
  <AxisZoom scale={linear} drag="box" onDomainChange={() => {}} />,
];
