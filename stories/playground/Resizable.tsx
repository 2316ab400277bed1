import { useEffect, useRef, type ReactNode } from "react";

export interface Size {
  width: number;
  height: number;
}

interface Props extends Size {
  onResize: (size: Size) => void;
  children: ReactNode;
}

/** A box with a corner to drag. */
export function Resizable({ width, height, onResize, children }: Props) {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const observer = new ResizeObserver(([{ target }]) =>
      onResize({ width: target.clientWidth, height: target.clientHeight }),
    );
    observer.observe(box.current!);
    return () => observer.disconnect();
  }, [onResize]);
  return (
    <div ref={box} className="resizable" style={{ width, height, maxWidth: "100%" }}>
      {children}
    </div>
  );
}
