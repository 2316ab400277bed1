// Small drawings, each on a part of the canvas's interface. They fit a plot of 200 by 140 pixels.

type Sketch = (ctx: CanvasRenderingContext2D) => void;

/** A red square with a blue corner. */
const picture = Object.assign(new Image(), {
  src: `data:image/svg+xml,${encodeURIComponent(
    '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><path d="M0,0H40V40H0" fill="red"/><path d="M20,20H40V40H20" fill="blue"/></svg>',
  )}`,
});
await picture.decode();

function stroked(ctx: CanvasRenderingContext2D, build: () => void) {
  ctx.beginPath();
  build();
  ctx.stroke();
}

export const sketches: Record<string, Sketch> = {
  "clearing under two clips, one of which overlaps itself"(ctx) {
    ctx.fillStyle = "teal";
    ctx.fillRect(0, 0, 200, 140);
    ctx.save();
    ctx.arc(70, 70, 45, 0, 2 * Math.PI);
    ctx.rect(80, 40, 100, 50);
    ctx.clip();
    ctx.beginPath();
    ctx.rect(0, 50, 200, 90);
    ctx.clip();
    ctx.clearRect(40, 0, 120, 140);
    ctx.restore();
    ctx.fillRect(60, 60, 15, 15);
  },
  "colours that are invalid, and some that only look so"(ctx) {
    const invalid = ["bleu", "#12", "rgba(0, 0, 0, NaN)", "rgb(1, 2)", "undefined", "none", "12"];
    const valid = [
      "#0f08",
      " Navy ",
      "rgb(0 90 0 / 80%)",
      "hsl(20deg, 90%, 30%)",
      "oklch(.5 .1 9)",
    ];
    [...invalid, ...valid].forEach((color, i) => {
      ctx.fillStyle = ctx.strokeStyle = "orange";
      ctx.fillStyle = ctx.strokeStyle = color;
      ctx.fillRect(16 * i, 0, 12, 60);
      ctx.strokeRect(16 * i + 0.5, 70.5, 12, 60);
    });
  },
  "a transform that is undone by its inverse"(ctx) {
    const before = ctx.getTransform();
    ctx.rotate(0.4);
    ctx.scale(2, 3);
    const { x, y } = ctx.getTransform().inverse().multiply(before).transformPoint({ x: 90, y: 40 });
    ctx.fillRect(x, y, 20, 10);
    ctx.setTransform(before.translate(20, 60).rotate(30).scale(2));
    ctx.fillRect(0, 0, 20, 20);
  },
  "lines and curves"(ctx) {
    ctx.lineWidth = 4;
    ctx.lineTo(10, 10);
    ctx.lineTo(90, 30);
    ctx.quadraticCurveTo(190, 0, 150, 70);
    ctx.bezierCurveTo(100, 160, 60, 20, 20, 120);
    ctx.closePath();
    ctx.lineTo(70, 70);
    ctx.stroke();
  },
  "arcs in both directions, and of more than a turn"(ctx) {
    ctx.lineWidth = 3;
    const angles = [0, 1, 5, -2, 2 * Math.PI, -2 * Math.PI, 9];
    angles.forEach((to, i) => {
      stroked(ctx, () => ctx.arc(16 + 28 * i, 20, 11, 0, to));
      stroked(ctx, () => ctx.arc(16 + 28 * i, 50, 11, 0, to, true));
    });
    ctx.beginPath();
    ctx.moveTo(100, 100);
    ctx.ellipse(100, 100, 70, 22, 0.3, 0.5, 5);
    ctx.fill();
  },
  "round corners"(ctx) {
    ctx.lineWidth = 3;
    stroked(ctx, () => {
      ctx.moveTo(10, 10);
      ctx.arcTo(120, 10, 20, 60, 12);
      ctx.arcTo(20, 60, 190, 60, 8);
      ctx.arcTo(150, 60, 190, 60, 8);
    });
    stroked(ctx, () => ctx.roundRect(10, 80, 50, 50, [20, 4, { x: 25, y: 8 }]));
    stroked(ctx, () => ctx.roundRect(130, 130, -50, -40, [16, 0, 0, 0]));
    stroked(ctx, () => ctx.roundRect(140, 90, 50, 20, 99));
  },
  "rectangles, which leave the path alone"(ctx) {
    ctx.rect(10, 10, 80, 80);
    ctx.rect(30, 30, 30, 30);
    ctx.fillRect(190, 10, -60, 40);
    ctx.strokeRect(120.5, 70.5, 60, 50);
    ctx.fill("evenodd");
  },
  "transforms, also in the middle of a path"(ctx) {
    ctx.save();
    ctx.translate(50, 50);
    ctx.scale(3, 1);
    ctx.rotate(0.4);
    ctx.arc(0, 0, 14, 0, 5);
    ctx.restore();
    ctx.lineWidth = 4;
    ctx.stroke();
    ctx.transform(2, 0.3, -0.5, 1, 130, 60);
    ctx.strokeRect(0, 0, 25, 40);
    const { a, b, c, d, e, f } = ctx.getTransform();
    ctx.setTransform(a, b, c, d, e - 90, f + 30);
    ctx.fillRect(0, 0, 20, 20);
  },
  "clips within clips"(ctx) {
    ctx.save();
    ctx.arc(70, 70, 55, 0, 7);
    ctx.clip();
    ctx.fillRect(0, 0, 200, 40);
    ctx.save();
    ctx.rotate(0.3);
    ctx.beginPath();
    ctx.rect(60, 0, 200, 70);
    ctx.clip();
    ctx.fillStyle = "red";
    ctx.fillRect(0, 30, 200, 200);
    ctx.restore();
    ctx.fillRect(0, 105, 200, 40);
    ctx.restore();
    ctx.fillRect(160, 10, 20, 120);
  },
  "dashes, caps and joins"(ctx) {
    (["butt", "round", "square"] as const).forEach((lineCap, i) => {
      const lineJoin = ["miter", "round", "bevel"][i];
      Object.assign(ctx, { lineWidth: 8, lineCap, lineJoin, lineDashOffset: 7 * i });
      ctx.setLineDash([30, 14, 5]);
      ctx.strokeRect(10 + 65 * i, 10, 45, 50);
      ctx.setLineDash([]);
      stroked(ctx, () =>
        [0, 1, 2].forEach((n) => ctx.lineTo(20 + 65 * i + 9 * n, n % 2 ? 95 : 135)),
      );
    });
  },
  "alpha and gradients"(ctx) {
    const linear = ctx.createLinearGradient(0, 0, 150, 40);
    linear.addColorStop(1, "blue");
    linear.addColorStop(0, "rgba(255,0,0,0.3)");
    const radial = ctx.createRadialGradient(140, 95, 4, 150, 100, 40);
    radial.addColorStop(0, "yellow");
    radial.addColorStop(1, "green");
    ctx.fillStyle = radial;
    ctx.fillRect(110, 65, 80, 70);
    ctx.translate(20, 5);
    Object.assign(ctx, { fillStyle: linear, strokeStyle: linear, lineWidth: 12 });
    ctx.fillRect(0, 0, 170, 50);
    ctx.globalAlpha = 0.5;
    ctx.strokeRect(0, 40, 110, 70);
  },
  "values that a canvas ignores"(ctx) {
    Object.assign(ctx, { lineWidth: 6, strokeStyle: "red" });
    Object.assign(ctx, { lineWidth: 0, strokeStyle: undefined, globalAlpha: 2, lineCap: "flat" });
    ctx.translate(NaN, 0);
    ctx.setLineDash([4, -1]);
    ctx.restore();
    stroked(ctx, () =>
      [20, NaN, 90, Infinity, 180].forEach((x, i) => ctx.lineTo(x, 20 + i * i * 6)),
    );
    ctx.fillRect(0, 0, NaN, 50);
  },
  "erasing, painting behind and shadows"(ctx) {
    ctx.fillRect(10, 10, 90, 70);
    ctx.clearRect(30, 30, 90, 20);
    Object.assign(ctx, { globalCompositeOperation: "destination-over", fillStyle: "orange" });
    ctx.fillRect(50, 0, 20, 100);
    Object.assign(ctx, { globalCompositeOperation: "source-over", shadowColor: "blue" });
    Object.assign(ctx, { shadowBlur: 6, shadowOffsetX: 14, shadowOffsetY: 10 });
    ctx.rotate(0.4);
    ctx.fillRect(150, 0, 30, 30);
  },
  images(ctx) {
    ctx.drawImage(picture, 10, 10);
    ctx.drawImage(picture, 70, 10, 100, 30);
    ctx.drawImage(picture, 10, 10, 20, 20, 40, 70, 80, 60);
  },
  text(ctx) {
    ctx.font = "bold 20px sans-serif";
    (["top", "middle", "alphabetic", "bottom"] as const).forEach((textBaseline, i) => {
      Object.assign(ctx, { textBaseline, textAlign: ["left", "center", "right", "end"][i] });
      ctx.fillText("H  8", 10 + 58 * i, 30);
    });
    Object.assign(ctx, { font: "italic 15pt serif", textAlign: "start" });
    ctx.fillText("Squeezed in", 10, 90, 60);
    ctx.translate(110, 130);
    ctx.rotate(-0.6);
    ctx.strokeText("Turned", 0, 0);
  },
};
