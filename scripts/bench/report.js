export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Prints a table in Markdown, ready for docs/performance.md. */
export function printTable(title, headings, rows) {
  const lines = [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`\n${title}\n\n${lines.join("\n")}`);
}
