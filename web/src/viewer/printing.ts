/** Prints a picture in place of the page, on paper of its own size. */
export async function printPicture(picture: Blob, dpi: number) {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(picture), id: "printed" });
  await new Promise((resolve, reject) => {
    image.onload = resolve;
    image.onerror = () => reject(new Error("The browser cannot show the sheet"));
  });
  // The page's Content-Security-Policy allows no <style>, but does allow a constructed sheet.
  const rules = new CSSStyleSheet();
  const [width, height] = [image.naturalWidth / dpi, image.naturalHeight / dpi];
  rules.replaceSync(`@page { size: ${width}in ${height}in; margin: 0 }`);
  document.adoptedStyleSheets = [rules];
  document.getElementById(image.id)?.remove();
  document.body.append(image);
  // Phones send `afterprint` before they have drawn the page, so it stays until the next press.
  const tidy = () => {
    image.remove();
    document.adoptedStyleSheets = [];
    URL.revokeObjectURL(image.src);
  };
  print();
  for (const type of ["pointerdown", "keydown"]) addEventListener(type, tidy, { once: true });
}
