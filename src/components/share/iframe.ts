/** The message by which a frame tells Canvas, Moodle and other course pages how tall it is. */
export const RESIZE = 'lti.frameResize';

/** In an embedded page: keeps the page around it told of its height. */
export function reportHeight(): void {
  let reported = 0;
  const report = (): void => {
    const height = Math.ceil(document.body.getBoundingClientRect().height);
    // The host is unknown, and the height is no secret.
    if (height !== reported) parent.postMessage({ subject: RESIZE, height: (reported = height) }, '*');
  };
  new ResizeObserver(report).observe(document.body);
  // A frame that is off screen is not laid out, so its observer may wait.
  addEventListener('load', report);
}

const attribute = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;');

export function iframeCode(src: string, title: string, height: number): string {
  return `<iframe src="${attribute(src)}" title="${attribute(title)}" width="100%" height="${height}" style="border:0" allow="clipboard-write" loading="lazy"></iframe>`;
}
