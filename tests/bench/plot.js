// The sweep as SVG: our time over SciPy's against the order, on logarithmic axes.
const colours = ["#0b6e5f", "#1d5fb8", "#b4440f", "#7a3fa0"];
const across = (order) => (110 + 106 * Math.log2(order / 32)).toFixed(1);
const up = (ratio) => (250 - 70 * Math.log10(ratio)).toFixed(1);
const text = (x, y, words, anchor) => `<text x="${x}" y="${y}" text-anchor="${anchor}">${words}</text>`;

function level(ratio) {
  const words = ratio === 1 ? "as SciPy" : ratio > 1 ? `${ratio}× slower` : `${1 / ratio}× faster`;
  const rule = `<path d="M110 ${up(ratio)}H640" stroke="${ratio === 1 ? "#555" : "#ddd"}"/>`;
  return rule + text(102, Number(up(ratio)) + 4, words, "end");
}

function curve({ name, points }, index) {
  const path = points.map(([order, ratio]) => `${across(order)},${up(ratio)}`).join(" ");
  const y = 51 + 16 * index;
  const stroke = `fill="none" stroke="${colours[index]}" stroke-width="2.5" stroke-dasharray="${["none", "9 3", "none", "3 3"][index]}"`;
  return `<polyline points="${path}" ${stroke}/><path d="M450 ${y}h26" ${stroke}/>${text(482, y + 4, name, "start")}`;
}

export function sweepPlot(lines) {
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 20 660 380" font-family="sans-serif" font-size="13" fill="#222">
<title>The time of a star against SciPy's, by order and kind of number</title>
<rect y="20" width="660" height="380" fill="#fff"/>
${[0.1, 1, 10, 100, 1000].map(level).join("\n")}
${[32, 64, 128, 256, 512, 1024].map((order) => text(across(order), 372, order, "middle")).join("\n")}
${text(375, 392, "order of the matrix", "middle")}
${lines.map(curve).join("\n")}
</svg>
`;
}
