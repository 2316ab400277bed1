import { PNG } from "pngjs";

/** A PNG's pixels. Darkness runs from 0 for white, and outside the picture, to 1 for black. */
export function readPixels(png) {
  const { width, height, data } = PNG.sync.read(Buffer.from(png));
  function darkness(x, y) {
    if (x < 0 || y < 0 || x >= width || y >= height) return 0;
    const at = 4 * (y * width + x);
    return 1 - (data[at] + data[at + 1] + data[at + 2]) / (3 * 255);
  }
  return {
    width,
    height,
    darkness,
    get points() {
      return Array.from({ length: width * height }, (_, i) => [i % width, Math.floor(i / width)]);
    },
  };
}
