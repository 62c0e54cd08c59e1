/** A title as a file's name, safe on any system. */
export function fileName(title: string, extension: string): string {
  const stem = title
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .slice(0, 60)
    .replace(/^-|-$/g, '');
  return `${stem || 'stubwave'}.${extension}`;
}

export function download(contents: Blob | string, name: string): void {
  const href = URL.createObjectURL(
    typeof contents === 'string' ? new Blob([contents], { type: 'application/octet-stream' }) : contents,
  );
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // The browser reads the contents after the click, and does not say when it has finished.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
