/** The [red, green, blue] that an element shows at each point, given as shares of its width and height. */
export async function coloursAt(locator, points) {
  return locator.page().evaluate(
    async ({ png, points }) => {
      const picture = await createImageBitmap(new Blob([new Uint8Array(png)]));
      const context = new OffscreenCanvas(picture.width, picture.height).getContext('2d');
      context.drawImage(picture, 0, 0);
      return points.map(([x, y]) => [
        ...context.getImageData(x * picture.width, y * picture.height, 1, 1).data.slice(0, 3),
      ]);
    },
    { png: [...(await locator.screenshot())], points },
  );
}
