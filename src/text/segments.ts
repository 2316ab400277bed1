/** A segmenter takes time in proportion to the whole text for each segment, so it is given this much at once. */
const CHUNK = 200;

/** The segments of a text. The last two of each chunk may be cut short, and are found again with the next. */
export function segmentsOf(segmenter: Intl.Segmenter, text: string): string[] {
  const segments: string[] = [];
  for (let start = 0; start < text.length; start += CHUNK) {
    const chunk = segments.splice(-2).join("") + text.slice(start, start + CHUNK);
    for (const { segment } of segmenter.segment(chunk)) segments.push(segment);
  }
  return segments;
}
