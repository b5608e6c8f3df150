const KEPT_MILLISECONDS = 60_000;

/** Hands a blob to the browser as a download. The browser makes the name safe for its system. */
export function saveAs(content: Blob, name: string) {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MILLISECONDS);
}
