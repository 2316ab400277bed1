import { useEffect, useEffectEvent, useRef, type ReactNode } from "react";

export interface Size {
  width: number;
  height: number;
}

interface Props extends Size {
  /** Called with the size on the page, which on a phone may be less than was asked for. */
  onResize: (size: Size) => void;
  /** Called with the size that the corner was dragged to. */
  onDragEnd: (size: Size) => void;
  children: ReactNode;
}

/** A browser does not say when a drag on the corner ends, so a pause this long is taken for it. */
const PAUSE = 150;

/** A box with a corner to drag. */
export function Resizable({ width, height, onResize, onDragEnd, children }: Props) {
  const box = useRef<HTMLDivElement>(null);
  // A drag writes the new size into the element's style.
  const reportDrag = useEffectEvent(() => {
    const { style } = box.current!;
    const dragged = { width: parseInt(style.width), height: parseInt(style.height) };
    if (dragged.width !== width || dragged.height !== height) onDragEnd(dragged);
  });
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    const observer = new ResizeObserver(([{ target }]) => {
      onResize({ width: target.clientWidth, height: target.clientHeight });
      clearTimeout(timer);
      timer = setTimeout(() => reportDrag(), PAUSE);
    });
    observer.observe(box.current!);
    return () => {
      observer.disconnect();
      clearTimeout(timer);
    };
  }, [onResize]);
  return (
    <div ref={box} className="resizable" style={{ width, height, maxWidth: "100%" }}>
      {children}
    </div>
  );
}
