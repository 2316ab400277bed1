/** A font in the shape of Chart.js's options. */
export interface FontOptions {
  family: string;
  /** In pixels. */
  size: number;
  style: string;
  weight: string | number;
}

/** Chart.js's default font. */
export const CHART_FONT = {
  family: "'Helvetica Neue', 'Helvetica', 'Arial', sans-serif",
  size: 12,
  style: "normal",
  weight: "normal",
  /** In em. */
  lineHeight: 1.2,
};

/** The font and colour of an axis's labels, and how the axis measures text. */
export interface LabelStyle {
  /** A CSS font shorthand. */
  shorthand: string;
  font: FontOptions;
  color: string;
  measure(text: string, font: string): number;
}

/** The pixels in each unit. Relative units assume a canvas's initial 10px and a page's 16px. */
const UNITS: Record<string, number> = { px: 1, pt: 4 / 3, em: 10, "%": 0.1, rem: 16 };

/** Keywords, then the size with any line height, then the families. */
const SHORTHAND = /^((?:[\w-]+\s+)*?)(\d*\.?\d+)(px|pt|r?em|%)(?:\s*\/\s*\S+)?\s+(\S.*)$/;

/** Reads a CSS font such as "bold 12px Arial". Gives undefined if it is not valid. */
export function parseFont(shorthand: unknown): FontOptions | undefined {
  const match = SHORTHAND.exec(`${shorthand}`.trim());
  if (!match) return undefined;
  const [, keywords, size, unit, family] = match;
  return {
    family,
    size: +size * UNITS[unit],
    style: /italic|oblique/.exec(keywords)?.[0] ?? "normal",
    weight: /bolder|bold|lighter|\d+/.exec(keywords)?.[0] ?? "normal",
  };
}

export const writeFont = ({ style, weight, size, family }: FontOptions): string =>
  `${style} ${weight} ${size}px ${family}`;
