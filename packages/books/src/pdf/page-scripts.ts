/** The scripts that prepare a book in the browser for printing. */

/** Writes the page numbers into the contents, which keep room for them. */
export function fillPageNumbers(numbers: ReadonlyMap<string, number>): string {
  return `((numbers) => {
  for (const node of document.querySelectorAll('#contents .contents-page')) {
    node.textContent = numbers[node.parentElement.hash.slice(1)] ?? '';
  }
})(${JSON.stringify(Object.fromEntries(numbers))})`;
}

export function addStyles(css: string): string {
  return `document.head.appendChild(document.createElement('style')).textContent = ${JSON.stringify(css)}`;
}
