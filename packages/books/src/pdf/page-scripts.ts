/** The scripts that prepare a book in the browser for printing. */

/**
 * Shrinks each table and formula that is wider than the page. A table that would get too small to
 * read breaks its words first. On the screen, `pdf.css` makes the text as wide as on the paper.
 */
export const fitWideContent = `document.fonts.ready.then(() => {
  const smallest = 0.7;
  const scaleOf = (node) => {
    let parent = node.parentElement;
    while (getComputedStyle(parent).display === 'inline') parent = parent.parentElement;
    const { paddingLeft, paddingRight } = getComputedStyle(parent);
    const room = parent.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
    const needed = Math.max(node.scrollWidth, node.getBoundingClientRect().width);
    return needed > room + 1 ? room / needed : 1;
  };
  // All are measured before any is changed, as each change makes the next measure lay out again.
  const tooWide = (selector) =>
    [...document.querySelectorAll(selector)]
      .map((node) => [node, scaleOf(node)])
      .filter(([, scale]) => scale < 1);

  for (const [table, scale] of tooWide('table')) {
    if (scale < smallest) table.classList.add('crowded');
  }
  for (const [node, scale] of tooWide('table, math')) node.style.zoom = scale * 0.98;
})`;

/** Writes the page numbers into the contents, which keep room for them. */
export function fillPageNumbers(numbers: Record<string, number>): string {
  return `((numbers) => {
  for (const node of document.querySelectorAll('#contents .contents-page')) {
    node.textContent = numbers[node.parentElement.hash.slice(1)] ?? '';
  }
})(${JSON.stringify(numbers)})`;
}

export function addStyles(css: string): string {
  return `document.head.appendChild(document.createElement('style')).textContent = ${JSON.stringify(css)}`;
}
