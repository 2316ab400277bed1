// Values that no control can hold. Each is one paragraph, which is copied as it stands into the code that uses it.
import type { AxisDatum, AxisEncode, AxisItem } from "axiskit";
import type { ReactElement } from "react";

export const byFirstFourCharacters = [(value: unknown) => String(value).slice(0, 4)];

export const byLastWord = [(value: unknown) => String(value).split(" ").at(-1)];

export const redOnHover: AxisEncode = {
  labels: { hover: { fill: "firebrick", fontWeight: "bold" } },
};

export const boldEnds: AxisEncode = {
  labels: { update: { fontWeight: ({ index }: AxisDatum) => (index % 1 ? "normal" : "bold") } },
};

export const logItem = (item: AxisItem | null) => console.log(item);

export const isFirst = ({ index }: AxisItem) => index === 0;

export const inThousands = {
  to: (value: number) => value / 1000,
  from: (thousands: number) => thousands * 1000,
};

export const underlined = (_item: AxisItem, text: ReactElement) => (
  <g textDecoration="underline">{text}</g>
);

export const eightPixelsPerCharacter = (text: string) => text.length * 8;
